import { render } from "../support/render";

const onField = (code, field, options) =>
  render(`{{#each decls.structs}}{{#each fields}}${code}{{/each}}{{/each}}`, `struct S { ${field} }`, options);

test("`byType` gives what a rule says of a type's spelling, or nothing", () => {
  const mapping = { "inner(/<(.*)>/)": "$1 in %T%", "inner(bool)": "none" };
  expect(onField('[{{byType "inner" type}}]', "vector<int> a; bool b; int c;", { mapping })).toBe(
    "[int in std::vector<int>][none][]",
  );
});

test("`literal` takes other items, drops its format, and spells a text", () => {
  const code =
    '{{#if default.items}}{{literal default items="x"}}{{else}} {{literal default bare=true}} {{literal "$"}}{{/if}}';
  expect(onField(code, "@next(default=[1]) vector<int> a; @next(default=2) int64 b;", { lang: "kotlin" })).toBe(
    'listOf(x) 2 "\\$"',
  );
});

test.each([
  ["a", " a"],
  ["a\n\nb", " a\n *\n * <p>b"],
  ["a\n\n  b", " a\n *\n *   b"],
])("`docInside` takes the ends off the doc %j", (text, inside) => {
  expect(render(`{{docInside (docComment "${text}" paragraph="<p>")}}`, "", { lang: "java" })).toBe(inside);
});

test("`userSource` gives the user's own text, of one block or of all", () => {
  const blocks = '{{#define "enum"}}one{{/define}}{{#define "union"}}two{{/define}}';
  const questions =
    '{{join "," (findRegex "on[e]|tw[o]" (userSource "enum"))}} {{len (userSource "struct")}} {{len (findRegex "on[e]|tw[o]" (userSource))}}';
  expect(render(blocks + questions)).toBe("one 0 2");
});

test("`hasImports` is true once the imports have their place", () => {
  expect(render("{{hasImports}}{{next imports}} {{hasImports}}")).toBe("false true");
});

test("a standard name is spelt in full only where the package hides it", () => {
  const template = '{{#each decls.structs}}{{#each fields}}{{next type}} {{/each}}{{/each}}{{declares "TreeMap"}}';
  const options = { lang: "java", mapping: { map: "TreeMap<%K%, %V%>" } };
  const holder = "struct S { map<string, string> m; }";
  expect(render(template, holder, options)).toBe("TreeMap<String, String> false");
  expect(render(template, `${holder} struct TreeMap;`, options)).toBe("java.util.TreeMap<String, String> true");
});
