// next:omit
import {
  badInteger,
  CodecError,
  Cursor,
  descend,
  expected,
  failure,
  isUint,
  MAX_DEPTH,
  MAX_ITEMS,
  newKey,
  OBJECT_SIZE,
  sortedEntries,
  spend,
  type Step,
  tooDeep,
  tooMany,
} from "./common.js";
import { formatBytes, type Text } from "./json-format.js";
import { entriesOf, parseBytes, parseUintN } from "./json-parse.js";
import { readVarint } from "./read-numbers.js";
import { type Read, readCount, Reader, readLength, readPresence, takeCopy, truncated } from "./reader.js";
import {
  claim,
  endStruct,
  putLeb,
  putLengthBefore,
  storeLeb,
  type Write,
  writeBytes,
  writePresence,
  Writer,
} from "./writer.js";
// next:end

export type UnknownFields = Map<number, Uint8Array> | undefined;

const FIELD_NUMBER_BITS = 29;

function repeatedField(c: Cursor, at: Step): CodecError {
  return failure(c, at, "duplicate", "the field stands twice");
}

// next:if codec=binary
/** `start` is the place after the count, and `from` where the open payload begins, or 0. `unknown` descends. */
export type FieldWriter = { at: Step; start: number; count: number; from: number; unknown?: [number, Uint8Array][] };

/** `end` is that of the input around the struct. */
export type FieldReader = { at: Step; left: number; end: number; number: number; unknown: UnknownFields };

export function beginFields(w: Writer, unknown: UnknownFields, at: Step): FieldWriter {
  const fields: FieldWriter = { at, start: claim(w, 1) + 1, count: 0, from: 0 };
  if (unknown === undefined || unknown === null) return fields;
  w.top--;
  fields.unknown = sortedEntries(w, unknown, at).reverse();
  for (const [number] of fields.unknown) {
    if (!isUint(number, FIELD_NUMBER_BITS)) throw badInteger(w, number, at, "field numbers");
  }
  w.top++;
  return fields;
}

function endPayload(w: Writer, fields: FieldWriter): void {
  const { from } = fields;
  if (from === 0) return;
  if (w.pos - from < 128) w.bytes[from - 1] = w.pos - from;
  else {
    w.top--;
    putLengthBefore(w, from, fields.at);
    w.top++;
  }
}

/** Writes the unknown fields that come before a number. */
function catchUp(w: Writer, fields: FieldWriter, number: number): void {
  const { at, unknown } = fields;
  w.top--;
  for (let next = unknown?.[unknown.length - 1]; next && next[0] < number; next = unknown?.[unknown.length - 1]) {
    putLeb(w, next[0]);
    writeBytes(w, next[1], at);
    unknown?.pop();
    fields.count++;
  }
  w.top++;
}

export function beginField(w: Writer, fields: FieldWriter, number: number, at: Step): void {
  endPayload(w, fields);
  if (fields.unknown) {
    catchUp(w, fields, number);
    if (fields.unknown[fields.unknown.length - 1]?.[0] === number) throw repeatedField(w, at);
  }
  const pos = claim(w, 6);
  fields.from = w.pos = storeLeb(w.bytes, pos, number) + 1;
  fields.count++;
}

export function endFields(w: Writer, fields: FieldWriter): void {
  endPayload(w, fields);
  if (fields.unknown) catchUp(w, fields, Infinity);
  const { start, count } = fields;
  if (count > 127) {
    if (count > MAX_ITEMS) throw tooMany(w, w.steps[--w.top] ?? "", MAX_ITEMS, "fields");
    const extra = count < 2 ** 14 ? 1 : count < 2 ** 21 ? 2 : 3;
    const end = claim(w, extra);
    w.bytes.copyWithin(start + extra, start, end);
  }
  storeLeb(w.bytes, start - 1, count);
  endStruct(w);
}

export function openFields(r: Reader, at: Step): FieldReader {
  if (r.depth === MAX_DEPTH) throw tooDeep(r, at);
  const fields = { at, left: readCount(r, at, 16), end: r.end, number: 0, unknown: undefined };
  descend(r, at);
  r.end = r.pos;
  return fields;
}

/** Skips what is left of a payload, and keeps the reader inside the next, if there is one. */
export function nextField(r: Reader, fields: FieldReader): boolean {
  r.pos = r.end;
  r.end = fields.end;
  if (fields.left-- === 0) return false;
  const { bytes, pos } = r;
  const number = bytes[pos] ?? 128;
  const length = bytes[pos + 1] ?? 128;
  if ((number | length) > 127 || pos + 2 + length > r.end) return openLongField(r, fields);
  fields.number = number;
  r.bit = 0;
  r.pos = pos + 2;
  r.end = pos + 2 + length;
  return true;
}

