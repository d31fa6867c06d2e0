import { SchemaHashes } from "../../../src/wire";
import { testWith } from "../../targets/support";
import { encode } from "../reference/encode";
import { jsonText, ORNATE } from "../reference/json";
import * as cases from "./cases";
import { DRIVERS, programOf } from "./drivers";
import { either, error, expectReplies, fault, json, packed, same, success, text, type Exchange } from "./expectations";
import { ONE_WAY } from "./evolving-cases";
import { holderOf, theProbe } from "./probe";
import type { Driver, Request } from "./program";
import { REFUSALS } from "./refusals";
import { brokenJson, brokenSamples, float32Samples, once, samples, streamSamples } from "./samples";
import { EVOLVED_ROWS, SHOWN_ROWS } from "./shown";
import { GOLDEN_STREAMS } from "./streams";

function describeType(name: string) {
  const held =
    /^(Holder|Random)\d+$/.test(name) && new RegExp(`struct ${name} (.*)`).exec(theProbe().files["probe.next"]);
  return held ? `${name} ${held[1]}` : name;
}

const wrapped = (type: string, value: string) => (type[0] === "=" ? value : `{"v":${value}}`);

const bothWays = (rows: typeof cases.GOLDEN) =>
  rows.flatMap(([type, value, bytes]): Exchange[] => [
    [["recode", holderOf(type), packed(bytes)], text(packed(bytes))],
    [["encode", holderOf(type), wrapped(type, value)], text(packed(bytes))],
    [["decode", holderOf(type), packed(bytes)], json(JSON.parse(wrapped(type, value)))],
  ]);

const needsJson = ([operation, , input]: Request) =>
  /^(encode|decode|rejson)/.test(operation) || (operation === "refuse" && input === "json");

/** Where the reference says too little, each language is held to this one, and so to all the others. */
const PEER = "js";

const brokenJsonAsPeerReadsIt = once(() => {
  const requests = brokenJson().map(({ name, text }): Request => ["encode", name, text]);
  const replies = programOf(PEER)(requests);
  expect(replies.filter((reply) => "kind" in reply).length).toBeGreaterThan(5000);
  return replies.map((reply, index): Exchange => [requests[index], same(reply)]);
});

/** The samples' JSON as a language spells it, to be read by another. */
function jsonOf(writer: string) {
  const replies = programOf(writer)(samples().map(({ name, bytes }) => ["decode", name, bytes]));
  return samples().map(({ name, bytes }, index): Exchange => {
    const reply = replies[index];
    return [["encode", name, "ok" in reply ? reply.ok : `error ${reply.kind}`], text(bytes)];
  });
}

