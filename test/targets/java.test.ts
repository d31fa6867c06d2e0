import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generateFrom } from "../support/render";
import { fixture, workspace, writeFiles } from "../support/workspace";
import { evolvingEdges } from "./evolving-cases";
import { generated, limitsSchema, LONG_TEXT, shadowingCase, testRefusals } from "./jvm-cases";
import {
  checkCases,
  expectSchemaValues,
  generate,
  outputOf,
  pathsIn,
  standardCases,
  testWith,
  tourCase,
  valuesCase,
} from "./support";
import { FLAGS } from "./toolchains/java";

const MOST_MEMBERS = 3000;

const schema = (text: string) => ({ name: "a schema", files: { "p.next": text } });

/** Compiles as ASCII, the least that a platform's encoding may be. */
function run(home: string, program: string) {
  const main = /public class (\w+)/.exec(program)![1];
  writeFiles(home, { [`${main}.java`]: program });
  const sources = [`${main}.java`, ...pathsIn([join(home, "gen")], ".java")];
  outputOf("javac", [...FLAGS, "-encoding", "US-ASCII", "-d", "classes", ...sources], { cwd: home });
  return outputOf("java", ["-cp", "classes", main], { cwd: home });
}

const printing = (...values: string[]) => `public class Main {
  public static void main(String[] args) { ${values.map((value) => `System.out.println(${value});`).join("\n")} }
}`;

checkCases("java", [...standardCases("java"), shadowingCase, evolvingEdges]);
checkCases(
  "java",
  [tourCase(), shadowingCase],
  ["-M", "java.map=TreeMap<box(%K%), box(%V%)>", "-M", "java.vector=ArrayList<box(%T%)>"],
);
testRefusals("java", MOST_MEMBERS);

testWith(["javac", "java"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("java", valuesCase());
  expectSchemaValues(run(home, readFileSync(fixture("programs/Values.java"), "utf8")));
});

testWith(["javac", "java"], "what is close to a limit of the JVM loads, and arrays compare by content", () => {
  const { home } = generate("java", schema(limitsSchema(MOST_MEMBERS)));
  const blobs = (byte: number) =>
    `new limits.Blobs(new byte[] {1}, java.util.Map.of("k", java.util.List.of(new byte[] {${byte}})), Double.NaN)`;
  const program = printing(
    "java.util.Arrays.toString(limits.Constants.LONG_TEXT.chars().toArray())",
    "limits.Constants.TABLE.size() + limits.Many.values().length + limits.Calls.class.getMethods().length",
    "new limits.Widest().equals(new limits.Widest()) && new limits.Fullest().getLast() == 1",
    `${blobs(2)}.equals(${blobs(2)}) && ${blobs(2)}.hashCode() == ${blobs(2)}.hashCode()`,
    `${blobs(2)}.equals(${blobs(3)})`,
    blobs(2),
    "new limits.Blob.One(new byte[] {1}).equals(new limits.Blob.One(new byte[] {1}))",
  );
  expect(run(home, program).trim().split("\n")).toEqual([
    `[${Array.from(LONG_TEXT.split(""), (unit) => unit.charCodeAt(0)).join(", ")}]`,
    String(2490 + MOST_MEMBERS + 1),
    "true",
    "true",
    "false",
    "Blobs[one=[1], maybe=null, many={k=[[2]]}, ratio=NaN]",
    "true",
  ]);
});

testWith(["javac", "java"], "deprecation warns the user's code alone", () => {
  const { home } = generate("java", { name: "shapes", sources: [fixture("hard/shapes.next")] });
  expect(() => run(home, printing("new shapes.Old()"))).toThrow(/Main.java:2: warning: \[deprecation\][^]*\n1 warning/);
});

