import fc from "fast-check";
import { binary, Fraction, fromScalar, integerRange, naturalType, parseNumber as number } from "../../src/constant";
import { textOf, toScalar, toValue } from "../../src/constant";
import { primitiveType as type } from "../../src/model";
import { faultOf, SEEDED } from "./support";

test.each([
  ["int", -2147483648n, 2147483647n],
  ["byte", 0n, 255n],
  ["uint1", 0n, 1n],
  ["int2", -2n, 1n],
  ["int64", -9223372036854775808n, 9223372036854775807n],
  ["uint64", 0n, 18446744073709551615n],
])("%s holds its range and no more", (kind, min, max) => {
  expect(integerRange(type(kind))).toEqual({ min, max });
  expect([toScalar(min, type(kind)), toScalar(max, type(kind))]).toEqual([min, max]);
  for (const outside of [min - 1n, max + 1n]) {
    expect(faultOf(() => toScalar(outside, type(kind))).message).toContain(`${min} to ${max}`);
  }
});

test.each([
  ["2147483647", "int32"],
  ["2147483648", "int64"],
  ["9223372036854775808", "uint64"],
  ["3000.0", "float32"],
  ["0x1p-149", "float32"],
  ["0x1p-150", "float64"],
  ["0x1p128", "float64"],
  ["16777217.0", "float64"],
  ["0.1", "float64"],
  ["50%", "float64"],
  ["1s", "duration"],
])("an untyped %s is %s", (raw, kind) => {
  expect(naturalType(number(raw)).kind).toBe(kind);
});

test("a float64 is the one that the JavaScript parser gives", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -323, max: 288 }), (digits, exponent) => {
      expect(toScalar(number(`${digits}e${exponent}`), type("float64"))).toBe(Number(`${digits}e${exponent}`));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test("between two neighbouring float32s, the nearer wins and a tie goes to the even one", () => {
  const float32 = (bits: number) => new Float32Array(Uint32Array.of(bits).buffer)[0];
  const exact = (bits: number) => fromScalar(float32(bits), type("float32"));
  // So small that rounding to float64 first would make a tie of it.
  const nudge = Fraction.of(1n, 1n << 400n);
  fc.assert(
    fc.property(fc.oneof(fc.integer({ min: 1, max: 1 << 24 }), fc.integer({ min: 1, max: 0x7f7ffffe })), (bits) => {
      const middle = binary("/", binary("+", exact(bits), exact(bits + 1)), 2n);
      const rounded = [binary("-", middle, nudge), middle, binary("+", middle, nudge)].map((value) =>
        toScalar(value, type("float32")),
      );
      expect(rounded).toEqual([bits, bits + (bits % 2), bits + 1].map(float32));
    }),
    SEEDED,
  );
});

test("the ends of the float types are reached", () => {
  expect(toValue(number("5e-324")).scalar).toBe(Number.MIN_VALUE);
  expect(toValue(number("1.7976931348623158e308")).scalar).toBe(Number.MAX_VALUE);
  expect(toScalar(number("3.4028235e38"), type("float32"))).toBe(2 ** 128 - 2 ** 104);
});

test("numbers cross between integer and float types where nothing is cut off", () => {
  expect([toScalar(3n, type("float32")), toScalar(number("1e3"), type("int16"))]).toEqual([3, 1000n]);
});

test("a duration is rounded to nanoseconds", () => {
  expect(toValue(binary("/", number("2s"), 3n)).scalar).toBe(666_666_667n);
});

test("a checked constant prints as its own type does", () => {
  expect(textOf(fromScalar(Math.fround(0.1), type("float32")))).toBe("0.1");
  expect(textOf(fromScalar(1_500_000n, type("duration")))).toBe("1.5ms");
});

test.each([
  ["1e400", "float64", "out-of-range", "1e400 does not fit"],
  ["1.7976931348623159e308", "float64", "out-of-range", "1.79769e308"],
  ["2e-324", "float64", "out-of-range", "2e-324 does not fit"],
  ["3.4028236e38", "float32", "out-of-range", "3.4028235e+38"],
  ["20000w", "duration", "out-of-range", "292 years"],
  ["1.5", "int", "type-mismatch", "not whole"],
  ["30s", "int", "type-mismatch", "the duration 30s"],
  ["30", "duration", "type-mismatch", "the integer 30"],
  ["1", "bool", "type-mismatch", "`bool`"],
])("%s is no %s", (raw, kind, code, words) => {
  expect(faultOf(() => toScalar(number(raw), type(kind)))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
