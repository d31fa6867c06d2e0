import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/workspace";
import { decode } from "./reference/decode";
import { encode } from "./reference/encode";
import { isSameJson } from "./reference/json";
import { BAD_BYTES, EXAMPLES, GOLDEN, LENIENT_BYTES } from "./support/cases";
import { packed } from "./support/expectations";
import { holderOf, theProbe } from "./support/probe";
import { brokenSamples, samples } from "./support/samples";

const typeOf = (type: string) => theProbe().typeOf(holderOf(type));

test("the reference has the examples and the golden rows, both ways", () => {
  const wrong = [...EXAMPLES, ...GOLDEN].filter(([type, text, bytes]) => {
    const value = type[0] === "=" ? JSON.parse(text) : { v: JSON.parse(text) };
    const { json = null } = decode(typeOf(type), packed(bytes));
    return encode(typeOf(type), value) !== packed(bytes) || !isSameJson(value, json);
  });
  expect(wrong).toEqual([]);
});

test("the reference reads the lenient bytes, and refuses the bad ones", () => {
  const recoded = (type: string, bytes: string) => encode(typeOf(type), decode(typeOf(type), packed(bytes)).json!);
  expect(LENIENT_BYTES.filter(([type, from, to]) => recoded(type, from) !== packed(to))).toEqual([]);
  const kindOf = (type: string, bytes: string) => decode(typeOf(type), packed(bytes)).error ?? "none";
  expect(BAD_BYTES.filter(([type, bytes, cell]) => !cell.split(/[ |]/).includes(kindOf(type, bytes)))).toEqual([]);
});

test("the examples are those of the manual", () => {
  const page = readFileSync(join(ROOT, "docs/wire.md"), "utf8");
  for (const [, text, bytes] of EXAMPLES) expect(page).toContain(`| \`${text}\` | \`${bytes}\` |`);
});

test("the samples read back, and their damage meets each kind of error", () => {
  expect(samples().length).toBeGreaterThan(1000);
  expect(samples().filter(({ type, json, bytes }) => encode(type, json) !== bytes)).toEqual([]);
  expect(brokenSamples().filter(({ isPrefix, error }) => isPrefix && error && error !== "truncated")).toEqual([]);
  const kinds = new Set(brokenSamples().map(({ error }) => error ?? "value"));
  expect([...kinds].sort()).toEqual(["duplicate", "invalid", "limit", "range", "truncated", "unknown", "value"]);
});
