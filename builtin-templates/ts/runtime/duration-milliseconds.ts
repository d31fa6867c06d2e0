// next:omit
import { Cursor, expected, isBigInt, outOfRange, type Step } from "./common.js";
import { formatNanoseconds } from "./json-format.js";
import { parseNanoseconds } from "./json-parse.js";
import { takeHalves } from "./read-numbers.js";
import { Reader } from "./reader.js";
import { bigInt, high, low, putScaled } from "./write-numbers.js";
import { Writer } from "./writer.js";
// next:end

export type Duration = number;

/** Below so many nanoseconds, a number of milliseconds holds each of them. */
const MAX_FINE_DURATION = 2 ** 52;

// next:if codec=binary
export function writeDuration(w: Writer, value: number, at: Step): void {
  if (typeof value !== "number") throw expected(w, value, at, "a number of milliseconds");
  const whole = Math.trunc(value);
  if (!putScaled(w, whole, 1e6, Math.round((value - whole) * 1e6))) throw outOfRange(w, value, at, "duration");
}

export function readDuration(r: Reader, at: Step): number {
  takeHalves(r, at);
  const nanoseconds = (high() | 0) * 2 ** 32 + low();
  return Math.abs(nanoseconds) < MAX_FINE_DURATION ? nanoseconds / 1e6 : Number((bigInt[0] ?? 0n) / 1_000_000n);
}
// next:end

// next:if codec=json
function nanosecondsOf(w: Cursor, value: number, at: Step): bigint {
  if (typeof value !== "number") throw expected(w, value, at, "a number of milliseconds");
  if (!Number.isFinite(value)) throw outOfRange(w, value, at, "duration");
  const whole = Math.trunc(value);
  const nanoseconds = BigInt(whole) * 1_000_000n + BigInt(Math.round((value - whole) * 1e6));
  if (!isBigInt(nanoseconds, 64)) throw outOfRange(w, value, at, "duration");
  return nanoseconds;
}

export function formatDuration(w: Cursor, value: number, at: Step): string {
  return formatNanoseconds(nanosecondsOf(w, value, at));
}

export function parseDuration(r: Cursor, json: unknown, at: Step): number {
  const nanoseconds = parseNanoseconds(r, json, at);
  const isFine = Math.abs(Number(nanoseconds)) < MAX_FINE_DURATION;
  return isFine ? Number(nanoseconds) / 1e6 : Number(nanoseconds / 1_000_000n);
}
// next:end
