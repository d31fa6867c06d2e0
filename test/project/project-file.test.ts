import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { load } from "js-yaml";
import { DiagnosticError, Diagnostics, diagnosticToJson, Source } from "../../src/diagnostics";
import { parseProjectFile, PROJECT_KEYS } from "../../src/project/options/project-file";
import { build, built, codesOf, HOUSE, project } from "../cli/support";
import { next, readFiles, ROOT, workspace } from "../support/workspace";

function parse(text: string) {
  const diagnostics = new Diagnostics();
  let settings;
  try {
    settings = parseProjectFile(new Source("p.nextproj", text), diagnostics.report);
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    diagnostics.add(error.diagnostic);
  }
  return { settings, errors: diagnostics.list.map(diagnosticToJson) };
}

const schema = JSON.parse(readFileSync(join(ROOT, "nextproj.schema.json"), "utf8"));
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(schema);

const EVERY_KEY = `
sources: [a.next, schema]
include: lib
output: {cpp: gen}
templates:
  cpp: &shared [builtin, house]
  go: *shared
mapping:
  cpp.map: std::map<%K%, %V%>
  go: {indent: 2}
env: {V: 1.10, ON: true, EMPTY: }
solvers: {message: node ids.mjs}
plugins: {md: [python3, my plugin.py]}
formatter:
helpers: [helpers.mjs]
head: Made here
grammar: rules.yaml
strict: true
verbose: 2
perm: 0640
timeout: 1.5
`;

