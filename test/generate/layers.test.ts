import { generateFrom, problemsOf, render } from "../support/render";

const wrap = (name: string, mark: string) => `{{#define "${name}"}}${mark}({{super}}){{/define}}`;
const FIELD_NAME = "{{ident decls.structs.[0].fields.[0]}}";
const SCHEMA = "package p; struct S { int a; }";

test("super goes down through the entry, what it loads, the libraries last first, and the built-in", () => {
  const { files } = generateFrom(
    {
      "p.next": SCHEMA,
      "one.tpl": wrap("struct.field:name", "one"),
      "two.tpl": wrap("cpp/struct.field:name", "two") + wrap("go/struct.field:name", "ignored"),
      "parts/loaded.tpl": wrap("struct.field:name", "loaded"),
      "entry.tpl": `{{load "parts/loaded.tpl"}}${wrap("cpp/struct.field:name", "own")}${wrap("struct.field:name", "bare")}${FIELD_NAME}`,
    },
    { templates: ["one.tpl", "entry.tpl", "two.tpl"] },
  );
  expect(files).toEqual({ "p.h": "bare(own(loaded(two(one(a)))))" });
});

test("next/L/name reaches the built-in block past any override", () => {
  expect(
    render(
      '{{#define "const"}}x{{/define}}{{render "next/cpp/const" decls.consts.[0]}} {{next decls.consts.[0]}}',
      "const A = 1;",
    ),
  ).toBe("inline constexpr auto A = 1; x");
});

test("a library changes the built-in entry, and a renamed struct is renamed at each use", () => {
  const output = render('{{#define "struct:name"}}{{super}}Dto{{/define}}', "struct A {} struct B { vector<A> all; }");
  expect(output).toContain("class ADto {");
  expect(output).toContain("std::vector<ADto> all;");
});

test("an entry replaces the built-in ones unless `builtin` is given too", () => {
  const files = { "p.next": SCHEMA, "t.tpl": '{{#define "meta/path"}}notes.txt{{/define}}x' };
  expect(Object.keys(generateFrom(files).files)).toEqual(["notes.txt"]);
  expect(Object.keys(generateFrom(files, { templates: ["t.tpl", "builtin"] }).files)).toEqual(["p.h", "notes.txt"]);
});

test("a folder gives its templates in name order, and its map", () => {
  const files = {
    "p.next": SCHEMA,
    "t/b.hbs": wrap("type", "b"),
    "t/a.tpl": wrap("type", "a"),
    "t/cpp.map": "int=long",
    "t/go.map": "int=no",
    "t/deep/c.tpl": "x",
  };
  expect(generateFrom(files, { templates: ["t"] }).files).toEqual({ "p.h": expect.stringContaining("b(a(long)) a") });
});

test("a language that extends another inherits its map, blocks and entries", () => {
  const files = { "p.next": SCHEMA, "cuda.map": "extends=cpp\next=.cuh", "t.tpl": wrap("cuda/type", "dev") };
  expect(generateFrom(files, { lang: "cuda" }).files).toEqual({ "p.cuh": expect.stringContaining("dev(int) a = 0;") });
});

test("a definition that has no effect is a warning", () => {
  expect(problemsOf('{{#define "cpp/struct.feilds"}}x{{/define}}')).toMatchObject([
    { severity: "warning", code: "unused-block", hint: "did you mean `struct.fields`?" },
  ]);
});

test("a block defined twice in a file, and a missing load, are errors", () => {
  expect(problemsOf(wrap("type", "a") + wrap("type", "b"))).toMatchObject([{ code: "duplicate-block" }]);
  expect(problemsOf('\n{{load "none.tpl"}}')).toMatchObject([{ severity: "error", path: "t.tpl", line: 2 }]);
});

test("a source, a template and a map read the same in every encoding", () => {
  const clean = {
    "p.next": "package p;\n// Café\nstruct S {\n  int a;\n}\n",
    "cpp.map": "int=long\nindent=2\n",
    "t.tpl": "{{head}}\n\n// é\n{{next this}}\n",
  };
  const saved = (save: (text: string) => string | Uint8Array) =>
    generateFrom(Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)]))).files;
  const expected = saved((text) => text);
  expect(expected["p.h"]).toContain("\n  long a = 0;\n");
  expect(saved((text) => `\ufeff${text}`)).toEqual(expected);
  expect(saved((text) => text.replaceAll("\n", "\r\n"))).toEqual(expected);
  expect(saved((text) => Buffer.from(`\ufeff${text}`, "utf16le"))).toEqual(expected);
  expect(saved((text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16())).toEqual(expected);
});

test("endings count in any letter case", () => {
  const files = {
    "p.next": SCHEMA,
    "t/A.TPL": wrap("type", "a"),
    "t/B.NPL": '{{define "type"}}b({{super .}}){{end}}',
    "t/CPP.MAP": "int=long",
  };
  expect(generateFrom(files, { templates: ["t"] }).files).toEqual({ "p.h": expect.stringContaining("b(a(long)) a") });
});

test.each([
  ["file", '{{#define "file"}}x{{/define}}', "struct S {}", ["unrendered-block"]],
  ["file and package", '{{#define "file"}}x{{/define}}{{#define "package"}}x{{/define}}', "struct S {}", []],
  [
    "a field in an overridden struct",
    '{{#define "struct"}}x{{/define}}{{#define "struct.field"}}y{{/define}}',
    "struct S { int a; }",
    ["unrendered-block"],
  ],
  [
    "a field where there is none",
    '{{#define "struct"}}x{{/define}}{{#define "struct.field"}}y{{/define}}',
    "struct S {}",
    [],
  ],
  ["a default where there is none", '{{#define "struct.field:default"}}x{{/define}}', "struct S { int a; }", []],
])("an override of %s", (_, template, schema, codes) => {
  expect(
    generateFrom({ "p.next": `package p; ${schema}`, "t.tpl": template }).problems.map(({ code }) => code),
  ).toEqual(codes);
});
