import { pathParts } from "../../src/syntax";
import { itemOf, shapeOf, show, treeOf } from "./support";

test("a file has its package, imports and uses", () => {
  const tree = treeOf(`@a package x.y; import "./a.next" as a; import b.c; use d.E as F; use d.{G, H,}; assert(true);`);
  expect(tree.package).toMatchObject({ name: "x.y", nameStart: 11, annotations: [{ name: "a" }] });
  expect(tree.items).toMatchObject([
    { kind: "import", target: { kind: "string", value: "./a.next" }, as: { name: "a" } },
    { kind: "import", target: { kind: "path", path: "b.c" }, as: null },
    { kind: "use", target: { path: "d.E" }, as: { name: "F" }, names: null },
    { kind: "use", target: { path: "d" }, names: [{ name: "G" }, { name: "H" }] },
    { kind: "call", name: "assert" },
  ]);
});

test.each(["", "\n", "// nothing", "/**/"])("%j is an empty file", (text) => {
  expect(treeOf(text)).toMatchObject({ package: null, items: [], lost: [] });
});

test("structs are named, tuple, unit or generic", () => {
  const [named, tuple, unit] = treeOf(
    "struct A<K, V,> { K k @1; V v @ 2 }; struct B(int, @x a.B @7,); struct C;",
  ).items;
  expect(named).toMatchObject({ shape: "named", typeParams: [{ name: "K" }, { name: "V" }] });
  expect(named.fields.map((field) => field.number.digits)).toEqual(["1", "2"]);
  expect(tuple.fields).toMatchObject([{ name: "f1" }, { name: "f2", type: { path: "a.B" }, number: { digits: "7" } }]);
  expect(unit).toMatchObject({ shape: "unit", fields: [] });
});

test("enums, unions, interfaces, aliases, constants and mods", () => {
  const [mod] = treeOf(`mod m {
    enum E : uint8 { A; B = 2 }
    union U { int a; b @2; vector<int> c }
    interface I { f(); g(@mut int a, string b,) a.B }
    const int A = 1; const B = 2; type T = int
  }`).items;
  expect(mod.items).toMatchObject([
    { kind: "enum", type: { path: "uint8" }, members: [{ value: null }, { name: "B", value: { text: "2" } }] },
    { kind: "union", variants: [{ type: { path: "int" } }, { name: "b", type: null }, { name: "c" }] },
    {
      methods: [
        { params: [], result: null },
        { params: [{ name: "a" }, { name: "b" }], result: { path: "a.B" } },
      ],
    },
    { kind: "const", name: "A", type: { path: "int" } },
    { kind: "const", name: "B", type: null },
    { kind: "alias", name: "T" },
  ]);
});

test.each("package import const enum struct interface true false iota type use as union mod array".split(" "))(
  "`%s` can name a member",
  (word) => {
    const text = `struct S { int ${word}; } union U { ${word}; } interface I { ${word}(int ${word}); }`;
    const [struct, union, { methods }] = treeOf(text).items;
    const names = [struct.fields[0], union.variants[0], methods[0], methods[0].params[0]].map((node) => node.name);
    expect(names).toEqual([word, word, word, word]);
  },
);

test.each(["type", "use", "as", "union", "mod", "structure", "trueish", "größe", "名前", "𝒜1"])(
  "`%s` can name a type",
  (word) => {
    const [declared, user, constant] = treeOf(`struct ${word} {} struct S { ${word} x; } const A = ${word};`).items;
    expect([declared.name, user.fields[0].type.path, constant.value.path]).toEqual([word, word, word]);
  },
);

test.each([
  ["vector<vector<int>>", "vector<vector<int>>"],
  ["map<string,a . b.C,>", "map<string, a.b.C>"],
  ["array<array<int,1<<2>,(8>>1)>", "array<array<int, (1 << 2)>, (8 >> 1)>"],
  ["vector<array<int,N>>", "vector<array<int, N>>"],
  ["arrays<int>", "arrays<int>"],
])("the type %s", (text, expected) => {
  expect(show(itemOf(`type T = ${text};`).type)).toBe(expected);
});

test("annotation arguments are parameters, values or types", () => {
  const { args } = itemOf(
    `@x(lone, a=1, t=map<string, int>, p=a.B, less=a<b, "bare", a.B, a==b, true, l=[1],) struct S;`,
  ).annotations[0];
  expect(args.map(({ name, value }) => [name, value?.kind])).toEqual([
    ["lone", undefined],
    ["a", "number"],
    ["t", "type"],
    ["p", "path"],
    ["less", "binary"],
    [null, "string"],
    [null, "path"],
    [null, "binary"],
    [null, "bool"],
    ["l", "list"],
  ]);
});

test("ranges take in annotations and semicolons, but no comments", () => {
  const text = "/* a */ @x struct S { /* b */ @y(1) vector<int> /* c */ v @1 ; /* d */ } /* e */";
  const cut = ({ start, end }) => text.slice(start, end);
  const struct = itemOf(text);
  const [field] = struct.fields;
  expect([field, field.type, field.number, field.annotations[0]].map(cut)).toEqual([
    "@y(1) vector<int> /* c */ v @1 ;",
    "vector<int>",
    "@1",
    "@y(1)",
  ]);
  expect(cut(struct)).toMatch(/^@x.*\}$/);
  expect(text[field.nameStart]).toBe("v");
});

test.each(["int a;", "vector<é> b;", "aVeryLongTypeName aVeryLongFieldName;"])(
  "the shortcut for `%s` gives what the grammar gives",
  (field) => {
    const fieldOf = (text) => itemOf(`struct S {\n// doc\n${text} // comment\n}`).fields[0];
    const general = fieldOf(field.replace(";", " ;"));
    expect(fieldOf(field)).toEqual({ ...general, end: general.end - 1 });
  },
);

test("a no-break space is a space", () => {
  expect(shapeOf(treeOf("struct\u00a0S\u00a0{\u00a0int\u00a0a; }"))).toEqual(shapeOf(treeOf("struct S { int a; }")));
});

test("the names of a path are found between comments", () => {
  expect(pathParts("use a /* . */ . bc", "a.bc", 4)).toEqual([
    { name: "a", start: 4, end: 5 },
    { name: "bc", start: 16, end: 18 },
  ]);
});
