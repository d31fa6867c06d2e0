import { check, codesOf, constantsOf, errorsOf, packageOf } from "./support";

test("an untyped constant takes the first type that holds it", () => {
  const source = `const A = 1; const B = 1 << 31; const C = 1 << 63; const D = 0.5; const E = 0.1;
    const F = "a"; const G = 1 < 2; const H = 2ms; const I = 50%; const J = 'a';`;
  expect(constantsOf(source)).toEqual({
    ...{ A: "int32 1", B: "int64 2147483648", C: "uint64 9223372036854775808", D: "float32 0.5", E: "float64 0.1" },
    ...{ F: "string a", G: "bool true", H: "duration 2000000", I: "float64 0.5", J: "int32 97" },
  });
});

test("an untyped constant stays exact, and a typed one is its rounded value", () => {
  const source = "const A = 0.1; const float32 B = 0.1; const SameA = A * 3 == 0.3; const SameB = B == 0.1;";
  expect(constantsOf(source)).toMatchObject({ SameA: "bool true", SameB: "bool false" });
});

test("zero, false and the empty string are values like any other", () => {
  const source = `const A = 0; const B = false; const C = ""; const int D = A; const bool E = B; const F = C + C;
    const vector<bool> G = [B];`;
  expect(constantsOf(source)).toMatchObject({ D: "int 0", E: "bool false", F: "string ", G: "vector<bool> [false]" });
});

test("typed constants and collections", () => {
  const source = `type Port = uint16; enum Level { Low; High; }
    const Port P = 80.0; const float64 F = 3; const set<Level> S = [High, Level.Low];
    const map<Level, vector<Port>> M = {High: [P, P + 1], Low: []};
    const vector<int> V = [1, 2]; const array<float32, 2> A = V; const Copy = V;
    const N = len(V) + len(M) + len([1, "a", true]);`;
  expect(constantsOf(source)).toEqual({
    ...{ P: "p.Port 80", F: "float64 3", S: "set<p.Level> [1, 0]" },
    ...{ M: "map<p.Level, vector<p.Port>> {1: [80, 81], 0: []}", V: "vector<int> [1, 2]" },
    ...{ A: "array<float32, 2> [1, 2]", Copy: "vector<int> [1, 2]", N: "int32 7" },
  });
});

test("a constant of an enum type knows its member, and an untyped one does not", () => {
  const { decls } = packageOf(`@flags enum F { A = 1; Same = 1; B = 2; C = 4; BC = 6; } type G = F;
    const F Bare = Same; const G Full = G.B; const F Again = Bare; const F Mix = A | B; const F Named = B | C;
    const F None = 0; const Plain = F.B;`);
  expect(decls.consts.map(({ type, value }) => `${type} ${value} ${value.member}`)).toEqual([
    ...["p.F 1 Same", "p.G 2 B", "p.F 1 Same", "p.F 3 null", "p.F 6 BC", "p.F 0 null", "int32 2 null"],
  ]);
});

test.each([
  ["const uint8 N = 256;", "out-of-range", "256"],
  ["const int N = 1.5;", "type-mismatch", "1.5"],
  ["const vector<int> N = 1;", "type-mismatch", "1"],
  ["const int N = [1];", "type-mismatch", "[1]"],
  ["const set<int> N = {};", "type-mismatch", "{}"],
  ["const vector<uint8> N = [1, 300];", "out-of-range", "300"],
  ["const vector<int> A = [300, 400]; const vector<int8> B = A;", "out-of-range", "A"],
  ["const array<int, 1> N = [1, 2];", "length-mismatch", "[1, 2]"],
  ["const set<int> N = [2, 1 + 1];", "duplicate-key", "1 + 1"],
  ["enum E { A = 1; B = 1; } const map<E, int> N = {A: 1, B: 2};", "duplicate-key", "B"],
  ["const N = [1];", "untyped-collection", "[1]"],
  ["const vector<int> A = [1]; const B = A + 1;", "unexpected-collection", "A"],
  ['const bytes N = "a";', "invalid-constant-type", "bytes"],
  ["const vector<time> N = [];", "invalid-constant-type", "vector<time>"],
  ["const optional<int> N = 1;", "invalid-constant-type", "optional<int>"],
  ["struct S {} const S N = 1;", "invalid-constant-type", "S"],
  ["enum E { A; } const E N = 7;", "type-mismatch", "7"],
  ["enum E { A; } enum F { A; } const E N = F.A;", "type-mismatch", "F.A"],
  ["enum E { A = 1; B; } const E N = A | B;", "type-mismatch", "A | B"],
  ["@flags enum E { A = 1; } const E N = 2;", "type-mismatch", "2"],
  ["const N = iota;", "misplaced-iota", "iota"],
  ["struct S {} const N = S;", "not-a-value", "S"],
  ["const N = int;", "not-a-value", "int"],
  ["const N = lem(1);", "unknown-function", "lem(1)"],
  ["assert(1);", "invalid-argument", "1"],
  ["assert_eq(1);", "argument-count", "assert_eq(1)"],
  ["asert(true);", "unknown-statement", "asert"],
])("%s is %s", (source, code, text) => {
  expect(errorsOf(source)).toMatchObject([{ code, text }]);
});

test("a cycle is shown once, and what uses it is silent", () => {
  expect(errorsOf("const D = B; const A = B + B;\nconst B = E.M; enum E { M = A; N; }")).toMatchObject([
    { message: "`A` needs its own value: A → B → E.M → A", related: ["p.next:2:7", "p.next:2:25"] },
  ]);
});

test("independent faults in one expression are all told", () => {
  expect(codesOf("const A = X + 1 / 0 + max(Y, 1);")).toEqual(["unknown-name", "division-by-zero", "unknown-name"]);
});

test("a failed statement shows its values and message", () => {
  const errors = errorsOf('assert_lt(2, 1, "too ", "big"); assert(false); error("stop: ", 1); assert_ne("a", "b");');
  expect(errors.map((error) => error.message)).toEqual([
    ...["assertion failed: expected 2 < 1: too big", "assertion failed", "stop: 1"],
  ]);
});

test("print and getenv", () => {
  const printed: string[] = [];
  const print = (text: string) => printed.push(text);
  check('print(getenv("N", 1) + 1, 2); printf("%03d", 7);', { env: { N: "41" }, print });
  expect(printed).toEqual(["42 2", "007"]);
});
