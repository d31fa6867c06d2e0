import { membersOf, parsed } from "./support";

/** What survived, as `S{a b}`. */
const outline = (node) =>
  membersOf(node)
    .map((child) => (membersOf(child).length > 0 ? `${child.name}{${outline(child)}}` : (child.name ?? child.kind)))
    .join(" ");

describe("one fault gives one error, and the rest is kept", () => {
  test.each([
    ["struct S {\n int a int b;\n int c;\n}", "unexpected-token", 2, "S{c}"],
    ["struct S {\n int a\n int b;\n}", "missing-semicolon", 2, "S{a b}"],
    ["struct S {\n int a\n @optional int b;\n}", "missing-semicolon", 2, "S{a b}"],
    ["struct S {\n Us\n int b;\n}", "unexpected-token", 2, "S{b}"],
    ["struct S {\n a.\n}", "unexpected-token", 2, "S"],
    ["struct S {\n vector<\n}", "unexpected-token", 2, "S"],
    ["struct S {\n map<int, int a;\n int b;\n}", "unexpected-token", 2, "S{b}"],
    ["struct S {\n array<int> a;\n int b;\n}", "unexpected-token", 2, "S{b}"],
    ["struct S {\n a: [u8; 4],\n int b;\n}", "unexpected-token", 2, "S{b}"],
    ["struct S {\n int a;;\n int b;\n}", "unexpected-token", 2, "S{a b}"],
    ["struct S {\n @next(a=,\n b) int a;\n int b;\n}", "unexpected-token", 2, "S{b}"],
    ["struct S {\n @next(optional int a;\n int b;\n}", "unexpected-token", 2, "S{b}"],
    ["struct S {\n int a;\n @optional\n}", "unexpected-token", 3, "S{a}"],
    ["struct S {\n oneof o { int a; int b; }\n int c;\n}", "unexpected-token", 2, "S{c}"],
    ["struct S {\n enum E { A; }\n int c;\n}", "nested-declaration", 2, "S{c}"],
    ["struct S {\n int a;\n", "unclosed-brace", 1, "S{a}"],
    ["struct S {\n int a;\n@x\nenum E { A; }", "unclosed-brace", 1, "S{a} E{A}"],
    ["struct S\n int a;\n int b;\n}", "unexpected-token", 1, "S{a b}"],
    ["struct S ?\n int a;\n int b;\n}", "unexpected-token", 1, ""],
    ["enum E { A; ?", "unexpected-token", 1, "E{A}"],
    ["struct S {}\n}", "unexpected-token", 2, "S"],
    ["struct {\n int a;\n}", "unexpected-token", 1, ""],
    ["struct", "unexpected-token", 1, ""],
    ["struct S", "unexpected-token", 1, ""],
    ["struct const { int a; }", "reserved-word", 1, ""],
    ["strcut S {\n int a;\n};", "unexpected-token", 1, ""],
    ["enum E {\n A,\n B,\n C,\n}", "comma-separator", 2, "E{A B C}"],
    ["enum E {\n A = ;\n B;\n}", "unexpected-token", 2, "E{B}"],
    ['enum E {\n A = "a;\n B;\n}', "unclosed-string", 2, "E{B}"],
    ["interface I {\n f(int) int;\n g();\n}", "unexpected-token", 2, "I{g}"],
    ["interface I {\n f()\n g();\n}", "missing-semicolon", 2, "I{f g}"],
    ['deprecated("x")\nconst A = 1;', "missing-at-sign", 1, "A"],
    ["const A = 1", "missing-semicolon", 1, "A"],
    ["const A =", "unexpected-token", 1, ""],
    ["const A = (1 + ;", "unexpected-token", 1, ""],
    ["const A = [1, 2", "unexpected-token", 1, ""],
    ['const A = {"a": 1;', "unexpected-token", 1, ""],
    ['const A = {"a" 1, "b": 2};', "unexpected-token", 1, ""],
    ["const A = “a; b”;", "unexpected-token", 1, ""],
    ["use a.{B, ;", "unexpected-token", 1, ""],
    ["use a.", "unexpected-token", 1, ""],
    ["import { A } from 'a';", "unexpected-token", 1, ""],
    ['@x import "a.next";', "unexpected-token", 1, ""],
    ["@next(", "unexpected-token", 1, ""],
    ["# it's a comment; really", "unexpected-token", 1, ""],
    ["mod m {\n const A = ;\n const B = 1;\n}", "unexpected-token", 2, "m{B}"],
    ["mod m {\n oops\n}", "unexpected-token", 2, "m"],
    ["const A = 1;\npackage p;", "misplaced-package", 2, "A"],
    ["package p;\npackage q;", "misplaced-package", 2, ""],
  ])("%j", (text, code, line, kept) => {
    const { tree, errors } = parsed(`${text}\nstruct After { int z; }`);
    expect(errors).toMatchObject([{ code, line }]);
    expect(outline(tree)).toBe(`${kept} After{z}`.trim());
    expect(parsed(text).errors).toMatchObject([{ line }]);
  });

  test.each([
    ["mod m { struct S { int a;", "unclosed-brace"],
    ["struct S { int a; /* open\n int b; }", "unclosed-comment"],
    ["const A = 1 /* open", "unclosed-comment"],
    ["struct S { vector<", "unexpected-token"],
    ["struct S { int a", "missing-semicolon"],
  ])("at the end of the file: %j", (text, code) => {
    expect(parsed(text).errors).toMatchObject([{ code }]);
  });
});

