import fc from "fast-check";
import { binary, Fraction, naturalType, parseNumber as number, textOf, toValue, unary } from "../../src/constant";
import { faultOf, SEEDED } from "./support";

const integer = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(1n << 300n), 1n << 300n));
const nonZero = integer.filter((value) => value !== 0n);

test("integer operators agree with BigInt", () => {
  fc.assert(
    fc.property(integer, nonZero, fc.bigInt(0n, 400n), (a, b, count) => {
      const expected = {
        ...{ "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b },
        ...{ "&": a & b, "|": a | b, "^": a ^ b, "&^": a - (a & b) },
        ...{ "==": a === b, "!=": a !== b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b },
      };
      for (const [operator, value] of Object.entries(expected)) expect(binary(operator, a, b)).toBe(value);
      expect([binary("<<", a, count), binary(">>", a, count)]).toEqual([a * 2n ** count, a >> count]);
      expect([unary("-", a), unary("+", a), unary("^", a)]).toEqual([0n - a, a, -1n - a]);
    }),
    SEEDED,
  );
});

test("fractions agree with cross-multiplication, and stay in lowest terms", () => {
  fc.assert(
    fc.property(integer, nonZero, nonZero, nonZero, (a, b, c, d) => {
      const [left, right] = [Fraction.of(a, b), Fraction.of(c, d)];
      expect(binary("+", left, right)).toEqual(Fraction.of(a * d + c * b, b * d));
      expect(binary("-", left, right)).toEqual(Fraction.of(a * d - c * b, b * d));
      expect(binary("*", left, right)).toEqual(Fraction.of(a * c, b * d));
      expect(binary("/", left, right)).toEqual(Fraction.of(a * d, b * c));
      expect(binary("<", left, right)).toBe((a * d - c * b) * b * d < 0n);
    }),
    SEEDED,
  );
});

test("arithmetic is exact", () => {
  expect(binary("==", binary("+", number("0.1"), number("0.2")), number("0.3"))).toBe(true);
  expect(binary("==", binary("*", binary("/", number("1s"), 3n), 3n), number("1s"))).toBe(true);
  expect(binary("==", number("16.0"), 16n)).toBe(true);
  expect(textOf(binary("/", 7n, number("2.0")))).toBe("3.5");
});

test("a percentage stays float64 through arithmetic", () => {
  expect(naturalType(number("0.5")).kind).toBe("float32");
  expect(naturalType(unary("-", binary("*", number("25%"), 2n))).kind).toBe("float64");
  expect(toValue(binary("-", number("100%"), number("5%"))).scalar).toBe(0.95);
});

test("durations add, scale and compare", () => {
  expect(textOf(binary("+", number("1m"), number("30s")))).toBe("1m30s");
  expect(textOf(binary("*", number("1.5"), unary("-", number("1s"))))).toBe("-1.5s");
  expect(binary(">", number("1h"), number("59m"))).toBe(true);
});

test("strings join, and compare by their UTF-8", () => {
  expect(binary("+", "a", "b")).toBe("ab");
  expect(binary("<", "\uff5e", "😀")).toBe(true);
});

test("bools combine", () => {
  const results = [binary("&&", true, false), binary("||", false, true), binary("!=", true, true), unary("!", false)];
  expect(results).toEqual([false, true, false, true]);
});

test.each([
  ["+", "a", 1n, "invalid-operands"],
  ["==", true, 1n, "invalid-operands"],
  ["<", true, false, "invalid-operands"],
  ["||", true, 1n, "invalid-operands"],
  ["%", number("1.5"), 1n, "invalid-operands"],
  ["+", number("1s"), 1n, "invalid-operands"],
  ["*", number("1s"), number("1s"), "invalid-operands"],
  ["/", 1n, number("1s"), "invalid-operands"],
  ["/", 1n, 0n, "division-by-zero"],
  ["%", 1n, 0n, "division-by-zero"],
  ["/", number("1s"), number("0.0"), "division-by-zero"],
  ["<<", 1n, -1n, "negative-shift"],
  ["<<", 1n, 1n << 40n, "number-too-large"],
  ["<<", 1n, 8192n, "number-too-large"],
  ["*", number("1e-2000"), number("1e-2000"), "number-too-large"],
])("fault %#: %s", (operator, left, right, code) => {
  expect(faultOf(() => binary(operator, left, right)).code).toBe(code);
});

test("what stays within the limits has a value", () => {
  expect(binary("<<", 1n, 8191n)).toBe(2n ** 8191n);
  expect([binary("<<", 0n, 1n << 40n), binary(">>", 5n, 1n << 40n), binary(">>", -5n, 1n << 40n)]).toEqual([
    0n,
    0n,
    -1n,
  ]);
});

test("a string may not grow past 16 MiB", () => {
  const half = "x".repeat(1 << 23);
  const whole = binary("+", half, half);
  expect(toValue(whole).scalar).toHaveLength(1 << 24);
  expect(faultOf(() => binary("+", whole, "x")).code).toBe("constant-too-large");
  expect(faultOf(() => toValue("€".repeat(6e6))).code).toBe("constant-too-large");
});
