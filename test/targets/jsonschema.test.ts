import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { join } from "node:path";
import { Dice } from "../../src/prove/random/dice";
import { sampleJson } from "../../src/wire";
import { generateFrom } from "../support/render";
import { fixture, next, readFiles, run, workspace, writeFiles } from "../support/workspace";
import { jsonText } from "../wire/reference/json";
import { randomJson } from "../wire/reference/values";
import { modelOf } from "../wire/support/model";
import { generate, randomSchema } from "./support";

const SCHEMAS = Number(process.env.NEXT_JSONSCHEMAS ?? 12);

function validatorsOf(files: Record<string, string>) {
  const cwd = workspace(Object.fromEntries(Object.entries(files).map(([path, text]) => [`schema/${path}`, text])));
  expect(next(["-O", "jsonschema=gen", "schema"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("warning"),
  });
  const ajv = addFormats(new Ajv({ strict: true, allowUnionTypes: true, validateFormats: true }));
  for (const text of Object.values(readFiles(join(cwd, "gen")))) ajv.addSchema(JSON.parse(text));
  return (owner: string, name: string) => ajv.getSchema(`${owner}.schema.json#/$defs/${name}`)!;
}

/** What the JSON codec writes for each text that it reads, or else the kind of its error. */
const PROGRAM = `
import { readFileSync } from "node:fs";
import * as probe from "./gen/probe.js";

console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(([name, text]) => {
  try {
    return { written: probe[name.toLowerCase() + "ToJson"](probe[name.toLowerCase() + "FromJson"](text)) };
  } catch (error) {
    if (error.name !== "CodecError") throw error;
    return { kind: error.kind, message: error.message };
  }
})));
`;

const STRANGERS = [
  null,
  true,
  -1,
  0.5,
  256,
  70_000,
  2 ** 40,
  "",
  "x",
  "-1",
  "300",
  "18446744073709551616",
  "5s",
  "99999999999s",
  [],
  [{}],
  {},
  { z: 1 },
];

/** The value with one part replaced, removed or repeated. */
function damaged(dice: Dice, json) {
  const keys = json && typeof json === "object" ? Object.keys(json) : [];
  if (keys.length === 0 || dice.chance(0.15)) return dice.pick(STRANGERS);
  const [key, copy] = [dice.pick(keys), structuredClone(json)];
  if (dice.chance(0.75)) Object.defineProperty(copy, key, { value: damaged(dice, json[key]), enumerable: true });
  else if (!Array.isArray(copy)) delete copy[key];
  else if (dice.chance(0.5)) copy.pop();
  else copy.push(dice.pick(STRANGERS));
  return copy;
}

function trial() {
  const random = Array.from({ length: SCHEMAS }, (_, index) => randomSchema(9001 + index, { codecs: true, words: [] }));
  const own = { "evolving.next": readFiles(fixture())["evolving.next"] };
  const inner = Object.assign(own, ...random.map(({ files }) => files));
  const decls = modelOf(inner)
    .packages.flatMap(({ decls: { list } }) => list)
    .filter((decl) => /^(struct|union|enum|alias)$/.test(decl.block) && !decl.typeParams?.length);
  const files = {
    ...inner,
    "probe.next": decls.map((decl, index) => `struct M${index} { ${decl.fullName} v; }`).join("\n"),
  };
  const messages = modelOf(files).packages.find(({ name }) => name === "probe")!.decls.structs;

  const dice = new Dice(1);
  const requests = messages.flatMap(({ name, type }) => {
    const values = dice.many(12, 12, () => jsonText(randomJson(dice, type)));
    const broken = values.flatMap((text) => dice.many(4, 4, () => JSON.stringify(damaged(dice, JSON.parse(text)))));
    const sample = sampleJson(type);
    return [
      ...values.map((text) => ({ name, text, role: "value" })),
      ...broken.map((text) => ({ name, text, role: "damaged" })),
      ...(sample === undefined ? [] : [{ name, text: JSON.stringify(sample), role: "sample" }]),
    ];
  });
  const { home } = generate("js", { name: "probe", files }, [
    "-M",
    "js.codec=json",
    "-M",
    "js.durationStyle=nanoseconds",
  ]);
  writeFiles(home, { "main.js": PROGRAM });
  const { stdout, stderr } = run(process.execPath, [join(home, "main.js")], {
    input: JSON.stringify(requests.map(({ name, text }) => [name, text])),
  });
  expect(stderr).toBe("");
  const validator = validatorsOf(files);
  return JSON.parse(stdout).map((reply, index) => {
    const { name, text, role } = requests[index];
    const validate = validator("probe", name);
    return {
      ...reply,
      role,
      text,
      of: decls[name.slice(1)].fullName,
      isValid: validate(JSON.parse(reply.written ?? text)),
    };
  });
}

let replies;
const theReplies = () => (replies ??= trial());
const shortest = (found) => found.sort((a, b) => a.text.length - b.text.length).slice(0, 8);

test("Ajv accepts every value that the JSON codec writes, for random schemas", () => {
  const written = theReplies().filter((reply) => reply.written !== undefined);
  expect(shortest(written.filter(({ isValid }) => !isValid))).toEqual([]);
  expect(written.length).toBeGreaterThan(100 * SCHEMAS);
});

test("Ajv refuses what the codec refuses for its shape or its bounds", () => {
  // JSON Schema cannot compare a number in `$unknown` with the fields, nor count a string's bytes.
  const refused = theReplies().filter(
    ({ kind, text }) => kind && kind !== "duplicate" && !(kind === "range" && /[^\0-\x7f]/.test(text)),
  );
  expect(shortest(refused.filter(({ isValid }) => isValid))).toEqual([]);
  for (const kind of ["invalid", "range", "missing", "unknown"])
    expect(refused.filter((one) => one.kind === kind).length).toBeGreaterThan(20);
});

test("the codec reads every sample value", () => {
  const samples = theReplies().filter(({ role }) => role === "sample");
  expect(shortest(samples.filter(({ kind }) => kind))).toEqual([]);
  expect(samples.length).toBeGreaterThan(0.9 * new Set(theReplies().map(({ of }) => of)).size);
});

test.each([
  [
    "@next(min=-10, max=9007199254740993) int64",
    ["-10", "9007199254740993", 5],
    ["-11", "9007199254740994", "05", "-0", -11],
  ],
  [
    "@next(min=1500ms, max=2m) duration",
    ["1.5s", "119.999999999s", "120s", "120.0s"],
    ["1.499999999s", "120.000000001s", "1s", "-2s"],
  ],
  ["@next(min=-1ms) duration", ["-0.001s", "0s"], ["-0.0011s", "9223372037s"]],
  ["@next(min_len=2, max_len=4) bytes", ["AAA=", "AAAA", "AAAAAA=="], ["AA==", "AAAAAAA=", "", "AAA"]],
  ["@next(min_len=2, max_len=3) string", ["ab", "é", "abc"], ["a", "abcd"]],
  ["@next(min=0.1, max=0.1) float32", [0.1], [0.11, "NaN", "Infinity"]],
  ["map<uint3, bool>", [{ 7: true }], [{ 8: true }, { "07": true }]],
])("%s takes %j and refuses %j", (type, good, bad) => {
  const validate = validatorsOf({ "p.next": `struct S { ${type} v; }` })("p", "S");
  expect([...good, ...bad].map((v) => validate({ v }))).toEqual([...good.map(() => true), ...bad.map(() => false)]);
});

test("docs, defaults and deprecations are there, and another package is a reference to its file", () => {
  const { files } = generateFrom(
    {
      "a/b.next": "package a.b; enum E { X; }",
      "p.next": '/// A "thing".\nstruct S { @deprecated @next(default=X) a.b.E e; // Which.\n }',
    },
    { lang: "jsonschema", mapping: { base: "https://example.com/" } },
  );
  expect(JSON.parse(files["p.schema.json"])).toMatchObject({
    $id: "https://example.com/p.schema.json",
    $defs: {
      S: {
        description: 'A "thing".',
        properties: { e: { description: "Which.", deprecated: true, default: "X", $ref: "a.b.schema.json#/$defs/E" } },
      },
    },
  });
});

test.each(["jsonschema", "html"])(
  "a house language named %s keeps its output, and an override does not make one",
  (lang) => {
    const outputOf = (template: string) =>
      generateFrom({ "p.next": "struct S { int a; }", "t.tpl": template }, { lang }).files;
    expect(outputOf("{{#each decls.structs}}{{ident}}!{{/each}}")).toEqual({ p: "S!" });
    expect(outputOf('{{#define "struct"}}{{ident}}!{{/define}}').p).toMatch(/^\/\/ Code generated.*\n\nS!\n$/);
    const overridden = Object.values(outputOf('{{#define "struct"}}"x-mine": 1,\n{{super}}{{/define}}')).join();
    expect(overridden).toMatch(/x-mine[^]*(int32|2147483647|>int<)/);
  },
);
