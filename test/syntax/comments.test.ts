import { itemOf, treeOf } from "./support";

test.each([
  ["// a\n/// b\n", "a\nb"],
  ["// a\n//\n//     b\n", "a\n\n    b"],
  ["// licence\n\n// a\n", "a"],
  ["// detached\n\n", null],
  ["/* a */ ", "a"],
  ["/**\n * a\n *\n *   b\n */\n", "a\n\n  b"],
  ["/*\n    a\n      b\n*/\n", "a\n  b"],
  ["/** a **/\n", "a"],
  ["/**/ //\n", null],
  ["// a\n@x\n// b\n@y(\n// not this\n)\n// c\n", "a\nb\nc"],
  ["const A = 1; // of A\n", null],
])("the doc after %j", (before, doc) => {
  expect(treeOf(`${before}struct S {}`).items.at(-1).doc).toBe(doc);
});

test("a comment on a member's last line is its own", () => {
  const struct = itemOf("struct S { // nobody's\n  int a; // of a\n  // on b\n  int b /* of b */\n} // of S");
  expect(struct).toMatchObject({
    comment: "of S",
    fields: [
      { doc: null, comment: "of a" },
      { doc: "on b", comment: "of b" },
    ],
  });
});

test("on one line, a comment after `;` looks back, and one after `{` looks ahead", () => {
  expect(itemOf("enum E { /* on A */ A; /* of A */ B; }").members).toMatchObject([
    { doc: "on A", comment: "of A" },
    { doc: null, comment: null },
  ]);
});

test("parameters have comments before or after their commas", () => {
  const [method] = itemOf("interface I { f(\n// on a\nint a, // of a\nint b /* of b */, /* on c */ int c); }").methods;
  expect(method.params).toMatchObject([
    { doc: "on a", comment: "of a" },
    { doc: null, comment: "of b" },
    { doc: "on c", comment: null },
  ]);
});

test("a package has a doc and a comment", () => {
  expect(treeOf("// doc\npackage p; // comment").package).toMatchObject({ doc: "doc", comment: "comment" });
});
