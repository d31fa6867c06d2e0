import { join } from "node:path";
import { generateFrom, isOfTheText } from "../../support/render";
import { next, readFiles, workspace } from "../../support/workspace";

const SOURCES = {
  "base.next": "package base; struct Id {}",
  "p.next": `package p;
import "./base.next";
const Most = 3;
enum Color { Red = 1; }
// One.
// Two.
struct Box { base.Id id; vector<int8> sizes; @optional float32 ratio; }`,
};

function textOf(files: Record<string, string>) {
  const made = generateFrom({ ...SOURCES, ...files });
  expect(made.problems.filter(isOfTheText)).toEqual([]);
  return made.files["p.h"];
}

const inP = (text: string) => textOf({ "t.npl": `{{if eq .Name "p"}}${text}{{end}}` });

test.each([
  [
    '{{(.LookupLocalType "Box").Decl.Name}} {{.LookupLocalValue "Most"}} {{(.Package.LookupLocalValue "Color.Red").Enum}}',
    "Box 3 Color",
  ],
  [
    "{{$f := (first .Decls.Structs).Fields}}{{$a := (index $f 1).Type.ElemType.Kind}}{{$a.Compatible (index $f 2).Type.Kind}} " +
      "{{$a.Compatible $a}} {{with $a.Compatible (index $f 0).Type.Kind}}{{.}} {{.Valid}}{{end}}",
    "float32 int8 invalid false",
  ],
  [
    '{{range .Imports}}{{eq .FullPath (absPath "base.next")}} {{isAbs .FullPath}}{{end}} {{removeExt "a.b/c.d.h"}}',
    "true true a.b/c.d",
  ],
  [
    '{{glob "*.next"}} {{glob "none/*"}} {{eq pwd (absPath ".")}} {{map basename (glob (joinPath pwd "t.*"))}}',
    "[base.next p.next] [] true [t.npl]",
  ],
  [
    '{{render "const" (first .Decls.Consts) "go"}}|{{next (index (first .Decls.Structs).Fields 1).Type "rust"}}',
    "\nconst Most int32 = 3|Vec<i8>",
  ],
  ['{{render "const" (first .Decls.Consts) "cpp"}}', "\ninline constexpr auto Most = 3;"],
])("%s", (template, expected) => expect(inP(template)).toBe(expected));

test("a name that is not there, or is no type, is an error", () => {
  const { problems } = generateFrom({
    "p.next": "package p; const Boxy = 1; struct Box {}",
    "t.npl": '{{.LookupLocalType "Boxy"}}',
  });
  expect(problems).toMatchObject([{ code: "unknown-symbol", hint: "did you mean `Box`?" }]);
});

test("now is SOURCE_DATE_EPOCH, and otherwise the present", () => {
  const cwd = workspace({ "p.next": "package p;", "t.npl": '{{now.Unix}} {{now.UTC.Format "2006-01-02"}}' });
  const printed = (SOURCE_DATE_EPOCH: string) => {
    next(["-T", "cpp=t.npl", "-O", `cpp=gen${SOURCE_DATE_EPOCH}`, "p.next"], { cwd, env: { SOURCE_DATE_EPOCH } });
    return readFiles(join(cwd, `gen${SOURCE_DATE_EPOCH}`))["p.h"];
  };
  expect(printed("86400")).toBe("86400 1970-01-02");
  const before = Math.floor(Date.now() / 1000);
  expect(parseInt(printed(""))).toBeGreaterThanOrEqual(before);
});

test("the blocks for each kind of type and value reach the built-in output", () => {
  const header = textOf({
    "t.npl": `{{define "cpp/struct.type"}}{{super .}}Msg{{end}}
      {{define "vector.type"}}List<{{next .ElemType}}>{{end}}
      {{define "primitive.type"}}/*{{.Name}}*/{{super .}}{{end}}
      {{define "const.value"}}({{super .}}){{end}}
      {{define "enum.member.value"}}+{{super .}}{{end}}`,
  });
  for (const part of ["class BoxMsg {", "::base::IdMsg id;", "List</*int8*/int8_t> sizes;", "Most = (3);", "Red = +1,"])
    expect(header).toContain(part);
});

test("a project with its own set of built-in templates gets only its own text", () => {
  const header = textOf({
    "cpp.npl": `{{define "next/cpp/file"}}<{{super .}}>\n\n{{end}}
      {{define "next/cpp/import"}}use {{.Path}};{{end}}
      {{define "next/cpp/struct"}}{{next .Doc}}rec {{next .Type}}({{next .Fields}}){{end}}
      {{define "next/cpp/used.type"}}{{super .}}{{if .Kind.IsStruct}}*{{end}}{{end}}`,
    "next.npl": `{{define "next/file"}}{{next .Imports}}{{next .Decls}}{{end}}
      {{define "next/imports"}}{{range .List}}{{next .}}{{end}}{{end}}
      {{define "next/import"}}never{{end}}
      {{define "next/decls"}}{{range .Consts}}{{next .Value}}{{end}}\n  {{range .Structs}}{{next .}}{{end}}{{end}}
      {{define "next/const.value"}}={{.}}{{end}}
      {{define "next/doc"}}#{{.Text}}#{{end}}
      {{define "next/struct"}}never{{end}}
      {{define "next/struct.fields"}}{{range .List}} {{.Name}}:{{next .Type}}{{end}} {{end}}
      {{define "next/used.type"}}{{next .Type}}{{end}}
      {{define "next/struct.type"}}{{.Name}}{{end}}
      {{define "next/vector.type"}}[{{next .ElemType}}]{{end}}
      {{define "next/primitive.type"}}{{.Name}}{{end}}`,
    "entry.npl": '{{define "cpp/struct"}}!{{super .}}{{end}}{{next this}}',
  });
  expect(header).toBe("<use ./base.next;=3\n  !#One.\nTwo.#rec Box( id:Id* sizes:[int8] ratio:float32 )>\n\n");
});

test.each([
  ["cpp", "p.h", /^namespace p \{\nnamespace v1 \{\n[^]*\n\} \/\/ v1\n\} \/\/ namespace p\n/m],
  ["csharp", "p.cs", /^namespace P\n\{\nnamespace v1 \{\n[^]*\n\} \/\/ v1\n\}\n/m],
])("the lines around a namespace in %s can be overridden", (lang, path, expected) => {
  const blocks = `{{define "file:namespace.begin"}}{{super .}}\nnamespace v1 {{"{"}}{{end}}
    {{define "file:namespace.end"}}} // v1{{super .}}{{end}}`;
  expect(generateFrom({ ...SOURCES, "t.npl": blocks }, { lang }).files[path]).toMatch(expected);
});

test("a file block in the original's style renders its parts by their names", () => {
  const header = textOf({
    "t.npl": `{{define "cpp/file"}}#pragma once
{{next .Imports -}}
{{render "file:namespace.begin" . -}}
{{render "file:forward.declarations" . -}}
{{next .Decls.Structs -}}
{{render "file:namespace.end" . -}}
{{end}}{{next this}}`,
  });
  expect(header).toMatch(/"base.h"\nnamespace p \{\n[^]*\nclass Box;\n[^]*\n\} \/\/ namespace p\n$/);
});
