import { readdirSync } from "node:fs";
import { join } from "node:path";
import { SchemaHashes } from "../../src/wire";
import { testWith } from "../targets/support";
import { encode } from "./reference/encode";
import { jsonText } from "./reference/json";
import * as cases from "./support/cases";
import { either, error, expectReplies, json, packed, success, text, type Exchange } from "./support/expectations";
import { holderOf, theProbe } from "./support/probe";
import { start, type Ask, type Driver, type Request } from "./support/program";
import { REFUSALS } from "./support/refusals";
import { brokenJson, brokenSamples, float32Samples, samples } from "./support/samples";

const LANGS = ["go", "js", "python", "rust", "ts"];

const drivers = new Map(
  readdirSync(join(__dirname, "drivers"))
    .filter((file) => LANGS.includes(file.replace(/\.ts$/, "")))
    .map((file) => [file.slice(0, -3), jest.requireActual<{ driver: Driver }>(`./drivers/${file}`).driver]),
);

const programs = new Map<string, Ask | Error>();

/** Each is built once, by the first test that needs it. */
function programOf(lang: string) {
  try {
    if (!programs.has(lang)) programs.set(lang, start(lang, drivers.get(lang)!, theProbe().files, theProbe().types));
  } catch (failure) {
    programs.set(lang, failure as Error);
    throw failure;
  }
  const program = programs.get(lang)!;
  if (typeof program !== "function") throw new Error(`the ${lang} program did not build`);
  return program;
}

function describeType(name: string) {
  const held =
    /^(Holder|Random)\d+$/.test(name) && new RegExp(`struct ${name} (.*)`).exec(theProbe().files["probe.next"]);
  return held ? `${name} ${held[1]}` : name;
}

const wrapped = (type: string, value: string) => (type[0] === "=" ? value : `{"v":${value}}`);

function fault(type: string, cell: string) {
  const [kinds, path = ""] = cell.split(" ");
  return error(kinds, type[0] === "=" ? path : `v${path}`);
}

const bothWays = (rows: typeof cases.GOLDEN) =>
  rows.flatMap(([type, value, bytes]): Exchange[] => [
    [["encode", holderOf(type), wrapped(type, value)], text(packed(bytes))],
    [["decode", holderOf(type), packed(bytes)], json(JSON.parse(wrapped(type, value)))],
  ]);

