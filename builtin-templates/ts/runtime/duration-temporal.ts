// next:omit
import { Cursor, expected, isBigInt, outOfRange, type Step } from "./common.js";
import { formatNanoseconds } from "./json-format.js";
import { parseNanoseconds } from "./json-parse.js";
import { readInt64 } from "./read-numbers.js";
import { Reader } from "./reader.js";
import { writeInt64 } from "./write-numbers.js";
import { Writer } from "./writer.js";
// next:end

export type Duration = Temporal.Duration;

function nanosecondsOf(c: Cursor, value: Temporal.Duration, at: Step): bigint {
  if (!(value instanceof Temporal.Duration) || value.years || value.months || value.weeks) {
    throw expected(c, value, at, "a Temporal.Duration without years, months or weeks");
  }
  const minutes = (BigInt(value.days) * 24n + BigInt(value.hours)) * 60n + BigInt(value.minutes);
  const milliseconds = (minutes * 60n + BigInt(value.seconds)) * 1000n + BigInt(value.milliseconds);
  const nanoseconds = (milliseconds * 1000n + BigInt(value.microseconds)) * 1000n + BigInt(value.nanoseconds);
  if (!isBigInt(nanoseconds, 64)) throw outOfRange(c, String(value), at, "duration");
  return nanoseconds;
}

function durationOf(nanoseconds: bigint): Temporal.Duration {
  return Temporal.Duration.from({
    seconds: Number(nanoseconds / 1_000_000_000n),
    milliseconds: Number((nanoseconds / 1_000_000n) % 1000n),
    microseconds: Number((nanoseconds / 1000n) % 1000n),
    nanoseconds: Number(nanoseconds % 1000n),
  });
}

// next:if codec=binary
export function writeDuration(w: Writer, value: Temporal.Duration, at: Step): void {
  writeInt64(w, nanosecondsOf(w, value, at), at);
}

export function readDuration(r: Reader, at: Step): Temporal.Duration {
  return durationOf(readInt64(r, at));
}
// next:end

// next:if codec=json
export function formatDuration(w: Cursor, value: Temporal.Duration, at: Step): string {
  return formatNanoseconds(nanosecondsOf(w, value, at));
}

export function parseDuration(r: Cursor, json: unknown, at: Step): Temporal.Duration {
  return durationOf(parseNanoseconds(r, json, at));
}
// next:end
