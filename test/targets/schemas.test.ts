import { join } from "node:path";
import { next, ROOT, workspace } from "../support/workspace";
import {
  expectSchemaValues,
  outputOf,
  randomCase,
  randomSchema,
  reservedCases,
  SCHEMA_VALUES,
  TARGETS,
  testWith,
} from "./support";
import { vocabularyOf } from "./support/vocabulary";
import { mapWords } from "../../src/prove/words";

const seeds = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

function expectValid(files: Record<string, string>) {
  const { status, stderr } = next(["check", workspace(files)]);
  expect(status === 0 ? "" : `exit status ${status}\n${stderr.slice(0, 6000)}`).toBe("");
}

test("random schemas pass `next check`", () => {
  const schemas = seeds(1, 300).map((seed) => randomSchema(seed, { unicodeNames: seed % 4 === 0, codecs: seed > 250 }));
  expectValid(Object.assign({}, ...schemas.map(({ files }) => files)));
});

test.each(TARGETS)("the reserved-word schemas of %s pass `next check`", (target) => {
  const cases = reservedCases(target);
  expect(cases.length).toBeGreaterThan(1);
  for (const { files } of cases) expectValid(files!);
});

test("a reserved word is used as every kind of name, apart from the words that it would meet", () => {
  const [names, ...packages] = reservedCases("any", ["self", "Self"]).map(({ files }) => Object.values(files!));
  for (const word of ["self", "Self"]) {
    const uses = [`const ${word} =`, `struct ${word} {`, `\n${word};`, `\n${word}()`, `(int32 ${word})`];
    for (const use of [...uses, `Fields0 {\nint32 ${word};`, `Variants0 {\nint32 ${word};`]) {
      expect(names.join("")).toContain(use);
    }
  }
  expect(names.filter((text) => /\bself\b/.test(text) && /\bSelf\b/.test(text))).toEqual([]);
  expect(packages.map(([first]) => first.split("\n")[0])).toEqual(["package self;", "package Self;"]);
});

test("a seed names one schema", () => {
  expect(randomSchema(7)).toEqual(randomSchema(7));
});

test("random schemas reach the whole language", () => {
  const text = seeds(1, 60).flatMap((seed) => Object.values(randomSchema(seed).files));
  const constructs = [
    ...[/^mod /m, /^use /m, /^union /m, /^interface /m, /^type /m, /^struct \w+</m, /^struct \w+\(/m, /^struct \w+;/m],
    ...[/: string \{/, /flags/, /@open/, /@inline/, /default=/, /varint/, /zigzag/, /available=/, /deprecated=/],
    ...[/ @\d+;/, /^const map</m, /set</, /array</, /optional</, /\bany /, /\btime /],
    ...[
      /open\)?\nstruct/,
      /result<void/,
      /^union \w+</m,
      /optional<optional</,
      /reserved=/,
      /min=/,
      /max_len=/,
      /delta/,
      /zero_defaults/,
    ],
  ];
  expect(constructs.filter((pattern) => !text.some((file) => pattern.test(file)))).toEqual([]);
});

test("printed values are held to the table", () => {
  const lines = Object.entries(SCHEMA_VALUES).map(
    ([name, value]) => `${name}=${typeof value === "string" ? Buffer.from(value).toString("hex") : value}\n`,
  );
  const right = lines.join("");
  expectSchemaValues(right.replace("=1e-8", "=1.0E-08").replace("=5e-324", "=4.9E-324"));
  for (const wrong of [right.replace("740993", "740992"), right.replace("=5e-324", "=0"), lines.slice(1).join("")]) {
    expect(() => expectSchemaValues(wrong)).toThrow();
  }
});

test("a target's random names come from its runtime, its reserved words, and scripts without case", () => {
  const text = seeds(1, 60).flatMap((seed) => Object.values(randomCase("ts", seed).files!));
  const words = new Set(text.join().match(/[\p{L}\w]+/gu));
  const ofRuntime = vocabularyOf("ts").written.filter((word) => /^(read|write|parse|format)[A-Z]/.test(word));
  for (const pool of [ofRuntime, mapWords(vocabularyOf("ts").map, false), mapWords(vocabularyOf("cpp").map, true)])
    expect(pool.filter((word) => words.has(word)).length).toBeGreaterThan(10);
  expect([...words].filter((word) => /^\p{Lo}+$/u.test(word)).length).toBeGreaterThan(5);
});

testWith(["lua5.4"], "the long random run starts", () => {
  const script = join(ROOT, "scripts/fuzz.mjs");
  expect(outputOf(process.execPath, [script, "--count", "2", "--targets", "lua"])).toBe(
    "ok    lua: random schemas 1 to 2\n2 schemas for each of lua: 0 batches failed\n",
  );
});
