// next:omit
import { badBigInt, Cursor, isBigInt, type Step } from "./common.js";
import { formatNanoseconds } from "./json-format.js";
import { parseNanoseconds } from "./json-parse.js";
import { readInt64 } from "./read-numbers.js";
import { Reader } from "./reader.js";
import { writeInt64 } from "./write-numbers.js";
import { Writer } from "./writer.js";
// next:end

export type Duration = bigint;

// next:if codec=binary
export function writeDuration(w: Writer, value: bigint, at: Step): void {
  writeInt64(w, value, at);
}

export function readDuration(r: Reader, at: Step): bigint {
  return readInt64(r, at);
}
// next:end

// next:if codec=json
function nanosecondsOf(w: Cursor, value: bigint, at: Step): bigint {
  if (!isBigInt(value, 64)) throw badBigInt(w, value, at, "duration");
  return value;
}

export function formatDuration(w: Cursor, value: bigint, at: Step): string {
  return formatNanoseconds(nanosecondsOf(w, value, at));
}

export function parseDuration(r: Cursor, json: unknown, at: Step): bigint {
  return parseNanoseconds(r, json, at);
}
// next:end
