import { render } from "../support/render";

const inBlock = (call: string, lines: string) => render(`{{#${call}}}\n${lines}\n{{/${call.split(" ")[0]}}}`).trim();

test.each([
  ["", "a,\nb,", "f(a, b);"],
  ["width=8", "a,\nb", "f(a, b);"],
  ["width=7", "a,\nb", "f(\n    a,\n    b,\n);"],
  ["inner=3", "a,\nb,", "f(\n    a,\n    b,\n);"],
  ["pad=true", '"http://a",\nb,', 'f( "http://a", b );'],
  ["", "a,\nb, // one, two", "f(\n    a,\n    b, // one, two\n);"],
  ["", "#[mark]\na,", "f(\n    #[mark]\n    a,\n);"],
])("enclose %s lays out %j", (options, lines, expected) => {
  expect(inBlock(`enclose "f(" ");" ${options}`, lines)).toBe(expected);
});

test("terminate puts its mark before the last line's comment", () => {
  expect(inBlock('terminate ";"', "a // one\nb // two")).toBe("a // one\nb; // two");
  expect(inBlock('terminate ";"', "a // one\nb")).toBe("a // one\nb;");
});

test("literal.width puts long collections on lines, which literal.fill fills with short scalars", () => {
  const schema = "const vector<vector<int>> A = [[1, 2], [10, 20, 30, 40]];";
  const mapping = { "literal.width": "8", "literal.fill": "11", "literal.vector": "[%T%]" };
  expect(render("{{#each decls.consts}}{{literal value}}{{/each}}", schema, { mapping }).trim()).toBe(
    "[\n    [1, 2],\n    [\n        10, 20, 30,\n        40,\n    ],\n]",
  );
});
