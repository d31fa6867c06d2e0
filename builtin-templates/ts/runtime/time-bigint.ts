// next:omit
import { Cursor, expected, type Step } from "./common.js";
import { formatMicroseconds } from "./json-format.js";
import { parseMicroseconds } from "./json-parse.js";
import { readInt64 } from "./read-numbers.js";
import { Reader } from "./reader.js";
import { writeInt64 } from "./write-numbers.js";
import { Writer } from "./writer.js";
// next:end

// next:if codec=binary
export function writeTime(w: Writer, value: bigint, at: Step): void {
  writeInt64(w, value, at);
}

export function readTime(r: Reader, at: Step): bigint {
  return readInt64(r, at);
}
// next:end

// next:if codec=json
export function formatTime(w: Cursor, value: bigint, at: Step): string {
  if (typeof value !== "bigint") throw expected(w, value, at, "a bigint");
  return formatMicroseconds(w, value, at);
}

export function parseTime(r: Cursor, json: unknown, at: Step): bigint {
  return parseMicroseconds(r, json, at);
}
// next:end
