import { generateFrom } from "../support/render";

const BLOCKS = `{{#define "const"}}{{ident}}={{next value}}{{/define}}{{#define "enum"}}enum {{ident}}{{/define}}
{{#define "struct"}}{{ident}}({{#each fields}}{{next type}}{{/each}}){{/define}}{{#define "import"}}use {{path}}{{/define}}`;

function house(schema: string, mapping = {}, more = {}) {
  const files = { "p.next": `package p; ${schema}`, "t.tpl": BLOCKS, ...more };
  const made = generateFrom(files, { lang: "house", head: "", mapping: { int: "Int", duration: "Span", ...mapping } });
  return { ...made, lines: made.files.p?.split("\n").filter(Boolean) };
}

test("a constant follows the enum that it names only where the map asks", () => {
  const schema = "const E First = E.A; enum E { A; }";
  expect(house(schema).lines).toEqual(["First=E.A", "enum E"]);
  expect(house(schema, { "decls.order": "uses" }).lines).toEqual(["enum E", "First=E.A"]);
  expect(house(schema, { "decls.order": "used" }).problems).toMatchObject([{ hint: "it takes `uses` or `kinds`" }]);
});

test.each([
  ["const A = 90s; const B = 1s;", "literal.duration", { "literal.duration.s": "%T%.s" }],
  ["const map<int, int> A = {1: 2};", "literal.map", { "literal.map": "{%T%}" }],
  ["const set<int> A = [1];", "literal.set", { "literal.set": "Set(%T%)" }],
  ["struct G<T> { T t; } struct U { G<int> g; }", "generic", { generic: "%T%<%A%>" }],
])("%s gets a warning that names %s", (schema, key, mapping) => {
  expect(house(schema).problems).toMatchObject([
    { severity: "warning", message: expect.stringContaining(`\`${key}\``) },
  ]);
  expect(house(schema, mapping).problems).toEqual([]);
});

test("an override of decl:reference keeps the imports", () => {
  const more = { "q.next": "package q; struct Far {}", "r.tpl": '{{#define "decl:reference"}}{{ident}}{{/define}}' };
  expect(house('import "./q.next"; struct S { q.Far far; }', {}, more).lines).toEqual(["use q", "S(Far)"]);
});
