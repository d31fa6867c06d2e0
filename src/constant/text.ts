import { fail } from "../diagnostics";
import { formatFloat } from "./decimal";
import { abs, Duration, Fraction, type Exact } from "./exact";
import { roundToFloat } from "./floats";
import { limitLength, limitText } from "./limits";
import { quote } from "./quote";

/** Templates have plain numbers as well, of which a whole one counts as an integer. */
export type Printable = Exact | number;

const LONGEST_DESCRIPTION = 80;

/** A value as Go's `%v` prints it. */
export function textOf(value: Printable): string {
  if (value instanceof Duration) return durationText(value.nanoseconds.rounded());
  if (Number.isSafeInteger(value)) return String(value);
  if (typeof value !== "number" && !(value instanceof Fraction)) return String(value);
  const [float, bits] = printedFloat(value);
  if (!Number.isFinite(float)) return Number.isNaN(float) ? "NaN" : float > 0 ? "+Inf" : "-Inf";
  return (float < 0 ? "-" : "") + formatFloat(Math.abs(float), bits, { verb: "g" });
}

export function printedFloat(value: Fraction | number): [value: number, bits: 32 | 64] {
  if (typeof value === "number") return [value, 64];
  const bits = value.bits ?? 64;
  const float = roundToFloat(value, bits);
  if (Number.isFinite(float)) return [float, bits];
  const range = `sizes up to ${Number.MAX_VALUE}`;
  return fail("out-of-range", undefined, { value: describe(value), type: "float64", range });
}

/** A value for a message: a string in quotes, and anything long cut short. */
export function describe(value: Printable): string {
  if (typeof value === "string") {
    return value.length > LONGEST_DESCRIPTION ? `${quote(value.slice(0, LONGEST_DESCRIPTION))}…` : quote(value);
  }
  if (value instanceof Fraction) {
    const float = roundToFloat(value, 64);
    if (!Number.isFinite(float) || (float === 0 && value.numerator !== 0n)) return roughly(value);
  }
  const text = textOf(value);
  if (text.length <= LONGEST_DESCRIPTION) return text;
  return typeof value === "bigint" ? roughly(Fraction.of(value)) : `${text.slice(0, LONGEST_DESCRIPTION)}…`;
}

function roughly({ numerator, denominator }: Fraction): string {
  const places = String(denominator).length + 6;
  const digits = String((abs(numerator) * 10n ** BigInt(places)) / denominator);
  const mantissa = Number(`${digits[0]}.${digits.slice(1, 6)}`);
  return `${numerator < 0n ? "-" : ""}${mantissa}e${digits.length - 1 - places}`;
}

/** Puts a space only between two values that are not strings. */
export function sprint(values: readonly Printable[]): string {
  const isSpaced = (index: number): boolean =>
    index > 0 && typeof values[index] !== "string" && typeof values[index - 1] !== "string";
  return joinLimited(values.map((value, index) => (isSpaced(index) ? " " : "") + textOf(value)));
}

export function sprintln(values: readonly Printable[]): string {
  return joinLimited([...values.map((value, index) => (index > 0 ? " " : "") + textOf(value)), "\n"]);
}

function joinLimited(parts: string[]): string {
  limitLength(parts.reduce((length, part) => length + part.length, 0));
  return limitText(parts.join(""));
}

function durationText(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${durationText(-nanoseconds)}`;
  if (nanoseconds === 0n) return "0s";
  if (nanoseconds < 1000n) return `${nanoseconds}ns`;
  if (nanoseconds < 1_000_000n) return `${withPoint(nanoseconds, 3)}µs`;
  if (nanoseconds < 1_000_000_000n) return `${withPoint(nanoseconds, 6)}ms`;
  const minutes = nanoseconds / 60_000_000_000n;
  const hoursText = minutes >= 60n ? `${minutes / 60n}h` : "";
  const minutesText = minutes > 0n ? `${minutes % 60n}m` : "";
  return `${hoursText}${minutesText}${withPoint(nanoseconds % 60_000_000_000n, 9)}s`;
}

function withPoint(value: bigint, places: number): string {
  const digits = String(value).padStart(places + 1, "0");
  return digits.slice(0, -places) + `.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}
