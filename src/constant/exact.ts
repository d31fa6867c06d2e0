import { fail } from "../diagnostics";
import { limitInteger } from "./limits";

/** A constant before it is rounded to a type. An integer is a `bigint`; `2.0` is a `Fraction`. */
export type Exact = boolean | string | bigint | Fraction | Duration;
export type ExactKind = "bool" | "string" | "integer" | "float" | "duration";

export class Fraction {
  /** In lowest terms with a positive denominator, which `Fraction.of` sees to. */
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
    /** The float type that it is known to have: 64 for a percentage, or that of the typed constant it came from. */
    readonly bits: 32 | 64 | null = null,
  ) {}

  static of(numerator: bigint, denominator = 1n): Fraction {
    if (denominator === 0n) fail("division-by-zero", undefined, {});
    const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    return Fraction.#limited(numerator / common, denominator / common);
  }

  static #limited(numerator: bigint, denominator: bigint): Fraction {
    return new Fraction(limitInteger(numerator), numerator === 0n ? 1n : limitInteger(denominator));
  }

  get isWhole(): boolean {
    return this.denominator === 1n;
  }

  withBits(bits: 32 | 64 | null): Fraction {
    return bits === this.bits ? this : new Fraction(this.numerator, this.denominator, bits);
  }

  negated(): Fraction {
    return new Fraction(-this.numerator, this.denominator, this.bits);
  }

  // `plus` and `times` cancel before they multiply, so that a small operand costs little however large the other is.
  plus(other: Fraction): Fraction {
    const shared = gcd(this.denominator, other.denominator);
    const sum = this.numerator * (other.denominator / shared) + other.numerator * (this.denominator / shared);
    const common = gcd(sum, shared);
    return Fraction.#limited(sum / common, (this.denominator / shared) * (other.denominator / common));
  }

  times(other: Fraction): Fraction {
    const first = gcd(this.numerator, other.denominator);
    const second = gcd(other.numerator, this.denominator);
    return Fraction.#limited(
      (this.numerator / first) * (other.numerator / second),
      (this.denominator / second) * (other.denominator / first),
    );
  }

  dividedBy(other: Fraction): Fraction {
    if (other.numerator === 0n) fail("division-by-zero", undefined, {});
    return this.times(
      new Fraction(other.numerator < 0n ? -other.denominator : other.denominator, abs(other.numerator)),
    );
  }

  truncated(): bigint {
    return this.numerator / this.denominator;
  }

  rounded(): bigint {
    return divideToNearest(this.numerator, this.denominator);
  }
}

export class Duration {
  constructor(readonly nanoseconds: Fraction) {}
}

export function kindOf(value: Exact): ExactKind {
  if (typeof value === "bigint") return "integer";
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "bool";
  return value instanceof Fraction ? "float" : "duration";
}

export function isNumber(value: unknown): value is bigint | Fraction {
  return typeof value === "bigint" || value instanceof Fraction;
}

export function toFraction(value: bigint | Fraction): Fraction {
  return typeof value === "bigint" ? Fraction.of(value) : value;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** A tie goes to the even neighbour. The divisor is positive. */
export function divideToNearest(dividend: bigint, divisor: bigint): bigint {
  const quotient = abs(dividend) / divisor;
  const twiceLeft = (abs(dividend) % divisor) * 2n;
  const up = twiceLeft > divisor || (twiceLeft === divisor && quotient % 2n === 1n);
  return (up ? quotient + 1n : quotient) * (dividend < 0n ? -1n : 1n);
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}