describe("reading", () => {
  test("every key is read, and values stay text", () => {
    expect(parse(EVERY_KEY)).toEqual({
      errors: [],
      settings: {
        sources: ["a.next", "schema"],
        include: ["lib"],
        output: { cpp: "gen" },
        templates: { cpp: ["builtin", "house"], go: ["builtin", "house"] },
        mapping: { "cpp.map": "std::map<%K%, %V%>", "go.indent": "2" },
        env: { V: "1.10", ON: "true", EMPTY: "" },
        solvers: { message: "node ids.mjs" },
        plugins: { md: ["python3", "my plugin.py"] },
        helpers: ["helpers.mjs"],
        ...{ head: "Made here", grammar: "rules.yaml", strict: true, verbose: 2, perm: 0o640, timeout: 1.5 },
      },
    });
  });

  test("JSON is read too, indented with tabs", () => {
    const json = JSON.stringify({ $schema: "x", sources: ["a"], output: { cpp: "gen\\cpp" } }, null, "\t");
    expect(parse(json)).toEqual({ errors: [], settings: { sources: ["a"], output: { cpp: "gen\\cpp" } } });
  });

  test("an unknown key has its line and the nearest key", () => {
    expect(parse("sources: [a]\n\noutputs: {}\n__proto__: 1").errors).toMatchObject([
      { code: "unknown-project-key", line: 3, column: 1, hint: "did you mean `output`?" },
      { code: "unknown-project-key", line: 4 },
    ]);
  });

  test.each([
    ["sources: [a\noutput: x: y", 2],
    ["head: a\nhead: b", 2],
    ['head: a\nsources: ["c:\\users"]', 2],
    ["head: *nothing", 1],
    ["head: a\n---\nhead: b", 1],
  ])("%j is a syntax error", (text, line) => {
    expect(parse(text).errors).toMatchObject([{ code: "project-syntax", line }]);
  });

  test.each([
    ["sources: [a]\noutput:\n  cpp:\u00a0gen", 3, 7],
    ["# a\u00a0comment\nsources:\u00a0[a]\nhead: b", 2, 9],
    ["output:\n\u00a0\u00a0cpp: gen", 2, 1],
    ["sources:\n  -\u00a0a", 2, 4],
    ["sources: [a,\u202fb]", 1, 13],
    ["output: {cpp: gen\u00a0}", 1, 18],
    ['{"sources":\u3000["a"]}', 1, 12],
  ])("the false space in %j is named", (text, line, column) => {
    expect(parse(text).errors).toMatchObject([{ line, column, message: expect.stringMatching(/space \(U\+/) }]);
  });

  test.each(["a\u00a0b", "Note\u00a0:\u00a0b", "'\u00a0'", "|\n  \u00a0b"])("in the text %j it is kept", (text) => {
    expect(parse(`head: ${text}`)).toEqual({ errors: [], settings: { head: expect.stringContaining("\u00a0") } });
  });

  test.each(["%T%[]", "[]%T%", "*%T%", "&%T%", "&'a %T%", "@Nullable %T%", "{[key: %K%]: %V%}", "[%T%; %N%]", "a: b"])(
    "%s without quotes gets them in a hint",
    (value) => {
      const { errors } = parse(`mapping:\n  cpp.vector: ${value}\nhead: a`);
      expect(errors).toMatchObject([{ line: 2, column: 15, message: expect.stringContaining("without quotes") }]);
      const mended = errors[0].hint.replace(/.* write /, "mapping:\n  ");
      expect(parse(mended).settings.mapping).toEqual({ "cpp.vector": value });
    },
  );

  test("a fence that came along from Markdown is named", () => {
    expect(parse("```yaml\nhead: a\n```").errors).toMatchObject([{ message: expect.stringContaining("Markdown") }]);
  });

  test("the JSON Schema has the same keys, and takes what the reader takes", () => {
    expect(Object.keys(schema.properties)).toEqual(["$schema", ...PROJECT_KEYS]);
    expect([fitsSchema(load(EVERY_KEY)), fitsSchema.errors]).toEqual([true, null]);
  });

  test.each([
    "- a list",
    "sources: {a: b}",
    "sources: [[a]]",
    "output: gen",
    "output: {cpp: }",
    "mapping: {int: long}",
    "env: {A: [1]}",
    "plugins: {md: []}",
    "strict: maybe",
    "verbose: 4",
    "perm: rw",
    "timeout: 0",
  ])("both refuse %j", (text) => {
    expect(parse(text).errors).toMatchObject([{ code: "bad-project-value", line: 1 }]);
    expect(fitsSchema(load(text))).toBe(false);
  });
});

describe("finding", () => {
  test("from any folder the output is the same, and errors point from there", () => {
    const cwd = project({ "house/file.tpl": "{{path}} {{@output}}\n", "deep/down/keep": "" });
    built(join(cwd, "deep/down"));
    expect(readFiles(join(cwd, "gen"))["a.txt"]).toBe("schema/a.next gen\n");
    for (const given of [cwd, join(cwd, "p.nextproj")]) built(workspace(), given, "--check");
    const broken = project({ "schema/a.next": "const A = B;" });
    expect(build(join(broken, "house")).stderr).toMatch(/^\.\.\/schema\/a\.next:1:11: /);
  });

  test("flags add to it or override it, with paths from the current folder", () => {
    const cwd = project({ "sub/keep": "" });
    built(join(cwd, "sub"), "-O", "txt=here", "-M", "txt.ext=.text");
    expect(Object.keys(readFiles(join(cwd, "sub/here")))).toEqual([".next-manifest.json", "a.text", "b.text"]);
  });

  test("two project files, or one without sources, are errors", () => {
    expect(codesOf(build(project({ "q.nextproj": "" })).stderr)).toEqual(["several-projects"]);
    for (const text of ["", "# nothing\n", "---\n"]) {
      expect(codesOf(next(["check"], { cwd: project({ "p.nextproj": text }) }).stderr)).toEqual([
        "project-without-sources",
      ]);
    }
  });
});

describe("spelling makes no difference", () => {
  const text = (source: string, output: string, house: string) =>
    `sources:\n  - ${source}\noutput:\n  txt: ${output}\ntemplates:\n  txt: ['${house}']\nhead: |-\n  DO NOT EDIT\n  café\n`;
  const clean = text("src/schema", "out/gen", "./house");
  const outputOf = (projectFile: string | Uint8Array, source = "src/schema", output = "out/gen", home = ".") => {
    const files = { ...HOUSE, "p.nextproj": projectFile, [`${source}/net/a.next`]: "struct A {}" };
    const cwd = workspace(Object.fromEntries(Object.entries(files).map(([path, data]) => [join(home, path), data])));
    built(cwd, home);
    return readFiles(join(cwd, home, output));
  };

  test.each([
    ["a byte-order mark", () => outputOf(`\ufeff${clean}`)],
    ["UTF-16", () => outputOf(Buffer.from(`\ufeff${clean}`, "utf16le"))],
    ["CRLF", () => outputOf(clean.replaceAll("\n", "\r\n"))],
    ["backslashes", () => outputOf(text("src\\schema", ".\\out\\gen\\", ".\\house"))],
    ["spaces and accents", () => outputOf(text("mes schémas", "à b/é c", "house"), "mes schémas", "à b/é c", "où ça")],
  ])("%s", (_, variant) => {
    const expected = outputOf(clean);
    expect(expected["net/a.txt"]).toBe("# DO NOT EDIT\n# café\nstruct A\n");
    expect(variant()).toEqual(expected);
  });
});
