import { floatText } from "../model";
import { divideToNearest } from "./exact";
import { floatToFraction } from "./floats";

/** The number 0.`digits` × 10^`point`, with no zero at the end of `digits`. Zero has no digits. */
interface Decimal {
  digits: string;
  point: number;
}

export interface FloatStyle {
  /** `e`, `f` or `g`, as in Go. Any other is `g`. */
  verb: string;
  precision?: number | undefined;
  /** Go's `#`: keep the point, and for `g` the zeros at the end. */
  alternate?: boolean;
}

/** Prints a finite float that is not negative. */
export function formatFloat(size: number, bits: 32 | 64, { verb, precision, alternate = false }: FloatStyle): string {
  if (verb === "e" || verb === "f") {
    const exact = exactDecimal(size);
    const places = precision ?? 6;
    return verb === "e"
      ? scientific(roundTo(exact, places + 1), places, alternate)
      : fixed(roundTo(exact, exact.point + places), places, alternate);
  }
  const wanted = precision === 0 ? 1 : precision;
  const decimal = wanted === undefined ? shortestDecimal(size, bits) : roundTo(exactDecimal(size), wanted);
  const count = Math.max(decimal.digits.length, alternate ? (wanted ?? 6) : 1);
  const exponent = decimal.point - 1;
  return exponent < -4 || exponent >= (wanted ?? 6)
    ? scientific(decimal, count - 1, alternate)
    : fixed(decimal, Math.max(count - decimal.point, 0), alternate);
}

function shortestDecimal(size: number, bits: 32 | 64): Decimal {
  const [mantissa = "", exponent] = Number(floatText(size, bits)).toExponential().split("e");
  return trimmed(mantissa.replace(".", ""), Number(exponent) + 1);
}

function exactDecimal(size: number): Decimal {
  const { numerator, denominator } = floatToFraction(size);
  const places = denominator.toString(2).length - 1;
  const digits = String(numerator * 5n ** BigInt(places));
  return trimmed(digits, digits.length - places);
}

function roundTo(decimal: Decimal, count: number): Decimal {
  const dropped = decimal.digits.length - count;
  if (dropped <= 0) return decimal;
  const digits = String(divideToNearest(BigInt(decimal.digits), 10n ** BigInt(dropped)));
  return trimmed(digits, decimal.point + digits.length - count);
}

function trimmed(digits: string, point: number): Decimal {
  const kept = digits.replace(/0+$/, "");
  return { digits: kept, point: kept ? point : 1 };
}

function scientific({ digits, point }: Decimal, places: number, keepPoint: boolean): string {
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  return `${fixed({ digits, point: 1 }, places, keepPoint)}e${point < 1 ? "-" : "+"}${exponent}`;
}

function fixed({ digits, point }: Decimal, places: number, keepPoint: boolean): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const part = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return places > 0 || keepPoint ? `${whole}.${part.padEnd(places, "0")}` : whole;
}
