import { codesOf, declOf, errorsOf, modelOf, packageOf } from "./support";

test("types, with inline aliases gone and equal types shared", () => {
  const { decls } = packageOf(`const N = 2; @inline type Names = vector<string>; type Id = uint48;
    struct S { Names a; vector<string> b; array<Id, N * 2> c; @optional int d; map<Id, set<bool>> e; }`);
  const { fields } = decls.structs[0];
  expect(fields.map((field) => String(field.type))).toEqual([
    ...["vector<string>", "vector<string>", "array<p.Id, 4>", "optional<int>", "map<p.Id, set<bool>>"],
  ]);
  expect(fields[0].type).toBe(fields[1].type);
  expect(decls.aliases.map(String)).toEqual(["Id"]);
});

test("a type hides a built-in one in its package only, and a constant hides none", () => {
  const project = modelOf({
    "a.next": "struct time {} const duration = 1; struct A { time t; duration d; }",
    "b.next": "struct B { time t; }",
  });
  expect(declOf(project, "A").fields.map((field) => field.type.kind)).toEqual(["struct", "duration"]);
  expect(declOf(project, "B").fields[0].type.kind).toBe("time");
});

test("numbers count from 1 unless they are given", () => {
  const { decls } = packageOf("struct A(int, int); struct B { int a @7; int b @0; } union U { a; int b; }");
  expect(decls.structs.flatMap(({ fields }) => fields.map((field) => `${field}=${field.number}`))).toEqual([
    ...["f1=1", "f2=2", "a=7", "b=0"],
  ]);
  expect(decls.unions[0].variants.map((variant) => `${variant.type} ${variant.number}`)).toEqual(["null 1", "int 2"]);
});

test("an interface", () => {
  const [method] = packageOf("interface I { @next(error) get(@next(mut) bytes b, @optional int n) bool; }").decls
    .interfaces[0].methods;
  expect([method.error, method.mut, method.result.type.kind]).toEqual([true, false, "bool"]);
  expect(method.params.map((param) => [param.mut, param.optional, param.decl === method])).toEqual([
    [true, false, true],
    [false, true, true],
  ]);
});

test.each([
  ["struct A { optional<A> a; vector<A> v; map<int, A> m; optional<vector<A>> o; }", "A.a"],
  ["struct A { B b; } struct B { array<optional<A>, 2> a; optional<C> c; } struct C {}", "B.a"],
  ["type M = optional<A>; struct A { M m; }", "A.m"],
  ["struct Box<T> { optional<T> v; } struct A { Box<A> b; Box<int> i; }", "A.b"],
  ["struct Bag<T> { vector<T> v; } struct A { Bag<A> b; }", ""],
  ["struct Id<T> { T v; } struct A { Id<optional<A>> b; }", "A.b"],
  ["struct Box<T> { optional<A> a; T t; } struct A { Box<int> b; }", "Box.a"],
  ["struct L<T> { T head; optional<L<T>> tail; }", "L.tail"],
  ["union U { S s; U u; vector<U> v; int n; } struct S { U u; }", "U.s U.u"],
])("in %s, the recursive members are [%s]", (source, expected) => {
  const { structs, unions } = packageOf(source).decls;
  const members = [...structs.flatMap((decl) => decl.fields), ...unions.flatMap((decl) => decl.variants)];
  const marked = members.filter((member) => member.recursive).map((member) => `${member.decl}.${member}`);
  expect(marked.join(" ")).toBe(expected);
});

test("a cycle by value is shown", () => {
  expect(errorsOf("struct A { int n; B b; }\nstruct B { array<A, 1> a; }\nstruct C { A a; }")).toMatchObject([
    { message: "`A` holds itself, so it would never end: A.b → B.a → A", column: 21, related: ["p.next:2:24"] },
  ]);
});

test("instances are distinct, free of parameters, and follow those that they need", () => {
  const project = modelOf({
    "lib.next": "struct Box<T> { T v; } struct List<T> { vector<Box<T>> items; optional<List<T>> next; }",
    "app.next": `struct G<T> { Box<T> open; Box<bool> closed; } type L = List<int>;
      union U { List<int> l; } interface I { get() Box<Box<string>>; }`,
  });
  expect(project.packages.map((owner) => owner.instances.join(" ").replaceAll("lib.", ""))).toEqual([
    "",
    "Box<bool> Box<int> List<int> Box<string> Box<Box<string>>",
  ]);
});

