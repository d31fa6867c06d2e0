import { errorsOf, packageOf } from "./support";

test.each([
  ["enum E { A = iota; B; C = 10; D; F = 1 << iota; G; }", "int32: 0 1 10 11 1 2"],
  ["enum E { A; B; C = -5; D; }", "int32: 0 1 -5 -4"],
  ["enum E { A = C + 1; B; C = 5; }", "int32: 6 7 5"],
  ["enum E { A = 2147483647; B; }", "int64: 2147483647 2147483648"],
  ["enum E { A = 1 << 63; }", "uint64: 9223372036854775808"],
  ["enum E : uint3 { A = 7.0; }", "uint3: 7"],
  ["type T = int8; @next(type=T) enum E { A; }", "int8: 0"],
  ["enum E { A = 1; B = 0.5; }", "float32: 1 0.5"],
  ["enum E { A = 16777217; B = 0.5; }", "float64: 16777217 0.5"],
  ["enum E { A = iota * 0.1; B; C; }", "float64: 0 0.1 0.2"],
  ['enum E { A = sprint("v", iota); B; }', "string: v0 v1"],
  ['enum E : string { A; B = "b"; C; }', "string: A b C"],
  ["const Max = 3; enum E { Max = Max; Next; }", "int32: 3 4"],
  ["const X = E.B; enum E { A = X + 1; B = 1; }", "int32: 2 1"],
  ["@note(first=E.A) enum E { @note(next=B) A; B; }", "int32: 0 1"],
])("%s", (source, expected) => {
  const [{ memberType, members }] = packageOf(source).decls.enums;
  expect(`${memberType}: ${members.map((member) => member.value).join(" ")}`).toBe(expected);
});

test("what the model says of an enum", () => {
  const [plain, backed] = packageOf("enum E { A; B = 0; C = A; } @flags @open enum F : uint8 { A = 1; }").decls.enums;
  expect(plain.members.map((member) => `${member.aliasOf} ${member.index} ${member.isLast}`)).toEqual([
    ...["null 0 false", "A 1 false", "A 2 true"],
  ]);
  expect([plain.backed, plain.flags, plain.open]).toEqual([false, false, false]);
  expect([backed.backed, backed.flags, backed.open]).toEqual([true, true, true]);
});

test.each([
  ["enum E {}", "empty-declaration", "E"],
  ["enum E { A; A; }", "duplicate-name", "A"],
  ["enum E : uint8 { A = 255; B; C; }", "out-of-range", "B"],
  ["enum E { A = (1 << 64) - 1; B; C; }", "out-of-range", "B"],
  ["enum E { A = -1; B = 1 << 63; }", "out-of-range", "1 << 63"],
  ["enum E { A = 1 / 0 + iota; B; C; }", "division-by-zero", "/"],
  ['enum E { A = 1; B = "b"; }', "mixed-enum", '"b"'],
  ['enum E { A = "a"; B = 1; C; }', "mixed-enum", "1"],
  ["enum E { A = 1.5; B; }", "missing-enum-value", "B"],
  ['enum E { A; B = "b"; }', "missing-enum-value", "A"],
  ["enum E { A = true; B; }", "invalid-enum-value", "true"],
  ["enum E { A = 1s; }", "invalid-enum-value", "1s"],
  ["enum E : string { A = 1; }", "type-mismatch", "1"],
  ["enum E : bool { A; B; }", "invalid-backing-type", "bool"],
  ["enum E : E { A; }", "invalid-backing-type", "E"],
  ["@next(type=int8) enum E : uint8 { A; }", "duplicate-parameter", "int8"],
  ["@next(type=u8) enum E { A; }", "unknown-type", "u8"],
  ['@next(type="int8") enum E { A; }', "invalid-parameter-value", '"int8"'],
  ["@flags enum E : string { A; }", "unsuitable-parameter", "@flags"],
  ["@next(open) enum E { A = 0.5; }", "unsuitable-parameter", "open"],
  ["@flags enum E { A = -1; }", "negative-flag", "A"],
  ["enum E { A = B; B; }", "constant-cycle", "A"],
])("%s is %s", (source, code, text) => {
  expect(errorsOf(source)).toMatchObject([{ code, text }]);
});
