import { workspace } from "../support/workspace";
import { checkFolder, codesOf, constantsOf, errorsOf, modelOf } from "./support";

const LIB = { "net/limits.next": "const Port = 80; enum Mode { Fast = 3; }" };

test.each([
  'import "./net/limits.next"; const X = limits.Port;',
  'import "./net/limits.next" as l; const X = l.Port;',
  "import net.limits; const X = limits.Port;",
  "import net; const X = net.limits.Port;",
  "import net.limits; const limits = 1; const X = limits.Port * limits;",
  "import net.limits; use limits.Port; const X = Port;",
  "const X = net.limits.Port;",
  "const net = 1; const X = net.limits.Port;",
  "use net.limits; const X = limits.Port;",
  "use net.limits.Port as P; const X = P;",
  "use net.limits.Port; use net.limits.{Port, Mode}; const X = Port + Mode.Fast - 3;",
  "use net.limits.Port; mod inner { const X = Port; }",
])("%s", (source) => {
  expect(constantsOf({ ...LIB, "main.next": source }).X).toBe("int32 80");
});

test("the files of a package share their names, but not what they import", () => {
  const files = { ...LIB, "b.next": "package p; use net.limits.Port; const B = A; const C = 1;" };
  expect(constantsOf({ ...files, "a.next": "package p; const A = C;" }).B).toBe("int32 1");
  expect(codesOf({ ...files, "a.next": "package p; const A = Port;" })).toEqual(["unknown-name"]);
});

test("declarations are numbered across the package's files, which are sorted by name", () => {
  const [owner] = modelOf({
    "x/b.next": "package p; struct B1 {} struct B2 {}",
    "y/a.next": "package p; struct A { B2 b; }",
  }).packages;
  expect(owner.files.map((file) => `${file.path}: ${file.decls.structs}`)).toEqual(["y/a.next: A", "x/b.next: B1,B2"]);
  expect(owner.decls.structs.map((decl) => `${decl}${decl.index}${decl.isLast}`)).toEqual([
    ...["A0false", "B11false", "B22true"],
  ]);
  expect(owner.decls.list.map(String)).toEqual(["B2", "A", "B1"]);
});

test("files without a package line see the names in their folder that only one has", () => {
  const files = { "d/a.next": "const A = 1; const Both = 1;", "d/b.next": "const Both = 2; const Own = Both;" };
  expect(constantsOf({ ...files, "d/c.next": "const X = A;" })).toMatchObject({ X: "int32 1", Own: "int32 2" });
  expect(errorsOf({ ...files, "d/c.next": "const X = Both;" })).toMatchObject([
    { code: "ambiguous-name", hint: "write `d.a.Both` or `d.b.Both`", related: ["d/a.next:1:20", "d/b.next:1:7"] },
  ]);
  expect(codesOf({ ...files, "c.next": "const X = A;" })).toEqual(["unknown-name"]);
  expect(codesOf({ ...files, "d/c.next": "package c; const X = A;" })).toEqual(["unknown-name"]);
});

test("a mod is a package that sees the names around it", () => {
  const project = modelOf(`const N = 1; mod a { const N = 2; mod deep { const X = N + b.Y; } }
    mod b { const Y = N; } @note mod b { const Z = Y; }`);
  expect(project.packages.map((owner) => `${owner}: ${owner.files} ${owner.decls.consts.map((c) => c.value)}`)).toEqual(
    [...["p: p 1", "p.a: a 2", "p.b: b 1,1", "p.a.deep: deep 3"]],
  );
});

test("a diamond has each package once, dependencies first, with its imports", () => {
  const folder = workspace({
    "top.next": 'package top; import "./left.next"; import "./right.next"; struct T { left.L l; base.B b; }',
    "left.next": 'package left; import "./z/base.next"; struct L { base.B b; }',
    "right.next": 'package right; import "./z/../z/base.next"; use left.L;',
    "z/base.next": "package base; struct B {}",
  });
  const { project, errors } = checkFolder(folder, ["top.next"]);
  expect(errors).toEqual([]);
  expect(project.packages.map((each) => `${each} ${each.imported} ${each.imports.map((i) => i.path)}`)).toEqual([
    "base true ",
    "left true ./z/base.next",
    "right true ./z/../z/base.next",
    "top false ./left.next,./right.next,base",
  ]);
});

test("an inline alias brings the packages of what it names", () => {
  const project = modelOf({ "a.next": "struct A {}", "b.next": "@inline type B = A;", "c.next": "type C = B;" });
  expect(project.packages[2].imports.map((each) => each.target.name)).toEqual(["b", "a"]);
});

test("a cycle between packages is one error that shows it", () => {
  const files = { "a.next": "struct A { b.B b; }", "b.next": "import c; struct B {}", "c.next": "type C = a.A;" };
  expect(errorsOf(files)).toMatchObject([
    { message: "packages depend on each other: a → b → c → a", related: ["b.next:1:8", "c.next:1:10"] },
  ]);
  const mutual = { "a.next": 'package p; import "./b.next";', "b.next": 'package p; import "./a.next";' };
  expect(errorsOf(mutual)).toEqual([]);
});

test.each([
  ["const X = Port;", "unknown-name", "net.limits.Port"],
  ["const X = limits.Port;", "unknown-name", "net.limits"],
  ["const X = net.limit.Port;", "unknown-name", "limits"],
  ["const X = net.limits.Mode.Fats;", "unknown-name", "Fast"],
  ["use net.limits.Mode; const X = Fast;", "unknown-name", "Mode.Fast"],
  ["type X = net.limits.Mod;", "unknown-type", "Mode"],
  ["use net.limits.Prot; const X = Prot;", "unknown-name", "Port"],
  ["use net.limits.{Prot}; const X = Prot;", "unknown-name", "Port"],
  ["use nowhere.{A, B}; const X = A + B;", "unknown-name"],
  ["use net.limits.Port; const Port = 1;", "import-collision"],
  ["import net.limits; use net.limits.Port as limits;", "import-collision"],
  ["mod a {} const a = 1;", "duplicate-name"],
  ["type X = net.limits;", "not-a-type"],
])("%s is %s", (...[source, code, replacement]) => {
  const errors = errorsOf({ ...LIB, "main.next": source });
  expect(errors.map((error) => [error.code, error.replacement])).toEqual([[code, replacement]]);
});

test("what a missing or unreadable file would have declared is not missed as well", () => {
  expect(errorsOf('import "./gone.next"; struct S { gone.A a; other.B b; }')).toMatchObject([
    { text: '"./gone.next"' },
  ]);
  const folder = workspace({
    "bad.next": Uint8Array.of(0x2f, 0x2f, 0xe9, 0x0a),
    "main.next": "import bad; use bad.B; struct S { bad.A a; B b; }",
  });
  expect(checkFolder(folder).errors).toMatchObject([{ path: "bad.next" }]);
});
