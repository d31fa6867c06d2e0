import { fail } from "../diagnostics";
import { floatText, primitiveType, Value, type Scalar, type Type } from "../model";
import { Duration, Fraction, isNumber, kindOf, toFraction, type Exact } from "./exact";
import { floatToFraction, roundToFloat } from "./floats";
import { limitText } from "./limits";
import { describe } from "./text";

export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
}

const INT32 = primitiveType("int32");
const INT64 = primitiveType("int64");
const UINT64 = primitiveType("uint64");

const ranges = new Map<string, IntegerRange>();

/** Of an integer type that is not an alias. */
export function integerRange(type: Type): IntegerRange {
  let range = ranges.get(type.kind);
  if (!range) {
    const count = 1n << BigInt(type.bits ?? 0);
    const min = type.isUnsigned ? 0n : -count / 2n;
    ranges.set(type.kind, (range = { min, max: min + count - 1n }));
  }
  return range;
}

/** The first of `int32`, `int64` and `uint64` that holds both ends. */
export function naturalIntegerType(least: bigint, greatest: bigint): Type | undefined {
  return [INT32, INT64, UINT64].find((type) => {
    const { min, max } = integerRange(type);
    return least >= min && greatest <= max;
  });
}

/** The type of a constant that names none. If no type holds the value, it is the nearest, and `toScalar` fails. */
export function naturalType(value: Exact): Type {
  if (typeof value === "bigint") return naturalIntegerType(value, value) ?? (value < 0n ? INT64 : UINT64);
  if (typeof value === "string") return primitiveType("string");
  if (typeof value === "boolean") return primitiveType("bool");
  if (value instanceof Duration) return primitiveType("duration");
  return primitiveType(value.bits !== 64 && isExactFloat32(value) ? "float32" : "float64");
}

function isExactFloat32(value: Fraction): boolean {
  if ((value.denominator & (value.denominator - 1n)) !== 0n) return false;
  const rounded = roundToFloat(value, 32);
  if (!Number.isFinite(rounded)) return false;
  const { numerator, denominator } = floatToFraction(rounded);
  return numerator === value.numerator && denominator === value.denominator;
}

export function toValue(value: Exact, type: Type = naturalType(value)): Value {
  return new Value(type, toScalar(value, type));
}

/** Checks a value against a primitive type, or an alias of one, and rounds it. This is its only rounding. */
export function toScalar(value: Exact, type: Type): Scalar {
  const target = type.resolved;
  if (target.isInteger && isNumber(value)) return toInteger(value, target);
  if (target.isFloat && isNumber(value)) return toFloat(toFraction(value), target.bits === 32 ? 32 : 64);
  if (target.kind === "string" && typeof value === "string") return limitText(value);
  if (target.kind === "bool" && typeof value === "boolean") return value;
  if (target.kind === "duration" && value instanceof Duration) return toNanoseconds(value);
  return fail("type-mismatch", undefined, {
    expected: String(type),
    found: `the ${kindOf(value)} ${describe(value)}`,
    hint: conversionHint(value, target),
  });
}

/** What a checked constant is worth in a later expression. */
export function fromScalar(scalar: Scalar, type: Type): Exact {
  const { kind } = type.resolved;
  if (typeof scalar === "number") return floatToFraction(scalar).withBits(kind === "float32" ? 32 : 64);
  return kind === "duration" && typeof scalar === "bigint" ? new Duration(Fraction.of(scalar)) : scalar;
}

function toInteger(value: bigint | Fraction, type: Type): bigint {
  if (typeof value !== "bigint" && !value.isWhole) {
    fail("type-mismatch", undefined, {
      expected: type.kind,
      found: `${describe(value)}, which is not whole`,
      hint: "`int(…)` drops the fraction",
    });
  }
  const integer = typeof value === "bigint" ? value : value.numerator;
  const { min, max } = integerRange(type);
  return integer >= min && integer <= max ? integer : failRange(value, type.kind, `${min} to ${max}`);
}

function toFloat(value: Fraction, bits: 32 | 64): number {
  const rounded = roundToFloat(value, bits);
  if (Number.isFinite(rounded) && (rounded !== 0 || value.numerator === 0n)) return rounded;
  const [least, greatest] = bits === 32 ? [2 ** -149, 2 ** 128 - 2 ** 104] : [Number.MIN_VALUE, Number.MAX_VALUE];
  return failRange(
    value,
    `float${bits}`,
    `0, and sizes from ${floatText(least, bits)} to ${floatText(greatest, bits)}`,
  );
}

function toNanoseconds(value: Duration): bigint {
  const nanoseconds = value.nanoseconds.rounded();
  if (BigInt.asIntN(64, nanoseconds) === nanoseconds) return nanoseconds;
  return failRange(value, "duration", "64 bits of nanoseconds, about 292 years either way");
}

function failRange(value: Exact, type: string, range: string): never {
  return fail("out-of-range", undefined, { value: describe(value), type, range });
}

function conversionHint(value: Exact, target: Type): string | undefined {
  if (target.kind === "duration" && isNumber(value)) return "give it a unit, as in `30s` or `250ms`";
  if (target.bits !== null && value instanceof Duration) {
    return "use the type `duration`, or `int(…)` for a count of nanoseconds";
  }
  return target.kind === "string" ? "`sprint(…)` turns a value into a string" : undefined;
}
