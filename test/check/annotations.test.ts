import { NO_ANNOTATIONS } from "../../src/model";
import { errorsOf, modelOf, packageOf } from "./support";

test("custom annotations hold values and types, and merge", () => {
  const [struct, bare] = packageOf(`const N = 2; enum E { A; }
    @a(on, off=false, n=N * 2, s="x", f=0.5, d=1s, e=E.A, list=[1, 2]) @a(t=map<string, int>, u=Bare, v=int)
    @b("v") @__proto__(constructor) struct S {} struct Bare {}`).decls.structs;
  const { a, b } = struct.annotations;
  expect([a.on, a.off, a.n, a.s, b.value]).toEqual([true, false, 4n, "x", "v"]);
  expect([a.f, a.d, a.e, a.list].map((value) => `${value.type} ${value}`)).toEqual([
    ...["float32 0.5", "duration 1000000000", "p.E 0", "vector<int32> [1, 2]"],
  ]);
  expect([a.t, a.u, a.v].map((type) => type.kind)).toEqual(["map", "struct", "int"]);
  expect(Object.keys(struct.annotations)).toEqual(["a", "b", "__proto__"]);
  expect(bare.annotations).toBe(NO_ANNOTATIONS);
});

test.each([
  ["@deprecated", { message: "", since: "" }, true],
  ['@deprecated("why")', { message: "why", since: "" }, "why"],
  ['@deprecated(message="why", since="2")', { message: "why", since: "2" }, "why"],
  ['@next(deprecated="why") @deprecated(since="2")', { message: "why", since: "2" }, "why"],
  ["@next(deprecated=false)", null, false],
])("%s", (annotations, deprecated, parameter) => {
  const [struct] = packageOf(`${annotations} struct S {}`).decls.structs;
  expect([struct.deprecated, struct.annotations.next.deprecated]).toEqual([deprecated, parameter]);
});

test("defaults have the field's type, inside any optional", () => {
  const { fields } = packageOf(`enum E { A; B; } type M = optional<uint8>; struct S {
    @next(default=B) @optional E e; @next(default=0) M m; @next(default=1) float64 f; @next(default=[A]) set<E> s;
    @next(default=false) bool b; @varint optional<uint16> v; }`).decls.structs[0];
  expect(fields.map((field) => field.default && `${field.default.type} ${field.default}`)).toEqual([
    ...["p.E 1", "uint8 0", "float64 1", "set<p.E> [0]", "bool false", null],
  ]);
  expect({ ...fields[0].annotations.next }).toEqual({ optional: true, default: fields[0].default });
  expect(fields[5].annotations.next.varint).toBe(true);
});

test("docs and comments", () => {
  const owner = packageOf("// Of p.\npackage p;\n/// Of S.\nstruct S {\n int a; // Of a.\n}");
  const [struct] = owner.decls.structs;
  expect([owner.doc, owner.file.doc, struct.doc, struct.fields[0].comment].map(String)).toEqual([
    ...["Of p.", "Of p.", "Of S.", "Of a."],
  ]);
});

test("a package has the annotations of all its files, which must agree", () => {
  const a = '@next(x_package="one", y_package="same") package p;';
  const [owner] = modelOf({ "a.next": a, "b.next": '@next(y_package="same") @deprecated package p;' }).packages;
  expect({ ...owner.annotations.next }).toEqual({ x_package: "one", y_package: "same", deprecated: true });
  expect(owner.deprecated).not.toBeNull();
  expect(errorsOf({ "a.next": a, "b.next": '@next(x_package="two") package p;' })).toMatchObject([
    { code: "duplicate-parameter", path: "b.next", related: ["a.next:1:7"] },
  ]);
});

test.each([
  ['@next(avaliable="a") struct S {}', "unknown-parameter", "available"],
  ['@next(my_lang_pakage="a") package p;', "unknown-parameter", "my_lang_package"],
  ['@next(goPackage="a") package p;', "unknown-parameter", "go_package"],
  ['@deprecated(mesage="a") struct S {}', "unknown-parameter", "message"],
  ['@next("a") struct S {}', "unknown-parameter"],
  ["struct S { @optional(very) int a; }", "unknown-parameter"],
  ['@next(x_package="a") struct S {}', "misplaced-parameter"],
  ['@next(x_alias="a") const C = 1;', "misplaced-parameter"],
  ["@flags struct S {}", "misplaced-parameter"],
  ["union U { @optional int a; }", "misplaced-parameter"],
  ["interface I { f(@next(error) int a); }", "misplaced-parameter"],
  ["@a(x=1) @a(x=1) struct S {}", "duplicate-parameter"],
  ['@deprecated("a", message="b") struct S {}', "duplicate-parameter"],
  ["struct S { @optional @next(optional=false) int a; }", "duplicate-parameter"],
  ["@next(x_name=1) struct S {}", "invalid-parameter-value"],
  ['@next(x_name="") struct S {}', "invalid-parameter-value"],
  ["@next(available) struct S {}", "invalid-parameter-value"],
  ['struct S { @next(optional="yes") int a; }', "invalid-parameter-value"],
  ["@deprecated(since=2) struct S {}", "invalid-parameter-value"],
  ['@next(available="a, b") struct S {}', "invalid-availability"],
  ["@a(x=Nope) struct S {}", "unknown-name"],
  ["struct S { @next(default=256) uint8 a; }", "out-of-range"],
  ["struct S { @next(default=1) time a; }", "invalid-constant-type"],
  ["struct S { @next(default=1) Nope a; }", "unknown-type"],
  ["enum E { Red; } struct S { @next(default=Rde) E a; }", "unknown-name", "Red"],
  ["struct S { @varint int a; }", "unsuitable-parameter"],
  ["struct S { @zigzag int8 a; }", "unsuitable-parameter"],
  ['@inline @next(x_alias="a") type T = int;', "unsuitable-parameter"],
  ['struct S { @next(json_name="b") int a; int b; }', "duplicate-json-name"],
])("%s is %s", (...[source, code, replacement]) => {
  expect(errorsOf(source).map((error) => [error.code, error.replacement])).toEqual([[code, replacement]]);
});
