import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/workspace";
import { decode } from "./reference/decode";
import { encode } from "./reference/encode";
import { isSameJson } from "./reference/json";
import { Stream } from "./reference/streams";
import { BAD_BYTES, EXAMPLES, GOLDEN, LENIENT_BYTES } from "./support/cases";
import { fault, packed } from "./support/expectations";
import { holderOf, theProbe } from "./support/probe";
import { brokenSamples, samples } from "./support/samples";
import { GOLDEN_STREAMS } from "./support/streams";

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
  const wrong = BAD_BYTES.filter(([type, bytes, cell]) => {
    const { error: kind = "none", path } = decode(typeOf(type), packed(bytes));
    return !fault(type, cell).accepts({ kind, path });
  });
  expect(wrong).toEqual([]);
});

test.each(GOLDEN_STREAMS)("the reference has the golden stream of %s", (name, steps) => {
  const type = theProbe().typeOf(name);
  let [encoder, decoder] = [new Stream(type), new Stream(type)];
  // Its encoder refuses nothing, so it has no `x`.
  for (const [step, result] of steps.filter(([step]) => step[0] !== "x")) {
    const bytes = packed(step).slice(1);
    if (step === "reset") [encoder, decoder] = [new Stream(type), new Stream(type)];
    else if (step[0] === "e") expect(encoder.encode(decode(type, bytes).json!)).toBe(packed(result));
    else {
      const { json, error, path } = decoder.decode(bytes);
      expect(error ? `${error}:${path}` : encode(type, json!)).toBe(packed(result));
    }
  }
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
  expect([...kinds].sort()).toEqual([
    "duplicate",
    "invalid",
    "limit",
    "missing",
    "range",
    "truncated",
    "unknown",
    "value",
  ]);
});
