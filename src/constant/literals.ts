import { fail, nearest, UnicodePattern } from "../diagnostics";
import { NANOSECONDS } from "./durations";
import { Duration, Fraction } from "./exact";
import { failNumberLimit, limitInteger, MAX_NUMBER_BITS } from "./limits";

const DURATIONS = new Map(Object.entries(NANOSECONDS));

const BYTES = new Map([
  ["B", 1n],
  ...["KB", "MB", "GB", "TB"].map((unit, index) => [unit, 1000n ** BigInt(index + 1)] as const),
  ...["KiB", "MiB", "GiB", "TiB"].map((unit, index) => [unit, 1024n ** BigInt(index + 1)] as const),
]);

export const UNITS = [...DURATIONS.keys(), ...BYTES.keys(), "%"].filter((name) => name !== "\u03bcs");

const SMALL_DECIMAL = /^(?:0|[1-9]\d{0,17})$/;
const DECIMAL = new UnicodePattern(String.raw`^(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?(%|\p{L}*)$`);
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i;
const PREFIXED = /^0(?:x[\da-f]+|b[01]+|o[0-7]+)$/i;

/** A number literal as the source spells it, with its unit if it has one: `1_000`, `0x1p4`, `1.5KiB`, `30s`, `5%`. */
export function parseNumber(raw: string): bigint | Fraction | Duration {
  if (SMALL_DECIMAL.test(raw)) return BigInt(raw);
  const text = withoutSeparators(raw);
  if (PREFIXED.test(text)) return parseDigits(text.slice(0, 2), text.slice(2));

  const hex = HEX_FLOAT.exec(text);
  if (hex) {
    const [, whole = "", part = "", exponent] = hex;
    return scaled(parseDigits("0x", whole + part), 2n, Number(exponent) - 4 * part.length);
  }

  const decimal = DECIMAL.for(text).exec(text);
  if (!decimal || /^0[xo]|^0b/.test(text)) return invalid(raw, "write it as 42, 1.5, 1e-8, 0xFF, 0b101, 0o17 or 0x1p4");
  const [, whole = "", part, exponent, unit] = decimal;
  if (!unit && part === undefined && exponent === undefined) return parseWhole(raw, whole);
  const amount = parseDecimal(whole, part ?? "", Number(exponent ?? 0));
  return unit ? withUnit(raw, amount, unit) : amount;
}

function withoutSeparators(raw: string): string {
  if (!raw.includes("_")) return raw;
  const misplaced = /^0x/i.test(raw) ? /(?<![\da-fx])_|_(?![\da-f])/i : /(?<!\d|^0[bo])_|_(?!\d)/i;
  return misplaced.test(raw) ? invalid(raw, "`_` may stand only between two digits") : raw.replaceAll("_", "");
}

function parseWhole(raw: string, digits: string): bigint {
  if (!digits.startsWith("0")) return parseDigits("", digits);
  if (/[89]/.test(digits)) invalid(raw, "a leading 0 makes it octal, which has no 8 or 9; leave the 0 out");
  return parseDigits("0o", digits);
}

function parseDecimal(whole: string, part: string, exponent: number): Fraction {
  const digits = whole + part;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return scaled(parseDigits("", digits.slice(0, end)), 10n, exponent + whole.length - end);
}

function parseDigits(prefix: string, digits: string): bigint {
  const significant = digits.replace(/^0+/, "");
  if (significant.length > MAX_NUMBER_BITS) failNumberLimit();
  return limitInteger(BigInt(`${prefix}0${significant}`));
}

function scaled(mantissa: bigint, base: bigint, exponent: number): Fraction {
  if (mantissa === 0n) return Fraction.of(0n);
  if (Math.abs(exponent) > 2 * MAX_NUMBER_BITS) failNumberLimit();
  const power = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? Fraction.of(mantissa, power) : Fraction.of(mantissa * power);
}

function withUnit(raw: string, amount: Fraction, unit: string): bigint | Fraction | Duration {
  if (unit === "%") return amount.times(Fraction.of(1n, 100n)).withBits(64);
  const isDuration = DURATIONS.has(unit);
  const total = amount.times(Fraction.of(DURATIONS.get(unit) ?? BYTES.get(unit) ?? failUnit(unit)));
  if (!total.isWhole) fail("fractional-unit", undefined, { text: raw, smallest: isDuration ? "nanoseconds" : "bytes" });
  return isDuration ? new Duration(total) : total.numerator;
}

function failUnit(unit: string): never {
  const sameLetters = UNITS.find((name) => name.toLowerCase() === unit.toLowerCase());
  // Every unit is one edit away from any single letter, so a guess there would mislead.
  const suggestion = unit.length > 1 ? (sameLetters ?? nearest(unit, UNITS)) : undefined;
  return fail("unknown-unit", undefined, { unit, units: UNITS, suggestion });
}

function invalid(text: string, hint: string): never {
  return fail("invalid-number", undefined, { text, hint });
}