test("independent faults are all reported", () => {
  const { errors } = parsed("const A = ;\nstruct S {\n int;\n a: b\n}\nmessage M {}\nmessage N {}\nenum E { A B }");
  expect(errors.map((error) => error.line)).toEqual([1, 3, 4, 6, 7, 8]);
});

test("what is lost leaves its names", () => {
  const { tree } = parsed("const A = B +;\nuse a.{C D};\nenum E { F = ; }\nstruct S { struct Inner {} }");
  expect(tree.lost).toMatchObject([
    { names: ["const", "A"], binds: false },
    { names: ["use", "a", "C", "D"], binds: true },
    { names: ["struct", "Inner"] },
  ]);
  expect(tree.items[0].lost).toMatchObject([{ names: ["F"] }]);
});

test.each([
  ["struct S { a::B b; }", "joined with `.`", "."],
  ["struct S { name: string; }", "type comes first"],
  ["struct S { string? name; }", "optional<T>"],
  ["struct S { int[] a; }", "vector<T>"],
  ["struct S { repeated int a = 1; }", "vector<T>"],
  ["struct S { int a = 1; }", "`@1`"],
  ["struct S { int a, b; }", "int a; int b;"],
  ["struct S : Base {}", "inherited"],
  ["interface I { f() -> int; }", "result follows"],
  ["interface I { fn f(); }", "no word before"],
  ["const A = “text”;", "straight quotes", '"text"'],
  ["const A = 'text';", "double quotes", '"text"'],
  ["const A: int = 1;", "const type Name"],
  ["const A = ~1;", "^x", "^"],
  ["const A = 1h30m;", "1h + 30m"],
  ["@x(a: 1) struct S;", "name=value", "="],
  ["message M {}", "struct Name"],
  ["strcut S {}", "`struct`", "struct"],
  ["#include <a>", "import"],
  ["enum E { A, B }", "A; B;", ";"],
])("%s gets a hint", (...[text, hint, replacement]) => {
  const { errors } = parsed(text);
  expect(errors).toMatchObject([{ hint: expect.stringContaining(hint) }]);
  expect(errors[0].replacement).toBe(replacement);
});

test("what an unclosed mod swallows counts as lost outside it", () => {
  expect(parsed("mod m {\nstruct A;\nstruct B;").tree.lost).toMatchObject([{ names: ["A", "B"] }]);
});

test("an invisible character is named", () => {
  expect(parsed("const A\u200b = 1;").errors).toMatchObject([{ message: expect.stringContaining("U+200B") }]);
});

test("a file of nothing but errors stops reporting them", () => {
  const { errors } = parsed("const A = ;\n".repeat(5000));
  expect([errors.length, errors.at(-1).code]).toEqual([201, "too-many-errors"]);
});