for (const [lang, driver] of drivers) {
  const check = (name: string, exchanges: () => Exchange[], megabytes?: number) =>
    testWith(driver.tools, `${lang} ${name}`, () =>
      expectReplies(programOf(lang), exchanges(), describeType, megabytes),
    );

  check("has the table of examples, both ways", () => bothWays(cases.EXAMPLES));

  check("has the golden bytes and JSON, both ways", () => bothWays(cases.GOLDEN));

  check("reads the other spellings of a value", () => [
    ...cases.LENIENT_BYTES.map(([type, from, to]): Exchange => {
      return [["recode", holderOf(type), packed(from)], text(packed(to))];
    }),
    ...cases.LENIENT_JSON.map(([type, from, to]): Exchange => {
      return [["rejson", holderOf(type), wrapped(type, from)], json(JSON.parse(wrapped(type, to)))];
    }),
  ]);

  check("names the kind and path of bad bytes, and keeps the limits", () =>
    cases.BAD_BYTES.map(([type, bytes, cell]) => [["recode", holderOf(type), packed(bytes)], fault(type, cell)]),
  );

  check("names the kind and path of bad JSON", () =>
    cases.BAD_JSON.map(([type, value, cell]) => [["rejson", holderOf(type), wrapped(type, value)], fault(type, cell)]),
  );

  check("refuses JSON that nests too deep", () =>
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
        const skipsJson = name === "long" || (name === "deep" && driver.hasParsersDepth);
        const asJson: Exchange = [["refuse", name, "json"], expected];
        return [[["refuse", name, "binary"], expected], ...(skipsJson ? [] : [asJson])] as Exchange[];
      }),
  );

  check("agrees with the reference on random values of random schemas", () =>
    samples().flatMap((sample): Exchange[] => [
      [["encode", sample.name, sample.text], text(sample.bytes)],
      [["decode", sample.name, sample.bytes], json(sample.json)],
    ]),
  );

  check("agrees with the reference on every prefix, and on damage", () =>
    brokenSamples().map(({ name, type, input, isPrefix, isExotic, ...decoded }) => {
      const refusal = isPrefix ? error("truncated") : error();
      const expected = decoded.error ? refusal : isExotic ? either(success, error("range")) : undefined;
      return [["recode", name, input], expected ?? text(encode(type, decoded.json!))];
    }),
  );

  check("writes a float32 as the shortest text that reads back, with ties to even", () =>
    float32Samples().flatMap(([bytes, value]): Exchange[] => [
      [["decode", holderOf("float32"), bytes], json({ v: value })],
      [["encode", holderOf("float32"), jsonText({ v: value })], text(bytes)],
    ]),
  );

  check("keeps every digit of an integer in `any`", () =>
    ["9007199254740993", "-9223372036854775807", '[{"n":18446744073709551615,"s":"[9007199254740993"},1.5]'].map(
      (held) => [["rejson", "Loose", `{"a":${held},"c":{}}`], text(`{"a":${held},"c":{}}`)],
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

  check("writes and checks the handshake", () => {
    const hash = Buffer.from(new SchemaHashes(theProbe().project).of(theProbe().owner)).toString("hex");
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

testWith(
  [...drivers.values()].flatMap(({ tools }) => tools),
  "all five read what each of the others writes",
  () => {
    expect([...drivers.keys()]).toEqual(LANGS);
    const written = (lang: string, operation: string, inputs: string[]) =>
      programOf(lang)(inputs.map((input, index) => [operation, samples()[index].name, input])).map((reply) =>
        "ok" in reply ? reply.ok : `error ${reply.kind}`,
      );
    // Whoever wrote the same text needs no second reading.
    const exchanges = new Map<string, Exchange>();
    for (const writer of LANGS) {
      const bytes = written(
        writer,
        "encode",
        samples().map((sample) => sample.text),
      );
      const texts = written(writer, "decode", bytes);
      samples().forEach((sample, index) => {
        exchanges.set(`${index} ${bytes[index]}`, [["decode", sample.name, bytes[index]], json(sample.json)]);
        exchanges.set(`${index}:${texts[index]}`, [["encode", sample.name, texts[index]], text(sample.bytes)]);
      });
    }
    for (const reader of LANGS) expectReplies(programOf(reader), [...exchanges.values()], describeType);
  },
);

function testAgreement(name: string, makeRequests: () => Request[]) {
  testWith(
    [...drivers.values()].flatMap(({ tools }) => tools),
    `all five give the same value, or the same kind and path, for ${name}`,
    () => {
      const requests = makeRequests();
      const replies = LANGS.map((lang) =>
        programOf(lang)(requests).map((reply) => ("ok" in reply ? reply.ok : `${reply.kind} at "${reply.path}"`)),
      );
      const disputes = requests.flatMap(([, name, input], index) => {
        const answers = replies.map((list) => list[index]);
        const said = LANGS.map((lang, at) => `${lang} ${answers[at]}`).join(", ");
        return new Set(answers).size > 1 ? `${describeType(name)} ${input}: ${said}` : [];
      });
      expect(disputes.sort((a, b) => a.length - b.length).slice(0, 15)).toEqual([]);
      expect(replies[0].filter((reply) => reply.includes(" at ")).length).toBeGreaterThan(5000);
    },
  );
}

testAgreement("damaged JSON", () => brokenJson().map(({ name, text }) => ["encode", name, text]));

testAgreement("damaged bytes", () =>
  brokenSamples().flatMap(({ name, input, isExotic }): Request[] => (isExotic ? [] : [["recode", name, input]])),
);
