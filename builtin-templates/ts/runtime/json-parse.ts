// next:omit
import {
  badInteger,
  budget,
  checkArray,
  checkFloat32,
  CodecError,
  compareKeys,
  Cursor,
  descend,
  expected,
  failure,
  isBigInt,
  isBigUint,
  isInt,
  isUint,
  LONE_SURROGATE,
  MAX_BYTES,
  newKey,
  OBJECT_SIZE,
  outOfRange,
  SLOT_SIZE,
  spend,
  type Step,
  toBigInt,
  tooMany,
  type Unknown,
  unknownMember,
} from "./common.js";
import { checkYear, mapItems } from "./json-format.js";
// next:end

export type Convert<T, R> = (c: Cursor, value: T, at: Step) => R;

/** It is given `undefined` for a field that is missing. */
export type Parse<T> = (r: Cursor, json: unknown, at: Step) => T;

const DECIMAL = /^(0|-?[1-9]\d*)$/;
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;
const TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/;
const DURATION = /^(-?)(\d+)(?:\.(\d{1,9}))?s$/;
const LONG_INTEGER = /(?:^|[\s,:[])-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g;

export function fromJson<T>(text: string, name: string, parse: Parse<T>): T {
  const r = new Cursor();
  return parse(r, parseText(r, text, name), name);
}

function parseText(r: Cursor, text: string, at: Step): unknown {
  if (budget !== undefined) spend(r, at, treeSize(String(text)));
  try {
    const json = JSON.parse(text);
    if (!LONG_INTEGER.test(text)) return json;
    return withBigInts(json, JSON.parse(String(text).replace(STRING_OR_NUMBER, quoteIfChanged)));
  } catch (error) {
    throw failure(r, at, "invalid", String(error));
  }
}

/** About what the parser allocates for a text. */
function treeSize(text: string): number {
  let size = text.length;
  for (const letter of text) if (letter === "," || letter === "[" || letter === "{") size += 64;
  return size;
}

/** Quotes an integer that would be written as another after it was read as a number. */
function quoteIfChanged(token: string): string {
  return DECIMAL.test(token) && String(Number(token)) !== token ? `"${token}"` : token;
}

/** Puts a bigint for each number that is a string in the twin. */
function withBigInts(json: unknown, twin: unknown): unknown {
  if (typeof json === "number") return typeof twin === "string" ? BigInt(twin) : json;
  if (typeof json !== "object" || json === null) return json;
  const twins = Object.values(twin ?? {});
  const entries = Object.entries(json).map(([name, item], index) => [name, withBigInts(item, twins[index])]);
  return Array.isArray(json) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

export function parseBool(r: Cursor, json: unknown, at: Step): boolean {
  if (typeof json !== "boolean") throw expected(r, json, at, "a boolean");
  return json;
}

export function parseUintN(r: Cursor, json: unknown, at: Step, bits: number): number {
  if (typeof json !== "number" || !isUint(json, bits)) throw badInteger(r, json, at, `uint${bits}`);
  return json >>> 0;
}

export function parseIntN(r: Cursor, json: unknown, at: Step, bits: number): number {
  if (typeof json !== "number" || !isInt(json, bits)) throw badInteger(r, json, at, `int${bits}`);
  return json | 0;
}

export function parseBigUintN(r: Cursor, json: unknown, at: Step, bits: number): bigint {
  return parseCode(r, json, at, bits, false);
}

export function parseBigIntN(r: Cursor, json: unknown, at: Step, bits: number): bigint {
  return parseCode(r, json, at, bits, true);
}

/** An integer, as a number or as a decimal string. */
export function parseCode(r: Cursor, json: unknown, at: Step, bits: number, signed: boolean): bigint {
  if (typeof json === "bigint") throw outOfRange(r, json, at, "exact numbers");
  if (typeof json === "number") return parseCode(r, String(toBigInt(r, json, at)), at, bits, signed);
  if (typeof json !== "string" || !DECIMAL.test(json)) throw expected(r, json, at, "an integer");
  // Twenty-two characters are out of every range, and more would be slow to convert.
  const value = BigInt(json.slice(0, 22));
  if (signed ? isBigInt(value, bits) : isBigUint(value, bits)) return value;
  throw outOfRange(r, json, at, `${signed ? "int" : "uint"}${bits}`);
}

/** For what is no name of an enum's member. */
export function unknownName(r: Cursor, json: unknown, at: Step): CodecError {
  return typeof json === "string" ? unknownMember(r, json, at) : expected(r, json, at, "a member's name");
}

/** Passes on what is no name of an open enum's member, unless it is some other name. */
export function unnamed(r: Cursor, json: unknown, at: Step): unknown {
  if (typeof json === "string" && !DECIMAL.test(json)) throw unknownMember(r, json, at);
  return json;
}

export function parseFloat64(r: Cursor, json: unknown, at: Step): number {
  if (json === "NaN" || json === "Infinity" || json === "-Infinity") return Number(json);
  if (typeof json !== "number" && typeof json !== "bigint") throw expected(r, json, at, "a number");
  if (!Number.isFinite(Number(json))) throw failure(r, at, "range", "the number is outside the range of float64");
  return Number(json);
}

export function parseFloat32(r: Cursor, json: unknown, at: Step): number {
  const value = parseFloat64(r, json, at);
  checkFloat32(r, value, at);
  return Math.fround(value);
}

export function parseString(r: Cursor, json: unknown, at: Step): string {
  if (typeof json !== "string") throw expected(r, json, at, "a string");
  if (LONE_SURROGATE.test(json)) throw expected(r, json, at, "well-formed text");
  const isTooLong = json.length > MAX_BYTES / 3 && new TextEncoder().encode(json).length > MAX_BYTES;
  if (isTooLong) throw tooMany(r, at, MAX_BYTES, "bytes");
  return json;
}

export function parseBytes(r: Cursor, json: unknown, at: Step): Uint8Array {
  if (typeof json !== "string" || json.length % 4 !== 0 || !BASE64.test(json)) throw expected(r, json, at, "base64");
  const binary = atob(json);
  if (binary.length > MAX_BYTES) throw tooMany(r, at, MAX_BYTES, "bytes");
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

function parseMicroseconds(r: Cursor, json: unknown, at: Step): bigint {
  const match = typeof json === "string" ? TIME.exec(json) : null;
  const [, clock = "", fraction = "", sign, hours = 0, minutes = 0] = match ?? [];
  const local = Date.parse(`${clock}Z`);
  // Date.parse would take the 30th of February for a day in March.
  if (Number.isNaN(local) || !new Date(local).toISOString().startsWith(clock)) {
    throw expected(r, json, at, "an RFC 3339 time");
  }
  const offset = (Number(hours) * 60 + Number(minutes)) * (sign === "-" ? -60_000 : 60_000);
  const microseconds = BigInt(local - offset) * 1000n + BigInt(fraction.padEnd(6, "0").slice(0, 6));
  checkYear(r, microseconds, at);
  return microseconds;
}

function parseNanoseconds(r: Cursor, json: unknown, at: Step): bigint {
  const [, sign, seconds, fraction = ""] = (typeof json === "string" && DURATION.exec(json)) || [];
  if (seconds === undefined) throw expected(r, json, at, 'a duration such as "1.5s"');
  const nanoseconds = BigInt(`${sign}${seconds.replace(/^0+/, "").slice(0, 12)}${fraction.padEnd(9, "0")}`);
  if (!isBigInt(nanoseconds, 64)) throw outOfRange(r, json, at, "duration");
  return nanoseconds;
}

export function parseAny(r: Cursor, json: unknown, at: Step): unknown {
  if (json === undefined) throw expected(r, json, at, "a value");
  const parts = [json];
  for (const part of parts) {
    if (typeof part === "number") parseFloat64(r, part, at);
    else if (typeof part === "object" && part !== null) for (const item of Object.values(part)) parts.push(item);
  }
  return json;
}

export function parseVector<T>(r: Cursor, json: unknown, at: Step, parse: Parse<T>): T[] {
  if (!Array.isArray(json)) throw expected(r, json, at, "an array");
  spend(r, at, OBJECT_SIZE + SLOT_SIZE * json.length);
  return mapItems(r, json, at, parse);
}

export function parseArray<T>(r: Cursor, json: unknown, at: Step, length: number, parse: Parse<T>): T[] {
  checkArray(r, json, at, length);
  return parseVector(r, json, at, parse);
}

export function parseSet<K>(r: Cursor, json: unknown, at: Step, parse: Parse<K>): Set<K> {
  const set: Set<K> = new Set();
  parseVector(r, json, at, (_, item, index) => void set.add(newKey(r, parse(r, item, index), index, set)));
  return set;
}

export function parseMap<K, V>(r: Cursor, json: unknown, at: Step, parseKey: Parse<K>, parse: Parse<V>): Map<K, V> {
  const entries = entriesOf(r, json, at);
  spend(r, at, OBJECT_SIZE + SLOT_SIZE * entries.length);
  const keys: Set<K> = new Set();
  const parsed: [K, V][] = new Array(entries.length);
  // In order, so that every language finds the same fault first.
  const sorted = entries.map(([name, item], place) => ({ name, item, place }));
  sorted.sort((a, b) => compareKeys(a.name, b.name));
  mapItems(r, sorted, at, (_, { name, item, place }) => {
    const key = newKey(r, parseKey(r, name, [name]), [name], keys);
    keys.add(key);
    parsed[place] = [key, parse(r, item, [name])];
  });
  return new Map(parsed);
}

/** For keys whose JSON is a boolean or a number, and which an object holds as strings. */
export function unquoted<K>(parse: Parse<K>): Parse<K> {
  return (r, key, at) => {
    if (key === "true" || key === "false") return parse(r, key === "true", at);
    // Twenty-two characters are out of every range, and still finite.
    return parse(r, DECIMAL.test(String(key)) ? Number(String(key).slice(0, 22)) : key, at);
  };
}

function entriesOf(r: Cursor, json: unknown, at: Step): [string, unknown][] {
  if (typeof json !== "object" || json === null || Array.isArray(json)) throw expected(r, json, at, "an object");
  return Object.entries(json);
}

export function openObject(r: Cursor, json: unknown, at: Step): Map<string, unknown> {
  const fields = new Map(entriesOf(r, json, at));
  descend(r, at);
  return fields;
}

export function openTuple(r: Cursor, json: unknown, at: Step, length: number): unknown[] {
  if (!Array.isArray(json) || json.length !== length) throw expected(r, json, at, `an array of ${length}`);
  descend(r, at);
  return json;
}

/** Gives the variant's name and its payload. */
export function openChoice(r: Cursor, json: unknown, at: Step): [string, unknown] {
  const [entry, another] = entriesOf(r, json, at);
  if (!entry || another) throw failure(r, at, "invalid", "expected an object with one key, the variant's name");
  descend(r, at);
  return entry;
}

/** Checks the payload of a variant that has no type. */
export function parseNothing(r: Cursor, json: unknown, at: Step): void {
  entriesOf(r, json, at);
}

export function parseUnknown(r: Cursor, json: unknown): Unknown {
  const fields = new Map(entriesOf(r, json, "$unknown"));
  r.steps[r.top++] = "$unknown";
  const number = parseUintN(r, fields.get("number"), "number", 16);
  const data = parseBytes(r, fields.get("data"), "data");
  r.top--;
  return { kind: "$unknown", number, data };
}

// next:omit
export { entriesOf, parseMicroseconds, parseNanoseconds };
// next:end
