// next:omit
import { Cursor, describe, failure, type Step } from "./common.js";
import { type Duration, formatDuration, parseDuration, readDuration, writeDuration } from "./duration-milliseconds.js";
import { parseNanoseconds } from "./json-parse.js";
import { readInt64, readVarint } from "./read-numbers.js";
import { Reader } from "./reader.js";
import { Writer } from "./writer.js";
// next:end

export type Integer = number | bigint;

function checkBounds(c: Cursor, value: Integer, at: Step, min: Integer, max: Integer, what: string): void {
  if (value >= min && value <= max) return;
  const bound = value < min ? `less than ${min}` : value > max ? `more than ${max}` : "outside all bounds";
  throw failure(c, at, "range", `${what}${describe(value).replace(/n$/, "")} is ${bound}`);
}

/** This and the next two pass on a value of the wrong type, for the function that writes it to refuse. */
export function within<T>(c: Cursor, value: T, at: Step, min: Integer, max: Integer): T {
  if (typeof value === "number" || typeof value === "bigint") checkBounds(c, value, at, min, max, "");
  return value;
}

export function withinFloat32(c: Cursor, value: number, at: Step, min: number, max: number): number {
  if (typeof value === "number") within(c, Math.fround(value), at, Math.fround(min), Math.fround(max));
  return value;
}

export function withinLength<T>(c: Cursor, value: T, at: Step, min: number, max: number): T {
  const length = lengthOf(value, min, max);
  if (length !== undefined) checkBounds(c, length, at, min, max, "the length ");
  return value;
}

/** Nothing for a string that is within the bounds however many bytes its letters take. */
function lengthOf(value: unknown, min: number, max: number): number | undefined {
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Set || value instanceof Map) return value.size;
  if (typeof value !== "string" || (value.length >= min && 3 * value.length <= max)) return undefined;
  let length = value.length;
  for (let index = 0; index < value.length; index++) {
    const unit = value.charCodeAt(index);
    if (unit > 0x7f) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

const NANOSECONDS = "in nanoseconds, ";

// next:if codec=binary
/** Checks the length that comes next, and leaves it to be read. */
export function peekLength(r: Reader, at: Step, min: number, max: number): void {
  const { pos } = r;
  checkBounds(r, readVarint(r, at, 32), at, min, max, "the length ");
  r.pos = pos;
}

export function writeBoundedDuration(w: Writer, value: Duration, at: Step, min: bigint, max: bigint): void {
  writeDuration(w, value, at);
  checkBounds(w, w.view.getBigInt64(w.pos - 8, true), at, min, max, NANOSECONDS);
}

export function readBoundedDuration(r: Reader, at: Step, min: bigint, max: bigint): Duration {
  checkBounds(r, readInt64(r, at), at, min, max, NANOSECONDS);
  r.pos -= 8;
  return readDuration(r, at);
}
// next:end

// next:if codec=json
export function withinItems(r: Cursor, json: unknown, at: Step, min: number, max: number): unknown {
  return Array.isArray(json) ? withinLength(r, json, at, min, max) : json;
}

export function withinEntries(r: Cursor, json: unknown, at: Step, min: number, max: number): unknown {
  if (typeof json === "object" && json && !Array.isArray(json)) withinLength(r, Object.keys(json), at, min, max);
  return json;
}

export function formatBoundedDuration(w: Cursor, value: Duration, at: Step, min: bigint, max: bigint): string {
  const text = formatDuration(w, value, at);
  checkBounds(w, parseNanoseconds(w, text.slice(1, -1), at), at, min, max, NANOSECONDS);
  return text;
}

export function parseBoundedDuration(r: Cursor, json: unknown, at: Step, min: bigint, max: bigint): Duration {
  checkBounds(r, parseNanoseconds(r, json, at), at, min, max, NANOSECONDS);
  return parseDuration(r, json, at);
}
// next:end
