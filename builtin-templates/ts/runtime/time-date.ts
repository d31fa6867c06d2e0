// next:omit
import { Cursor, expected, failure, OBJECT_SIZE, spend, type Step } from "./common.js";
import { formatMicroseconds, MIN_JSON_TIME } from "./json-format.js";
import { parseMicroseconds } from "./json-parse.js";
import { readInt32, readUint32 } from "./read-numbers.js";
import { Reader } from "./reader.js";
import { putScaled } from "./write-numbers.js";
import { Writer } from "./writer.js";
// next:end

function millisecondsOf(c: Cursor, value: Date, at: Step): number {
  const milliseconds = value instanceof Date ? value.getTime() : NaN;
  if (Number.isNaN(milliseconds)) throw expected(c, value, at, "a valid Date");
  return milliseconds;
}

// next:if codec=binary
export function writeTime(w: Writer, value: Date, at: Step): void {
  putScaled(w, millisecondsOf(w, value, at), 1000, 0);
}

export function readTime(r: Reader, at: Step): Date {
  const date = new Date(takeMilliseconds(r, at));
  if (Number.isNaN(date.getTime())) throw failure(r, at, "range", "the time is outside the range of Date");
  spend(r, at, OBJECT_SIZE);
  return date;
}

/** Rounds down an int64 of microseconds, in halves so that no digit is lost. */
function takeMilliseconds(r: Reader, at: Step): number {
  const lo = readUint32(r, at);
  const hi = readInt32(r, at);
  const upper = Math.floor(hi / 1000);
  return upper * 2 ** 32 + Math.floor(((hi - upper * 1000) * 2 ** 32 + lo) / 1000);
}
// next:end

// next:if codec=json
export function formatTime(w: Cursor, value: Date, at: Step): string {
  return formatMicroseconds(w, BigInt(millisecondsOf(w, value, at)) * 1000n, at);
}

export function parseTime(r: Cursor, json: unknown, at: Step): Date {
  const microseconds = parseMicroseconds(r, json, at);
  return new Date(Number((microseconds - ((microseconds - MIN_JSON_TIME) % 1000n)) / 1000n));
}
// next:end
