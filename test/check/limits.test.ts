import { workspace } from "../support/workspace";
import { checkFolder, codesOf, constantsOf, errorsOf, packageOf, repeat } from "./support";

const LONG = 50_000;

test("a long chain of constants, each used before it is declared", () => {
  const source = `${repeat(LONG, (i) => `const C${i} = C${i + 1} + 1;`)} const C${LONG} = 0;`;
  expect(constantsOf(source).C0).toBe(`int32 ${LONG}`);
});

test("a long sum of later constants", () => {
  const source = `const Sum = ${repeat(LONG, (i) => `C${i}`, "+")}; ${repeat(LONG, (i) => `const C${i} = 1;`)}`;
  expect(constantsOf(source).Sum).toBe(`int32 ${LONG}`);
});

test("a chain of deeply nested expressions", () => {
  const nested = (i: number) => `const C${i} = ${"abs(".repeat(250)}C${i + 1}${")".repeat(250)};`;
  expect(constantsOf(`${repeat(100, nested)} const C100 = -1;`).C0).toBe("int32 1");
});

test("a fault in a long chain is told once", () => {
  const source = `${repeat(1000, (i) => `const C${i} = ${i === 3 ? "Nope + 1 / 0 +" : ""} C${i + 1};`)} const C1000 = 0;`;
  expect(codesOf(source)).toEqual(["unknown-name", "division-by-zero"]);
});

test("a long cycle is shown in short", () => {
  const errors = errorsOf(repeat(LONG, (i) => `const C${i} = C${(i + 1) % LONG};`));
  expect(errors).toMatchObject([{ message: expect.stringMatching(/C6 → … 49,992 more … → C49999 → C0$/) }]);
});

test("the last member of a long enum, asked for first", () => {
  expect(constantsOf(`const X = E.M${LONG - 1}; enum E { ${repeat(LONG, (i) => `M${i};`)} }`).X).toBe("int32 49999");
});

test("long chains of aliases and of structs", () => {
  const aliases = `${repeat(LONG, (i) => `type A${i} = A${i + 1};`)} type A${LONG} = int;`;
  expect(packageOf(aliases).decls.list[0].name).toBe(`A${LONG}`);
  const structs = `${repeat(LONG, (i) => `struct S${i} { S${i + 1} s; }`)} struct S${LONG} { optional<S0> s; }`;
  expect(packageOf(structs).decls.list[0].name).toBe(`S${LONG}`);
});

test("2,000 files that import each other in a line", () => {
  const file = (i: number) => [`f${i}.next`, `package f${i}; import "./f${i + 1}.next"; const N = f${i + 1}.N + 1;`];
  const files = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => file(i)));
  const { project, errors } = checkFolder(workspace({ ...files, "f2000.next": "const N = 0;" }), ["f0.next"]);
  expect(errors).toEqual([]);
  expect(project.packages.at(-1).decls.consts[0].value.scalar).toBe(2000n);
});

test("thousands of unknown names are each told", () => {
  expect(errorsOf(repeat(5000, (i) => `struct S${i} { T${i} t; }`))).toHaveLength(5000);
});

const nestedAliases = (count: number) => `type A0 = int; ${repeat(count, (i) => `type A${i + 1} = vector<A${i}>;`)}`;
const nestedGenerics = (count: number) =>
  `type T = G1<int>; ${repeat(count - 1, (i) => `struct G${i + 1}<T> { G${i + 2}<T> g; }`)} struct G${count}<T> {}`;

test("just within the limits", () => {
  expect(errorsOf(`${nestedAliases(256)} ${nestedGenerics(256)} type Long = array<int, 1 << 24>;`)).toEqual([]);
});

test.each([
  ["array length", "type T = array<int, (1 << 24) + 1>;", "16,777,216"],
  ["depth through aliases", nestedAliases(300), "256 levels"],
  ["depth of generics", nestedGenerics(257), "256 levels"],
  ["a long chain of generics", nestedGenerics(10_000), "256 levels"],
  [
    "aliases that double",
    `struct P<A, B> {} type A0 = int; ${repeat(60, (i) => `@inline type A${i + 1} = P<A${i}, A${i}>;`)}`,
    "65,536 parts",
  ],
  [
    "generics that double",
    `type T = G0<int>; struct G60<T> {}
    ${repeat(60, (i) => `struct G${i}<T> { G${i + 1}<vector<T>> a; G${i + 1}<array<T, 2>> b; }`)}`,
    "65,536 uses",
  ],
  ["strings that double", `const S0 = "ab"; ${repeat(60, (i) => `const S${i + 1} = S${i} + S${i};`)}`, "16 MiB"],
  [
    "lists that double",
    `type T0 = int; const T0 L0 = 1;
    ${repeat(60, (i) => `type T${i + 1} = vector<T${i}>; const T${i + 1} L${i + 1} = [L${i}, L${i}];`)}`,
    "16 MiB",
  ],
  ["fields", `struct S { ${repeat(65_536, (i) => `int f${i};`)} }`, "65535"],
])("past the limit on %s", (_, source, limit) => {
  expect(errorsOf(source)).toMatchObject([{ message: expect.stringContaining(limit) }]);
});
