import { generateFrom, isOfTheText } from "../../support/render";

const SCHEMA = `package p;
const Name = "a b";
const Half = 0.5; // of it
const Whole = float(42);
enum E { A = 1; B; }
type Names = vector<string>;
// One.
// Two.
@message(type=0, rate=2.0, of=E) @bare @cfg(list=[3, 4], m={"x": 1, "type": 2})
struct S { Names names; @optional int8 n; array<E, 3> es; }
interface I { m(int a); }`;

function run(files: Record<string, string>) {
  const { files: made, problems } = generateFrom({ "p.next": SCHEMA, ...files }, { env: { V: "1.10" } });
  return { text: Object.values(made).join(""), problems };
}

function render(files: Record<string, string>) {
  const { text, problems } = run(files);
  expect(problems.filter(isOfTheText)).toEqual([]);
  return text;
}

const onStruct = (text: string) => render({ "t.npl": `{{define "meta/this"}}struct{{end}}${text}` });

test.each([
  ["{{.Name}} {{.Typeof}} {{this.Package.Name}} {{lang}} {{env.V}} {{meta.path}}", "S struct p cpp 1.10 S.h"],
  ["{{range .Fields.List}}{{.Index}}{{.Decl.Name}}{{.Type.Kind}} {{end}}", "0Svector 1Sint8 2Sarray "],
  [
    "{{with (index .Fields 0).Type}}{{.}} {{.Kind.IsVector}} {{.Actual.ElemType}} {{.kind}}{{end}}",
    "Names true string alias",
  ],
  ["{{with (index .Fields 1).Type}}{{.Kind.Bits}} {{.IsOptional}} {{type .}}{{end}}", "8 true std::optional<int8_t>"],
  ['{{with (index .Fields 2).Type}}{{.N}} {{.ElemType.Decl.Name}} {{eq .Kind "array"}}{{end}}', "3 E true"],
  ['{{.UsedKinds.Has "string"}} {{.UsedKinds.Contains "Map"}} {{.Package.Has .Type}}', "true false true"],
  [
    '{{.UsedKinds.Has "struct"}} {{.File.UsedKinds.Has "interface"}} {{eq .Type.Kind.String "struct"}}',
    "true true true",
  ],
  [
    "{{with .Annotations.cfg}}{{.m.x}} {{index .m `type`}} {{len .list}} {{index .list 1}} {{.m.none}}{{end}}",
    "1 2 2 4 <no value>",
  ],
  ["{{range $key, $value := .Annotations.cfg.m}}{{$key}}={{$value}} {{end}}", "x=1 type=2 "],
  ['{{.Annotations.Has "bare"}} {{.Annotations.message.Has "x"}} {{.Annotations.no.Has "x"}}', "true false false"],
  ["{{if .Annotations.bare}}a{{end}}{{if .Annotations.message.type}}b{{end}}{{if .Annotations.no.x}}c{{end}}", "a"],
  [
    "{{quo 3 .Annotations.message.rate}} {{next .Annotations.message.of}} {{.Annotations.bare.Pos}}",
    "1.5 E p.next:10:8",
  ],
  [
    '{{.Doc.Text}}|{{.Doc}}|{{.Doc.Format " * " "/**\\n" " */"}}',
    "One.\nTwo.|// One.\n// Two.\n|/**\n * One.\n * Two.\n */\n",
  ],
  ['{{.Comment}}|{{eq .Comment.Text ""}}|{{next .Comment}}', "|true|"],
  ["x\n  {{next .Doc}}y", "x\n  // One.\n  // Two.\n  y"],
  [
    "{{range .File.Decls.Consts.List}}{{.Value}} {{.Value.Actual}} {{.Comment}};{{end}}",
    '"a b" a b ;0.5 0.5 // of it;42.0 42 ;',
  ],
  ["{{range (first .File.Decls.Enums).Members}}{{.Value.Enum.Name}}{{.Value.IsLast}} {{end}}", "Efalse Etrue "],
  ["{{(first (first (first .File.Decls.Interfaces).Methods).Params).Method.Name}}", "m"],
  ['{{"*io.Reader, fmt.X" | split "," | map (trim | split "." | first | trimPrefix "*") | sort}}', "[fmt io]"],
  [
    '{{map upper (list "a")}} {{dict (dict "a" 1) "b" 2}} {{first "é!"}} {{substr 1 2 "abcd"}}{{_}}',
    "[A] map[a:1 b:2] é bc",
  ],
  ['{{round 1 2.25}} {{quo (mul 2.0 3) 4}} {{quo 7 2}} {{replaceN "o" "0" 1 "oo"}}', "2.3 1.5 3 0o"],
  ['[{{center 4 "a"}}] {{truncate 3 "…" "abcd"}} {{b64enc "é" | b64dec}} {{cleanPath "a/../b/"}}', "[ a  ] ab… é b"],
  [
    '{{urlEscape "a b" | urlUnescape}} {{striptags "<b>x</b>"}} {{splitPath "/a/b"}} {{isAbs "a"}}',
    "a b x [a b] false",
  ],
  ['{{make "a"}} {{make 1.0}}', '"a" 1.0'],
  ["a{{next (index .Fields 0)}}b", "a\nNames names;b"],
])("%s", (template, expected) => {
  expect(onStruct(template)).toBe(expected);
});

