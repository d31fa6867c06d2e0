import { modelToJson } from "../../src/model";
import { generateFrom, isOfTheText } from "../support/render";

const LISTING = `{{#define "meta/this"}}package{{/define}}
{{#each decls.structs}}
{{ident}}{{#with copyOf}} = {{this}}{{/with}}:{{#each fields}} {{next type}}{{/each}}
{{/each}}
`;
const MAP = { ext: ".txt", int: "int", string: "string", vector: "[%T%]", "copy.struct": "%T%_%A%" };

function listed(files, mapping = {}) {
  const made = generateFrom({ ...files, "t.tpl": LISTING }, { lang: "house", mapping: { ...MAP, ...mapping } });
  expect(made.problems.filter(isOfTheText)).toEqual([]);
  return made.files;
}

test("each use of a generic gets one copy, and the generic goes", () => {
  const schema = "struct Box<T> { T one; vector<Box<T>> more; } struct S { Box<int> a; Box<int> b; Box<string> c; }";
  expect(listed({ "p.next": schema })["p.txt"]).toBe(`S: Box_int Box_int Box_string
Box_int = p.Box<int>: int [Box_int]
Box_string = p.Box<string>: string [Box_string]
`);
});

test("a copy belongs to the package that uses it", () => {
  const files = listed({
    "a.next": "struct Own; struct Box<T> { T t; Own own; }",
    "b.next": "struct S { a.Box<int> box; }",
  });
  expect(files).toEqual({ "a.txt": "Own:\n", "b.txt": "S: a_Box_int\na_Box_int = a.Box<int>: int a.Own\n" });
});

test("a collection is wrapped except where the map leaves it bare", () => {
  const files = { "p.next": "struct S { vector<vector<int>> rows; }" };
  expect(listed(files, { "copy.vector": "%T%List", "copy.bare": "field" })["p.txt"]).toBe(
    "S: [intList]\nintList = vector<int>: [int]\n",
  );
  expect(listed(files, { "copy.vector": "%T%List" })["p.txt"]).toMatch(/^S: intListList\n/);
});

test("of two copies with one name, that of a built-in type keeps it", () => {
  const schema = "struct Int; struct Box<T> { T t; } struct S { Box<Int> a; Box<int> b; }";
  expect(listed({ "p.next": schema }, { "copy.builtin": "%T.pascal%" })["p.txt"]).toContain("S: Box_Int_ Box_Int\n");
});

test("the model is as it was afterwards", () => {
  const files = { "p.next": "const vector<int> C = [1]; struct Box<T> { T t; } struct S { Box<set<int>> a; }" };
  const after = (lang) => JSON.stringify(modelToJson(generateFrom(files, { lang }).project));
  const withoutFolders = (json) => json.replace(/[^"]*p\.next/g, "");
  expect(withoutFolders(after("c"))).toBe(withoutFolders(after("cpp")));
});

test("many levels of generics that each nest deeply do not overflow the stack", () => {
  const nested = (inner) => `${"vector<".repeat(100)}${inner}${">".repeat(100)}`;
  const levels = Array.from({ length: 200 }, (_, n) => `struct G${n}<T> { ${nested(`G${n + 1}<T>`)} next; }`);
  const schema = `${levels.join("\n")} struct G200<T> { T last; } struct S { G0<int> first; }`;
  expect(listed({ "p.next": schema })["p.txt"]).toContain("G200_int = p.G200<int>: int\n");
});
