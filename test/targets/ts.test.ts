import { readFileSync } from "node:fs";
import { generateFrom } from "../support/render";
import { fixture, workspace } from "../support/workspace";
import {
  checkCases,
  expectSchemaValues,
  fixedCases,
  generate,
  hardCases,
  initFlags,
  randomCases,
  standardChecks,
  testWith,
  tourCase,
  valuesCase,
} from "./support";
import { runTs } from "./support/ecmascript";

const program = (name: string) => readFileSync(fixture("programs", name), "utf8");
const mappings = (...pairs: string[]) => pairs.flatMap((pair) => ["-M", `ts.${pair}`]);

function output(schema: string, mapping = {}) {
  const { files, problems } = generateFrom({ "p.next": `package p;\n${schema}` }, { lang: "ts", mapping });
  return { code: files["p.ts"], files, problems };
}

const evolving = { name: "evolving", sources: [fixture("evolving.next")] };

standardChecks("ts");
checkCases("ts", [...fixedCases(), evolving, ...randomCases("ts", { codecs: true }, 3)], mappings("codec=binary,json"));
checkCases(
  "ts",
  [tourCase(), evolving, ...hardCases(), ...randomCases("ts", {}, 2)],
  mappings("codec=binary,json", "structs=interface", "enumStyle=enum", "durationStyle=temporal"),
);
checkCases(
  "ts",
  [tourCase(), evolving, ...hardCases(), ...randomCases("ts", {}, 2)],
  [...initFlags("ts"), ...mappings("codec=binary,json")],
);
checkCases(
  "ts",
  [tourCase(), evolving],
  mappings("codec=binary,json", "time=bigint", "durationStyle=nanoseconds", "structs=interface", "arguments=object"),
);
checkCases("ts", [tourCase(), evolving], mappings("codec=binary", "enumStyle=const", "uint64=number", "int32=bigint"));
checkCases("ts", [tourCase(), evolving], mappings("codec=json", "uint64=number", "int64=number", "uint8=bigint"));

testWith(["tsc"], "programs read back the schema's values, and match on the tour's union", () => {
  const { home } = generate("ts", valuesCase());
  const [values, events] = runTs(home, program("values.js"), program("events.ts"));
  expectSchemaValues(values);
  expect(events).toBe("3,4\nstopped\n");
});

testWith(["tsc"], "overrides rename a struct at each use, and add to its body", () => {
  const library = `{{#define "struct:name"}}{{super}}Dto{{/define}}
{{#define "struct.fields"}}
{{super}}

static readonly count = {{len this}};
{{/define}}`;
  const templates = workspace({ "library.tpl": library });
  const { home } = generate("ts", tourCase(), ["-T", `ts=${templates}`, ...mappings("codec=binary")]);
  const main = `import { core, jobs } from "./gen/index.js";
const point = core.types.decodePointDto(core.types.encodePointDto(new core.types.PointDto(1, 2)));
console.log(jobs.JobDto.count, core.types.PingDto.count, point);`;
  expect(runTs(home, main)).toEqual(["11 0 PointDto { f1: 1, f2: 2 }\n"]);
});

testWith(["tsc"], "an entry for each source file works, where the files of a package use each other", () => {
  const files = {
    "a.next": "package p; enum A { X; Y; } const B First = B.Q; struct S { T t; }",
    "b.next": "package p; enum B { P; Q; } const A Second = A.Y; struct T { optional<S> s; }",
  };
  const templates = workspace({ "file.tpl": "{{head}}\n\n{{next this}}\n" });
  const { home } = generate("ts", { name: "files", files }, ["-T", `ts=${templates}`, ...mappings("codec=json")]);
  const main = `import * as a from "./gen/a.js";
import * as b from "./gen/b.js";
console.log(a.first, b.second, a.sToJson(new a.S(new b.T())));`;
  expect(runTs(home, main)).toEqual(['1 1 {"t":{}}\n']);
});

test.each([
  ["literal", 'export type S = "A" | "b";\nexport const S = {\n  A: "A",\n  B: "b",\n} as const;'],
  ["const", "export type S = (typeof S)[keyof typeof S];\nexport const S = {"],
  ["enum", 'export enum S {\n  A = "A",\n  B = "b",\n}'],
])("enumStyle=%s", (enumStyle, code) => {
  expect(output('enum S : string { A; B = "b"; }', { enumStyle }).code).toContain(code);
});

test("an interface gets a function for its defaults", () => {
  const { code } = output("struct S { int class; @next(default=3) int n; } struct T;", { structs: "interface" });
  expect(code).toContain("function createS(class_: number): S {\n  return {\n    class: class_,\n    n: 3,\n  };\n}");
  expect(code).not.toContain("createT");
});

test("durations keep their exact values", () => {
  expect(output("const A = 1500us;").code).toContain("a = 1.5 as const; // milliseconds");
  const { code } = output("const A = 90s; const B = 9223372036854775807ns;", { durationStyle: "temporal" });
  expect(code).toContain("Temporal.Duration.from({ seconds: 90 })");
  expect(code).toContain("Temporal.Duration.from({ seconds: 9223372036, nanoseconds: 854775807 })");
});