function checkDriver(lang: string, driver: Driver) {
  const hasJson = driver.json !== false;
  const check = (name: string, exchanges: () => Exchange[], megabytes?: number) =>
    testWith(driver.tools, `${lang} ${name}`, () => {
      const asked = exchanges().filter(([request]) => hasJson || !needsJson(request));
      expectReplies(programOf(lang), asked, describeType, megabytes);
    });
  const checkJson = hasJson ? check : () => {};

  check("has the table of examples, both ways", () => bothWays(cases.EXAMPLES));

  check("has the golden bytes and JSON, both ways", () => bothWays(cases.GOLDEN));

  check("reads the other spellings of a value", () => [
    ...cases.LENIENT_BYTES.map(([type, from, to]): Exchange => {
      return [["recode", holderOf(type), packed(from)], text(packed(to))];
    }),
    ...ONE_WAY.map(([type, from, to]): Exchange => [["encode", holderOf(type), wrapped(type, from)], text(packed(to))]),
    ...cases.LENIENT_JSON.map(([type, from, to]): Exchange => {
      return [["rejson", holderOf(type), wrapped(type, from)], json(JSON.parse(wrapped(type, to)))];
    }),
  ]);

  check("names the kind and path of bad bytes, and keeps the limits", () =>
    cases.BAD_BYTES.map(([type, bytes, cell]) => [["recode", holderOf(type), packed(bytes)], fault(type, cell)]),
  );

  checkJson("names the kind and path of bad JSON", () =>
    cases.BAD_JSON.map(([type, value, cell]) => [["rejson", holderOf(type), wrapped(type, value)], fault(type, cell)]),
  );

  checkJson("refuses JSON that nests too deep", () =>
    (driver.hasParsersDepth ? [50_000] : [64, 50_000]).map((links) => [
      ["rejson", "Chain", `${'{"link":'.repeat(links)}{}${"}".repeat(links)}`],
      error(links === 64 ? "limit" : "limit|invalid"),
    ]),
  );

  check("cuts or refuses the times and durations that its types do not hold", () =>
    cases.CUT_TIMES.map(([type, bytes, results]) => [
      ["recode", holderOf(type), packed(bytes)],
      either(...[bytes, ...results].map((one) => (one === "range" ? error(one, "v") : text(packed(one))))),
    ]),
  );

  check("refuses to write a value that its field cannot hold", () =>
    Object.entries(REFUSALS)
      .filter(([name]) => !driver.cannotHold?.some((other) => other === name))
      .flatMap(([name, refusal]) => {
        const expected = refusal.error ? fault("=", refusal.error) : success;
        const skipsJson = "isBinary" in refusal || (name === "deep" && driver.hasParsersDepth);
        const asJson: Exchange = [["refuse", name, "json"], expected];
        return [[["refuse", name, "binary"], expected], ...(skipsJson ? [] : [asJson])] as Exchange[];
      }),
  );

  check("agrees with the reference on random values of random schemas", () =>
    samples().flatMap((sample): Exchange[] => [
      [["encode", sample.name, sample.text], text(sample.bytes)],
      [["decode", sample.name, sample.bytes], json(sample.json)],
      [
        ["recode", sample.name, sample.bytes],
        sample.isFar && driver.hasNarrowTimes ? error("range") : text(sample.bytes),
      ],
    ]),
  );

  if (!hasJson) {
    check("reads the values that were written", () =>
      [...SHOWN_ROWS, ...EVOLVED_ROWS].map(([type, value, words]) => [
        ["show", type, encode(theProbe().typeOf(type), JSON.parse(value))],
        text(words),
      ]),
    );
  }

  if (hasJson && lang !== PEER) {
    testWith(driver.tools, `${lang} and ${PEER} read each other's JSON`, () => {
      expectReplies(programOf(PEER), jsonOf(lang), describeType);
      expectReplies(programOf(lang), jsonOf(PEER), describeType);
    });

    check(`gives the value, or the kind and path, that ${PEER} gives for damaged JSON`, brokenJsonAsPeerReadsIt);
  }

  checkJson("reads JSON in the spellings of other writers", () =>
    samples().map(({ name, json, bytes }) => [["encode", name, jsonText(json, ORNATE)], text(bytes)]),
  );

  check("agrees with the reference on every prefix, and on damage", () =>
    brokenSamples().map(({ name, input, isExotic, isFar, reply }) => {
      if (isFar && driver.hasNarrowTimes) return [["recode", name, input], error("range")];
      const expected = isExotic ? either("ok" in reply ? success : same(reply), error("range")) : same(reply);
      return [["recode", name, input], expected];
    }),
  );

  checkJson("writes a float32 as the shortest text that reads back, with ties to even", () =>
    float32Samples().flatMap(([bytes, value]): Exchange[] => [
      [["decode", holderOf("float32"), bytes], json({ v: value })],
      [["encode", holderOf("float32"), jsonText({ v: value })], text(bytes)],
    ]),
  );

  checkJson("keeps every digit of an integer in `any`", () =>
    ["9007199254740993", "-9223372036854775807", '[{"n":18446744073709551615,"s":"[9007199254740993"},1.5]'].map(
      (held) => [
        ["rejson", "Loose", `{"a":${held},"c":{}}`],
        driver.hasNarrowAny && /\d{20}/.test(held) ? error("range", "a") : text(`{"a":${held},"c":{}}`),
      ],
    ),
  );

  check("keeps to a caller's budget", () =>
    cases.COSTLY.flatMap(([type, value]): Exchange[] => {
      const [holder, written] = [holderOf(type), wrapped(type, value)];
      const bytes = encode(theProbe().typeOf(holder), JSON.parse(written));
      return [
        [["recode 1000", holder, bytes], error("limit")],
        [["recode 1000000", holder, bytes], text(bytes)],
        [["encode 1000", holder, written], error("limit")],
        [["encode 1000000", holder, written], text(bytes)],
        [["recode", holder, bytes], text(bytes)],
      ];
    }),
  );

  // Less memory than 2^24 pointers take.
  check(
    "allocates nothing large for ten bytes that claim 2^24 elements",
    () => cases.GREEDY_TYPES.map((type) => [["recode", holderOf(type), "80808008000000000000"], error("truncated")]),
    120,
  );

  check("carries differences from message to message, but not from one that fails", () =>
    [...GOLDEN_STREAMS, ...streamSamples()].map(([type, steps]) => [
      ["stream", type, steps.map(([step]) => packed(step)).join(" ")],
      text(steps.map(([, result]) => packed(result)).join(" ")),
    ]),
  );

  check("writes and checks the handshake", () => {
    const { project, owner } = theProbe();
    const hash = Buffer.from(new SchemaHashes(project).of(owner)).toString("hex");
    const other = `${hash.slice(0, -1)}${hash.endsWith("0") ? 1 : 0}`;
    return [
      [["hash", "-", "-"], text(hash)],
      [["hello", "-", "1.é"], text(`${hash}04312ec3a9`)],
      [["check", "-", `${hash}04312ec3a9`], text("1.é")],
      [["check", "-", `${other}0131`], error("mismatch")],
      [["check", "-", hash], error("truncated")],
      [["check", "-", hash.slice(2)], error("truncated")],
    ];
  });
}

/** Two test files take half of the drivers each, so that two workers share them and the samples are made only twice. */
export function checkHalfOfDrivers(half: 0 | 1) {
  for (const [lang, driver] of [...DRIVERS].filter((_, index) => index % 2 === half)) checkDriver(lang, driver);
}