/** For a number or a length of several bytes, and for a fault. */
function openLongField(r: Reader, fields: FieldReader): boolean {
  r.top--;
  fields.number = readVarint(r, fields.at, FIELD_NUMBER_BITS);
  const length = readLength(r, fields.at);
  if (r.pos + length > r.end) throw truncated(r, fields.at);
  r.top++;
  r.end = r.pos + length;
  return true;
}

export function checkFirst(r: Reader, before: unknown, at: Step): void {
  if (before !== undefined) throw repeatedField(r, at);
}

export function keepField(r: Reader, fields: FieldReader): void {
  const unknown = (fields.unknown ??= new Map());
  r.top--;
  unknown.set(newKey(r, fields.number, fields.at, unknown), takeCopy(r, fields.at, r.end - r.pos));
  r.top++;
}

export function missingField(r: Reader, at: Step): never {
  throw expected(r, undefined, at, "the field");
}

/** These two types are for a generic's argument. An optional one has a way without its bit, for open structs. */
export type WriteArgument<T> = Write<T> & { bare?: Write<T> };

export type ReadArgument<T> = Read<T> & { bare?: Read<T>; absent?: () => T };

function writeOptional<T>(w: Writer, value: T | undefined, at: Step, write: Write<T>): void {
  if (writePresence(w, value, "packed" in write)) write(w, value, at);
}

export function optionalWrite<T>(write: Write<T>): WriteArgument<T | undefined> {
  const whole: Write<T | undefined> = (w, value, at) => writeOptional(w, value, at, write);
  const bare: Write<T | undefined> = (w, value, at) => (value === undefined ? undefined : write(w, value, at));
  return Object.assign(whole, { bare, packed: true });
}

export function optionalRead<T>(read: Read<T>): ReadArgument<T | undefined> {
  const whole: Read<T | undefined> = (r, at) => (readPresence(r, at, "packed" in read) ? read(r, at) : undefined);
  return Object.assign(whole, { bare: read, absent: () => undefined, packed: true });
}

export function writeArgument<T>(
  w: Writer,
  value: T,
  at: Step,
  fields: FieldWriter,
  number: number,
  write: WriteArgument<T>,
): void {
  if (write.bare && (value === undefined || value === null)) return;
  beginField(w, fields, number, at);
  (write.bare ?? write)(w, value, at);
}

export function readArgument<T>(r: Reader, at: Step, read: ReadArgument<T>): T {
  return (read.bare ?? read)(r, at);
}

export function missingArgument<T>(r: Reader, at: Step, read: ReadArgument<T>): T {
  return read.absent ? read.absent() : missingField(r, at);
}
// next:end

// next:if codec=json
export function formatUnknownFields(w: Cursor, unknown: UnknownFields): Text {
  if (unknown === undefined || unknown === null) return undefined;
  const entries = sortedEntries(w, unknown, "$unknown").map(([number, data]) => {
    if (!isUint(number, FIELD_NUMBER_BITS)) throw badInteger(w, number, "$unknown", "field numbers");
    return `{"number":${number},"data":${formatBytes(w, data, "$unknown")}}`;
  });
  return entries.length > 0 ? `[${entries.join(",")}]` : undefined;
}

/** `known` has the number, name and value of each of the struct's own fields. */
export function parseUnknownFields(r: Cursor, json: unknown, known: [number, string, unknown][]): UnknownFields {
  if (json === undefined || json === null) return undefined;
  if (!Array.isArray(json)) throw expected(r, json, "$unknown", "an array");
  if (json.length > MAX_ITEMS) throw tooMany(r, "$unknown", MAX_ITEMS, "fields");
  const unknown: Map<number, Uint8Array> = new Map();
  for (const item of json) {
    const entry = new Map(entriesOf(r, item, "$unknown"));
    const number = parseUintN(r, entry.get("number"), "$unknown", FIELD_NUMBER_BITS);
    const data = parseBytes(r, entry.get("data"), "$unknown");
    spend(r, "$unknown", OBJECT_SIZE);
    unknown.set(newKey(r, number, "$unknown", unknown), data);
  }
  for (const [number, name, value] of known)
    if (value !== undefined && unknown.has(number)) throw repeatedField(r, name);
  return unknown.size > 0 ? unknown : undefined;
}
// next:end
