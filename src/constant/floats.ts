import { abs, divideToNearest, Fraction } from "./exact";

const FORMATS = {
  32: { precision: 24, leastExponent: -149 },
  64: { precision: 53, leastExponent: -1074 },
};

/** The nearest float of that width, or an infinity. A float32 that went through a float64 would be rounded twice. */
export function roundToFloat({ numerator, denominator }: Fraction, bits: 32 | 64): number {
  if (numerator === 0n) return 0;
  const { precision, leastExponent } = FORMATS[bits];
  const size = abs(numerator);
  const over = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [size << BigInt(-exponent), denominator] : [size, denominator << BigInt(exponent)];

  const estimate = bitLength(size) - bitLength(denominator);
  const [top, bottom] = over(estimate);
  const leadingBit = top >= bottom ? estimate : estimate - 1;
  const lastBit = Math.max(leadingBit - precision + 1, leastExponent);
  const result = Number(divideToNearest(...over(lastBit))) * 2 ** lastBit * (numerator < 0n ? -1 : 1);
  return bits === 32 ? Math.fround(result) : result;
}

/** The exact value of a finite float. */
export function floatToFraction(value: number): Fraction {
  let doublings = 0n;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  return Fraction.of(BigInt(value), 1n << doublings);
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}
