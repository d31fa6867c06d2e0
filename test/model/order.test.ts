import { definitionOrder, primitiveType, substitute } from "../../src/model";
import { packageOf } from "../check/support";

test.each([
  ["interface I {} union U { a; } struct S {} type A = int; enum E { X; } const C = 1;", "C E A S U I"],
  ["struct A { array<optional<C>, 2> c; } struct B {} struct C {}", "C A B"],
  ["const A First = X; const Second = 1; type A = E; enum E { X; }", "E A First Second"],
  ["struct A { vector<B> b; } struct B {}", "B A"],
  ["struct A { vector<B> b; } struct B { A a; }", "A B"],
  ["struct B { A a; } struct A { vector<B> b; }", "A B"],
  ["struct A { B b; } struct B { optional<A> a; }", "B A"],
  ["type N = S; struct S {}", "S N"],
  ["struct A { M next; } type M = optional<A>;", "M A"],
  ["type M = array<optional<B>, 2>; struct B { A a; } struct A { M m; }", "M A B"],
  ["type N = B; struct A { N n; } struct B { vector<N> all; }", "N B A"],
  ["struct S { U u; } union U { S s; T t; } struct T {}", "T U S"],
  ["struct A { Id<B> b; } struct B { vector<A> a; } struct Id<T> { T v; }", "Id B A"],
  ["struct A { Bag<B> b; } struct B { A a; } struct Bag<T> { vector<T> v; }", "Bag A B"],
])("%s is in the order %s", (source, expected) => {
  const { list } = packageOf(source).decls;
  expect(list.join(" ")).toBe(expected);
  expect(definitionOrder(list.toReversed()).join(" ")).toBe(expected);
});

test("declarations that are left out hold nothing up", () => {
  const [a, b] = packageOf("struct A { C c; } struct B {} struct C {}").decls.structs;
  expect(definitionOrder([b, a]).join(" ")).toBe("A B");
});

test("substitute puts arguments in place of parameters, and leaves other types as they are", () => {
  const [generic] = packageOf("struct G<A, B> { map<int, array<G<B, A>, 2>> m; vector<int> v; }").decls.structs;
  const args = [primitiveType("bool"), primitiveType("string")];
  const [changed, same] = generic.fields.map((field) => substitute(field.type, generic, args));
  expect(String(changed)).toBe("map<int, array<p.G<string, bool>, 2>>");
  expect(same).toBe(generic.fields[1].type);
});
