import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { generateFrom } from "../support/render";
import { fixture, readFiles, workspace, writeFiles } from "../support/workspace";
import { evolvingEdges } from "./evolving-cases";
import { generated, limitsSchema, LONG_TEXT, shadowingCase, testRefusals } from "./jvm-cases";
import {
  checkCases,
  expectSchemaValues,
  generate,
  KOTLIN_STDLIB,
  outputOf,
  standardCases,
  testWith,
  tourCase,
  valuesCase,
} from "./support";
import { FLAGS } from "./toolchains/kotlin";

const TOOLS = ["kotlinc", "java"];
const MOST_MEMBERS = 2000;

function run(home: string, program: string) {
  writeFiles(home, { "main.kt": program });
  outputOf("kotlinc", [...FLAGS, "-d", "classes", "main.kt", "gen"], { cwd: home });
  return outputOf("java", ["-cp", ["classes", KOTLIN_STDLIB].join(delimiter), "MainKt"], { cwd: home });
}

const printing = (...values: string[]) => `fun main() {\n${values.map((value) => `println(${value})\n`).join("")}}`;

checkCases("kotlin", [...standardCases("kotlin"), shadowingCase, evolvingEdges]);
testRefusals("kotlin", MOST_MEMBERS);

test("an open union's own `Unrecognized` does not take the place of an imported one, which would compile", () => {
  const { files } = generateFrom(readFiles(fixture("findings/imported-unrecognized")), { lang: "kotlin" });
  expect(Object.values(files).join()).toContain("Kind(val value: imported_unrecognized.kinds.Unrecognized)");
});

testWith(TOOLS, "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("kotlin", valuesCase());
  expectSchemaValues(run(home, readFileSync(fixture("programs/values.kt"), "utf8")));
});

testWith(TOOLS, "what is close to a limit of the JVM loads, and arrays compare by content", () => {
  const { home } = generate("kotlin", { name: "limits", files: { "p.next": limitsSchema(MOST_MEMBERS) } });
  const blobs = (byte: number) =>
    `limits.Blobs(byteArrayOf(1), mapOf("k" to listOf(byteArrayOf(${byte}))), Double.NaN)`;
  const program = printing(
    "limits.LONG_TEXT.map { it.code }",
    "limits.TABLE.size + limits.Many.entries.size + limits.Calls::class.java.methods.size",
    `limits.Fullest(${Array(244).fill(0).join(", ")}).copy().last`,
    "limits.Widest().apply { f1 = 2; part = limits.Part(0); blobs = listOf() }.toString().take(17)",
    `${blobs(2)} == ${blobs(2)} && ${blobs(2)}.hashCode() == ${blobs(2)}.hashCode()`,
    `${blobs(2)} == ${blobs(3)}`,
    blobs(2),
    "limits.Blob.One(byteArrayOf(1)) == limits.Blob.One(byteArrayOf(1))",
  );
  expect(run(home, program).trim().split("\n")).toEqual([
    `[${Array.from(LONG_TEXT.split(""), (unit) => unit.charCodeAt(0)).join(", ")}]`,
    String(2490 + MOST_MEMBERS + 1),
    "1",
    "Widest{f0=0, f1=2",
    "true",
    "false",
    "Blobs(one=[1], maybe=null, many={k=[[2]]}, ratio=NaN)",
    "true",
  ]);
});

// One compiler run for all of these, since each takes seconds.
testWith(TOOLS, "an entry for each file, overrides, a changed map and the kotlin_ parameters", () => {
  const home = workspace({
    "templates/entry.tpl": "{{head}}\n\n{{next this}}\n",
    "templates/library.tpl": `{{#define "kotlin/struct:name"}}{{super}}Dto{{/define}}
{{#define "kotlin/struct.fields"}}
{{super}}

fun kind() = "{{decl.name}}"
{{/define}}`,
    "own.next": `@next(kotlin_package="com.example.own", kotlin_imports="java.util.UUID") package own;
      struct S {
        @next(kotlin_alias="UUID", kotlin_default="UUID(0, 1)", kotlin_name="URN", kotlin_tag="@JvmField") string urn;
        @next(kotlin_alias="() -> Int", optional) int count;
      }`,
  });
  const sources = [...tourCase().sources!, join(home, "own.next")];
  const flags = ["-T", `kotlin=${join(home, "templates")}`, "-M", "kotlin.vector=MutableList<%T%>"];
  const program = printing(
    "core.types.PingDto().kind() + core.types.PointDto(1, 2).kind() + net.limits.BACKOFF.removeAt(0)",
    "com.example.own.SDto()",
  );
  expect(run(generate("kotlin", { name: "overrides", sources }, flags).home, program)).toBe(
    "PingPoint100ms\nSDto(URN=00000000-0000-0000-0000-000000000001, count=null)\n",
  );
});

test("deprecation is marked, and silenced only in a file that has any", () => {
  const { files } = generated("kotlin", '@deprecated("costs $1") struct Old {}\nmod other { struct New {} }');
  expect(files["p.kt"]).toMatch(/@file:Suppress\("DEPRECATION"\)[^]*\n@Deprecated\("costs \\\$1"\)\nclass Old/);
  expect(files["p/other.kt"]).not.toContain("Suppress");
});

test.each([
  ["const Far = 9000000000000000001ns;", /past 146 years/],
  [`struct S<T> { ${Array.from({ length: 250 }, (_, index) => `T f${index};`).join(" ")} }`, /too many fields/],
])("what Kotlin cannot hold is refused, case %#", (schema, message) => {
  expect(generated("kotlin", schema).problems[0]).toMatchObject({ line: 2, message: expect.stringMatching(message) });
});

test("a mut collection can be changed", () => {
  const { files } = generated("kotlin", "interface I { fill(@next(mut) vector<int> items, set<int> keys); }");
  expect(files["p.kt"]).toContain("fun fill(items: MutableList<Int>, keys: Set<Int>)");
});

test("a suspending method has one parameter slot fewer", () => {
  const params = Array.from({ length: 127 }, (_, index) => `int64 p${index}`);
  const codesWith = (async: string) =>
    generateFrom({ "p.next": `interface I { m(${params}); }` }, { lang: "kotlin", mapping: { async } }).problems.map(
      ({ code }) => code,
    );
  expect([codesWith("false"), codesWith("true")]).toEqual([[], ["refused"]]);
});