test("what a number cannot hold is refused at its declaration", () => {
  expect(output("const uint64 A = 1 << 40;", { uint64: "number" }).code).toContain("a = 1_099_511_627_776 as const");
  const refusal = [{ code: "inexact-value", line: 2 }];
  expect(output("const uint64 A = 1 << 60 + 1;", { uint64: "number" }).problems).toMatchObject(refusal);
  expect(output("const A = 9223372036854775807ns;").problems).toMatchObject(refusal);
});

test("codecs refuse a mapping that they are not written for", () => {
  const messages = (mapping: object) =>
    output("struct S { uint64 a; }", { codec: "json", ...mapping }).problems.map(({ message }) => message);
  expect(messages({ time: "number" })).toEqual([expect.stringContaining("cannot hold `time` as `number`")]);
  expect(messages({ uint64: "string" })).toEqual([expect.stringContaining("cannot hold an integer as `string`")]);
});

test("the schema's settings for the target", () => {
  const schema = `@next(ts_package="my-lib/api", ts_imports="import type { A, B } from 'x'; reflect-metadata")
package p;
struct S {
  @next(ts_name="ID") int id;
  @next(ts_alias="A | B") int either;
  @next(ts_default="Date.now()") float64 made;
  vector<Callback> callbacks;
}
@next(ts_alias="() => void") interface Callback {}`;
  const { files } = generateFrom({ "p.next": schema }, { lang: "ts" });
  expect(files["index.ts"]).toContain('export * as my_lib from "./my-lib/index.js";');
  expect(files["my-lib/api.ts"]).toContain(`import type { A, B } from 'x';\nimport "reflect-metadata";`);
  expect(files["my-lib/api.ts"]).toContain(
    "  ID: number;\n  either: A | B;\n  made: number = Date.now();\n  callbacks: (() => void)[];\n",
  );
});

test("docs carry deprecation, and comments cannot steer the compiler", () => {
  const { code } = output(`/// Old.
@deprecated(message="use T", since="1.2") union U {
  int a; // @ts-expect-error
}`);
  expect(code).toContain("/**\n * Old.\n *\n * @deprecated Since 1.2: use T\n */");
  expect(code).toContain('  | { kind: "a"; value: number }; // \\@ts-expect-error\n');
});

test("a parameter's doc joins its method's", () => {
  expect(output("interface I { f(\n/// How many.\nint a); }").code).toContain("  /** @param a How many. */\n  f(a:");
});

test("literals follow a mapping to plain objects and arrays", () => {
  const schema = 'const map<string, set<int>> M = {"a": [1]};';
  expect(output(schema, { map: "Record<%K%, %V%>", set: "%T%[]" }).code).toContain(
    'm: Record<string, number[]> = { ["a"]: [1] };',
  );
});

test("only the optional parameters at the end may be left out", () => {
  expect(output("interface I { f(@optional int a, int b, @optional int c); }").code).toContain(
    "f(a: number | undefined, b: number, c?: number): void;",
  );
});

test("the index follows packages that a template moves", () => {
  const files = {
    "a.next": "package net.a; const A = 1;",
    "t.tpl": '{{#define "meta/path"}}all/{{name}}.ts{{/define}}',
  };
  expect(generateFrom(files, { lang: "ts" }).files["net/index.ts"]).toContain('as a from "../all/net.a.js";');
});

testWith(["tsc"], "flags and open enums take any number, and closed ones do not", () => {
  const schema = "@flags enum Options { A = 1; B = 2; } @open enum Mode { On = 1; } enum Closed { X = 1; }";
  const { home } = generate("ts", { name: "p", files: { "p.next": schema } });
  const main = `import { Closed, Mode, Options } from "./gen/p.js";
const values: [Options, Options, Mode, Options.A] = [0, 3, 9, Options.A];
// @ts-expect-error
const closed: Closed = 9;
console.log(values.join(), closed, Options[2], Object.keys(Mode).join());`;
  expect(runTs(home, main)).toEqual(["0,3,9,1 9 B 1,On\n"]);
});

testWith(["tsc"], "maps can be records, whatever their keys", () => {
  const schema = `enum E { A; B; } enum Big : int64 { C = -1; } @flags enum F { X = 1; Y = 2; } type Id = int64;
    const map<E, int> Some = {E.B: 1};
    const map<E, int> All = {E.A: 1, E.B: 2};
    const map<bool, map<E, int>> Nested = {true: {E.A: 3}};
    const map<Id, int> Ids = {-9007199254740993: 4};
    const map<Big, int> Bigs = {Big.C: 5};
    const map<F, int> Mixed = {F.X | F.Y: 6};
    struct Record { @next(default={E.A: 7}) map<E, int> counts; @next(default={}) map<bool, int> none; }
    struct Partial;`;
  const { home } = generate("ts", { name: "p", files: { "p.next": schema } }, mappings("map=Record<%K%, %V%>"));
  const main = `import * as p from "./gen/p.js";
const sure: number = p.all[p.E.A];
console.log(JSON.stringify([p.some, sure, p.nested, p.ids, p.bigs, p.mixed, new p.Record().counts]));`;
  expect(runTs(home, main)).toEqual([
    '[{"1":1},1,{"true":{"0":3}},{"-9007199254740993":4},{"-1":5},{"3":6},{"0":7}]\n',
  ]);
});
