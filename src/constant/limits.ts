import { fail } from "../diagnostics";

export const MAX_NUMBER_BITS = 8192;
export const MAX_CONSTANT_BYTES = 16 * 1024 * 1024;

const TOO_HIGH = 1n << BigInt(MAX_NUMBER_BITS);
const TOO_LOW = -TOO_HIGH;

export function failNumberLimit(): never {
  return fail("number-too-large", undefined, { bits: MAX_NUMBER_BITS });
}

export function limitInteger(value: bigint): bigint {
  return value < TOO_HIGH && value > TOO_LOW ? value : failNumberLimit();
}

/** A text's length is a floor for its bytes, and is known before the text is built. */
export function limitLength(length: number): void {
  if (length > MAX_CONSTANT_BYTES) fail("constant-too-large", undefined, { mebibytes: MAX_CONSTANT_BYTES >> 20 });
}

export function limitText(text: string): string {
  if (text.length * 3 > MAX_CONSTANT_BYTES) limitLength(Buffer.byteLength(text));
  return text;
}