test("three layers of super, in both syntaxes, render in order", () => {
  const text = render({
    "1.npl": '{{define "cpp/struct.fields"}}{{super . | linespace}}// first{{end}}',
    "2.tpl": '{{#define "cpp/struct.fields"}}\n{{super}}\n// second\n{{/define}}',
    "3.npl": '{{define "struct.fields"}}\n// before\n{{- super .}}\n// third\n{{end}}',
  });
  expect(text).toMatch(
    /public:\n {4}\/\/ before\n {4}Names names;\n.*\n.*\n {4}\/\/ first\n {4}\/\/ second\n {4}\/\/ third\n\};/,
  );
});

test("between .npl blocks, text passes as it is written", () => {
  const blocks =
    '{{define "struct.field"}}<{{.Name}}>{{end}}{{define "struct.fields"}}{{range .List}}{{next .}}{{end}} {{end}}';
  expect(onStruct(`${blocks}[{{next .Fields}}]`)).toBe("[<names><n><es> ]");
});

test.each([
  ["a\n{{.Feilds}}", "unknown-property", 2, 4, "did you mean `Fields`?"],
  ["\n\n {{.Name | lowre}}", "unknown-helper", 3, 12, "did you mean `lower`?"],
  ["{{if false}}\n{{prinft 1}}{{end}}", "unknown-helper", 2, 3, "did you mean `printf`?"],
  ["x\n{{range .Fields}}\n", "template-syntax", 2, 1, "add {{end}}"],
  ["x\n{{.Name\n", "template-syntax", 2, 1, "add }}"],
  ["x\n{{.Name ; }}", "template-syntax", 2, 9, "an action is"],
  ['\n{{render "strukt" .}}', "unknown-block", 2, 3, "did you mean `struct`?"],
  ["\n{{load .Name}}", "template-syntax", 2, 3, "common.npl"],
  ["\n{{.Annotations.Has}}", "helper-arguments", 2, 16, ""],
])("the fault in %j is shown at its own place", (template, code, line, column, hint) => {
  const { problems } = run({
    "t.npl": `${template}${code === "template-syntax" ? "" : '{{define "meta/this"}}struct{{end}}'}`,
  });
  expect(problems).toMatchObject([{ code, path: "t.npl", line, column, hint: expect.stringContaining(hint) }]);
});

test("error formats its arguments", () => {
  const { problems } = run({ "t.npl": '{{error "%s has %d" .Name 2}}' });
  expect(problems).toMatchObject([{ message: "p has 2", path: "p.next" }]);
});

test("endless recursion is an error", () => {
  const { problems } = run({ "t.npl": '{{define "a"}}{{template "a" .}}{{end}}{{template "a" .}}' });
  expect(problems).toMatchObject([{ code: "endless-recursion" }]);
});
