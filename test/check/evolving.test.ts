import { modelToJson } from "../../src/model";
import { codesOf, declOf, errorsOf, modelOf, packageOf } from "./support";

const structOf = (source) => packageOf(source).decls.structs.at(-1);

test.each([
  ["@open struct S { int a; }", "unnumbered-open-struct", "S"],
  ["@open struct S(int);", "unnumbered-open-struct", "S"],
  ["@open struct S { int a @1; int b; }", "missing-number", "b"],
  ["@open struct S { int a @536870912; }", "number-out-of-range", "@536870912"],
  ["struct S { int a @65536; }", "number-out-of-range", "@65536"],

  ["@next(reserved=[2]) struct S { int a; int b; }", "reserved-member", "b"],
  ["@next(reserved=[7]) union U { a @7; }", "reserved-member", "a"],
  ["@next(reserved=[1]) enum E { A; B; }", "reserved-member", "B"],
  ['@next(reserved_names=["a"]) struct S { int a; }', "reserved-member", "a"],
  ['@next(reserved_names=["a"]) struct S { @next(json_name="a") int b; }', "reserved-member", "b"],
  ["@next(reserved=[1]) enum E : string { A; }", "unsuitable-parameter", "reserved=[1]"],
  ["@next(reserved=[-1]) struct S;", "out-of-range", "-1"],
  ["@next(reserved=3) struct S;", "type-mismatch", "3"],

  ["struct S { void a; }", "misplaced-void", "void"],
  ["struct S { vector<void> a; }", "misplaced-void", "void"],
  ["struct result<A, B>; struct S { result<void, int> a; }", "misplaced-void", "void"],
  ["struct S { result<int> a; }", "type-argument-count", "result<int>"],
  ["struct S { set<result<int, int>> a; }", "invalid-key-type", "result<int, int>"],
  ["union U<T> { T a; } struct S { U a; }", "type-argument-count", "U"],
  ["union U<T> { a; U<vector<T>> b; }", "generic-expansion", "b"],
  ["union U<T> { optional<T> a; } struct S { U<optional<int>> u; }", "nested-optional", "u"],

  ["struct S { optional<optional<optional<int>>> a; }", "nested-optional", "optional<optional<int>>"],
  ["struct S { vector<optional<optional<int>>> a; }", "nested-optional", "optional<optional<int>>"],
  ["struct S(optional<optional<int>>);", "nested-optional", "optional<optional<int>>"],
  ["union U { optional<optional<int>> a; }", "nested-optional", "optional<optional<int>>"],
  ["interface I { f(optional<optional<int>> a); }", "nested-optional", "optional<optional<int>>"],
  ["struct B<T> { optional<optional<T>> a; } struct S { B<optional<int>> b; }", "nested-optional", "b"],

  ["struct S { @next(min=1) string a; }", "unsuitable-parameter", "min=1"],
  ["struct S { @next(max_len=1) array<int, 2> a; }", "unsuitable-parameter", "max_len=1"],
  ["struct S<T> { @next(max=1) T a; }", "unsuitable-parameter", "max=1"],
  ["struct S { @next(max=256) uint8 a; }", "out-of-range", "256"],
  ["struct S { @next(max=5) duration a; }", "type-mismatch", "5"],
  ["struct S { @next(min=2, max=1) int a; }", "empty-bounds", "a"],
  ["@next(max_len=2) type T = string; struct S { @next(min_len=3) optional<T> a; }", "empty-bounds", "a"],
  ["struct S { @next(max=1, default=2) optional<int> a; }", "out-of-bounds", "default=2"],
  ['@next(max_len=1) type T = string; const T A = "é";', "out-of-bounds", '"é"'],
  ["@inline @next(min=1) type N = int; const map<N, bool> A = {0: true};", "out-of-bounds", "{0: true}"],
  ["@next(max=1s) type A = duration; type B = A; const vector<B> C = [2s];", "out-of-bounds", "[2s]"],

  ["struct S { @next(delta) float32 a; }", "unsuitable-parameter", "delta"],
  ["struct S { @next(delta) optional<int> a; }", "unsuitable-parameter", "delta"],
  ["@next(delta) struct S { float64 a; }", "unsuitable-parameter", "delta"],
  ["@next(delta) struct S<T> { int a; }", "unsuitable-parameter", "delta"],
])("%s is %s", (source, code, text) => {
  expect(errorsOf(source)).toMatchObject([{ code, text }]);
});

test("annotations of a user's own with the new parameters' names mean nothing", () => {
  const struct = structOf('@reserved(1) @delta struct S { @min("x") @max_len(0) @delta float32 a; }');
  expect([struct.reserved, struct.fields[0].bounds, struct.fields[0].delta]).toEqual([[], null, false]);
});

test("a user's `result` and `void` hide the built-in ones", () => {
  const kinds = (source) => structOf(source).fields.flatMap(({ type }) => [type, ...type.args].map(({ kind }) => kind));
  expect(kinds("struct result; struct S { result a; }")).toEqual(["struct"]);
  expect(kinds("struct void; struct S { result<void, int> a; }")).toEqual(["result", "struct", "int"]);
  expect(kinds("const result = 1; struct S { result<void, int> a; }")).toEqual(["result", "void", "int"]);
});

test("`delta` on a struct takes its integers, and a field can stay out", () => {
  const { fields } = structOf(
    "type N = uint3; @next(delta) struct S { int a; N b; float32 c; optional<int> d; @next(delta=false) int e; time f; }",
  );
  expect(fields.filter(({ delta }) => delta).map(String)).toEqual(["a", "b"]);
});

test("a result or a generic union ends a recursion", () => {
  const { fields } = structOf("union U<T> { a; T b; } struct S { result<void, S> r; U<S> u; result<int, int> n; }");
  expect(fields.map(({ recursive }) => recursive)).toEqual([true, true, false]);
});

test("a bound may name a constant of the type that it bounds", () => {
  expect(codesOf("@next(max=Last) type Port = uint16; const Port Last = 9;")).toEqual([]);
});

test("a constant keeps the bounds of an alias from a package that is checked later", () => {
  expect(codesOf({ "a.next": "const z.N A = 10;", "z.next": "@next(max=9) type N = int;" })).toEqual(["out-of-bounds"]);
});

test("the model's JSON has the new constructs, and the bounds that an inline alias brings", () => {
  const project = modelOf(`@inline @next(max_len=2) type T = string;
    @open @next(reserved=[2], reserved_names=["old"])
    struct S { @next(delta, min=1) int a @1; result<void, T> b @3; }
    union U<A> { A a; }`);
  const { structs, unions } = modelToJson(project).packages[0].decls;
  expect(structs[0]).toMatchObject({ open: true, reserved: ["2"], reservedNames: ["old"] });
  expect(structs[0].fields).toMatchObject([
    { delta: true, bounds: { min: { value: "1" }, max: null } },
    { delta: false, bounds: null, type: { kind: "result", args: [{ kind: "void" }, { bounds: { maxLen: 2 } }] } },
  ]);
  expect(unions[0].typeParams).toEqual(["A"]);
  expect(declOf(project, "S").annotations.next.reserved.items.map(String)).toEqual(["2"]);
});