test.each([
  ["struct S { vector v; }", "type-argument-count", "vector"],
  ["struct S { map<int> v; }", "type-argument-count", "map<int>"],
  ["struct S { array v; }", "type-argument-count", "array"],
  ["struct S { int<int> v; }", "type-argument-count", "int<int>"],
  ["struct G<T> { T<int> v; }", "type-argument-count", "T<int>"],
  ["struct G<T> {} struct S { G v; }", "type-argument-count", "G"],
  ["struct G<T> {} struct S { T v; }", "unknown-type", "T"],
  ["struct G<T, T> {}", "duplicate-name", "T"],
  ["struct G<int> {}", "reserved-name", "int"],
  ["struct string {} struct S { string s; }", "reserved-name", "string"],
  ["const C = 1; struct S { C v; }", "not-a-type", "C"],
  ["struct S { set<float32> v; }", "invalid-key-type", "float32"],
  ["struct G<K> { map<K, int> v; }", "invalid-key-type", "K"],
  ["struct S { map<Nope, int> v; }", "unknown-type", "Nope"],
  ["type N = optional<optional<int>>;", "nested-optional", "optional<optional<int>>"],
  ["type M = optional<int>; struct S { @optional optional<M> v; }", "nested-optional", "optional<M>"],
  ["struct B<T> { optional<T> v; } struct S { B<optional<int>> b; }", "nested-optional", "b"],
  ["struct S { array<int, 0> v; }", "invalid-array-length", "0"],
  ['struct S { array<int, "2"> v; }', "invalid-array-length", '"2"'],
  ["type A = vector<B>; type B = A; struct S { map<A, B> m; }", "alias-cycle", "A"],
  ["const A N = [1]; type A = array<int, len(N)>;", "constant-cycle", "N"],
  ["struct Id<T> { T v; } struct A { Id<A> a; }", "recursive-struct", "a"],
  ["type B = A; struct A { B b; }", "recursive-struct", "b"],
  ["struct A<T> { optional<A<vector<T>>> a; }", "generic-expansion", "a"],
  ["struct A<T> { vector<B<T>> b; } struct B<T> { A<A<T>> a; } struct S { A<int> s; }", "generic-expansion", "a"],
  ["struct S { int a @1; int b; int c; }", "missing-number", "b"],
  ["struct S { int a @65536; }", "number-out-of-range", "@65536"],
  ["union U { a @1; b @01; }", "duplicate-number", "@01"],
  ["union U {}", "empty-declaration", "U"],
  ["union U { a; int a; }", "duplicate-name", "a"],
  ["interface I { a(); a(int n); }", "duplicate-name", "a"],
  ["interface I { a(int n, int n); }", "duplicate-name", "n"],
  ["const A = 1; struct A {}", "duplicate-name", "A"],
])("%s is %s", (source, code, text) => {
  expect(errorsOf(source)).toMatchObject([{ code, text }]);
});

test("parameters may trade places as a generic recurs", () => {
  const { instances } = packageOf("struct P<A, B> { optional<P<B, A>> p; } type T = P<int, bool>;");
  expect(instances.map(String)).toEqual(["p.P<bool, int>", "p.P<int, bool>"]);
});

test.each([
  ["u32", "uint32"],
  ["i64", "int64"],
  ["uint8_t", "uint8"],
  ["double", "float64"],
  ["String", "string"],
  ["strng", "string"],
  ["Vec<int>", "vector"],
  ["Usr", "User"],
  ["user", "User"],
  ["Zebra", undefined],
])("the type %s gets the replacement %s", (type, replacement) => {
  const errors = errorsOf(`struct User {} struct S { ${type} v; }`);
  expect(errors.map((error) => [error.code, error.replacement])).toEqual([["unknown-type", replacement]]);
});

test.each([
  "struct S { int a b c; } struct T { S s; }",
  "const A = ; const B = A + 1; struct S { array<int, A> a; }",
  "enum E { A; B = ; C; } const X = E.B; assert_eq(E.C, 2);",
  "enum E { = }",
  "type A = ; struct S { map<A, int> m; }",
  "import ; struct S { other.Thing t; }",
  "use a.{B; struct S { B b; }",
])("after the syntax error in %s, the checker adds none", (source) => {
  expect(codesOf(source)).toHaveLength(1);
});

test("a syntax error does not hide an independent fault", () => {
  expect(errorsOf("struct S { int a b c;\n Nope n; }").map((error) => error.line)).toEqual([1, 2]);
});