testWith(["javac", "java"], "a user's entries need only the package line, and imports for a type", () => {
  const entry = (kind: string) => `{{#define "meta/this"}}${kind}{{/define}}
{{#define "java/${kind}"}}
package {{ident package}};
{{next file.imports}}
{{super}}
{{/define}}
{{next this}}`;
  const templates = workspace({
    ...Object.fromEntries(["enum", "struct", "union", "interface"].map((kind) => [`${kind}.tpl`, entry(kind)])),
    "constants.tpl": `{{#define "meta/this"}}package{{/define}}
{{#define "meta/path"}}{{replace "." "/" (ident)}}/Constants.java{{/define}}
package {{ident}};
public class Constants {
    {{next decls.consts}}
}`,
    "library.tpl": `{{#define "java/struct:name"}}{{super}}Dto{{/define}}
{{#define "java/struct.fields"}}
{{super}}
public static final String KIND = "{{decl.name}}";
{{/define}}`,
  });
  const { home } = generate("java", tourCase(), ["-T", `java=${templates}`]);
  const program = printing("core.types.PingDto.KIND + jobs.JobDto.KIND + net.limits.Constants.BACKOFF");
  expect(run(home, program)).toBe("PingJob[PT0.1S, PT1S, PT10S]\n");
});

testWith(["javac", "java"], "the java_ parameters, and a package's doc", () => {
  const { home, folder } = generate(
    "java",
    schema(`/// Größen.
      @next(java_package="com.example.p", java_imports="java.util.UUID") package p;
      @next(java_alias="long") struct Id {}
      struct S {
        @next(java_alias="UUID", java_default="new UUID(0, 1)", java_name="URN") string urn;
        @next(java_tag="@SuppressWarnings(\\"unused\\")") vector<Id> ids;
        @next(default={"a": [1]}) map<string, vector<int8>> sizes;
      }`),
  );
  expect(readFileSync(join(folder, "com/example/p/package-info.java"), "utf8")).toContain("/** Gr\\u00f6\\u00dfen. */");
  expect(readFileSync(join(folder, "com/example/p/S.java"), "utf8")).toContain('@SuppressWarnings("unused")');
  const made = "new com.example.p.S()";
  const program = printing(`${made}.getURN()`, `${made}.getIds().add(1L)`, `${made}.getSizes().get("a").add((byte) 2)`);
  expect(run(home, program)).toBe("00000000-0000-0000-0000-000000000001\ntrue\ntrue\n");
});

test("constants are spelt plainly, and a uint64 says where it wraps", () => {
  const { files } = generated(
    "java",
    "const Timeout = 3000.0; // ms\nconst uint8 N = 255;\nconst All = (1 << 64) - 1;",
  );
  expect(files["p/Constants.java"]).toContain(`
    public static final float TIMEOUT = 3000.0F; // ms
    public static final short N = 255;
    public static final long ALL = -1L /* 18446744073709551615 when read as unsigned */;
`);
});

test("encoding=utf8 leaves text as it is", () => {
  expect(generated("java", 'const S = "é";', { encoding: "utf8" }).files["p/Constants.java"]).toContain('"é"');
});

test("a method's Javadoc has its parameters and its deprecation", () => {
  const method = '/// Finds.\n@deprecated("use <b>") find(\n/// What for.\nstring query);';
  expect(generated("java", `interface I {\n${method} }`).files["p/I.java"]).toContain(`
    /**
     * Finds.
     *
     * @param query What for.
     * @deprecated use &lt;b&gt;
     */
    @Deprecated
    void find(String query);
`);
});

test("an entry for a whole file warns that it leaves the types out", () => {
  const { problems } = generateFrom({ "p.next": "struct S {}", "t.tpl": "{{next this}}" }, { lang: "java" });
  expect(problems).toMatchObject([{ code: "template-warning", message: expect.stringMatching(/file for each type/) }]);
});

test("only a class that names something deprecated suppresses the warning", () => {
  const { files } = generated(
    "java",
    "@deprecated struct Old {} struct Near { vector<Old> a; } struct Far { Near a; }",
  );
  expect(Object.keys(files).filter((path) => files[path].includes("@SuppressWarnings"))).toEqual(["p/Near.java"]);
});

test("an array of a struct that is named as a standard class does not import that class", () => {
  const { files } = generated("java", "struct HashSet {} interface I { all() array<HashSet, 2>; }");
  expect(files["p/I.java"].match(/^import .*/gm)).toEqual(["import java.util.List;"]);
});
