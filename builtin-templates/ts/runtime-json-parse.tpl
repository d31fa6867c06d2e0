{{#define "ts/runtime:parse"}}
export type Convert<T, R> = (c: Cursor, value: T, at: Step) => R;

/** It is given `undefined` for a field that is missing. */
export type Parse<T> = (r: Cursor, json: unknown, at: Step) => T;

const DECIMAL = /^(0|-?[1-9]\d*)$/;
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;
const TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/;
const DURATION = /^(-?)(\d+)(?:\.(\d{1,9}))?s$/;

export function fromJson<T>(text: string, name: string, parse: Parse<T>): T {
  const r = new Cursor();
  return parse(r, parseText(r, text, name), name);
}

function parseText(r: Cursor, text: string, at: Step): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw failure(r, at, "invalid", String(error));
  }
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
  if (typeof json !== "number") throw expected(r, json, at, "a number");
  if (!Number.isFinite(json)) throw failure(r, at, "range", "the number is outside the range of float64");
  return json;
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

export function parseTime(r: Cursor, json: unknown, at: Step): Date {
  const match = typeof json === "string" ? TIME.exec(json) : null;
  const [, clock = "", fraction = "", sign, hours = 0, minutes = 0] = match ?? [];
  const local = Date.parse(`${clock}Z`);
  // Date.parse would take the 30th of February for a day in March.
  if (Number.isNaN(local) || !new Date(local).toISOString().startsWith(clock)) {
    throw expected(r, json, at, "an RFC 3339 time");
  }
  const offset = (Number(hours) * 60 + Number(minutes)) * (sign === "-" ? -60_000 : 60_000);
  const milliseconds = local - offset + Number(fraction.padEnd(3, "0").slice(0, 3));
  if (milliseconds < MIN_JSON_TIME || milliseconds > MAX_JSON_TIME) throw outOfRange(r, json, at, "years 0001 to 9999");
  return new Date(milliseconds);
}

export function parseDuration(r: Cursor, json: unknown, at: Step): {{@map.duration}} {
  const [, sign, seconds, fraction = ""] = (typeof json === "string" && DURATION.exec(json)) || [];
  if (seconds === undefined) throw expected(r, json, at, 'a duration such as "1.5s"');
  const nanoseconds = BigInt(`${sign}${seconds.replace(/^0+/, "").slice(0, 12)}${fraction.padEnd(9, "0")}`);
  if (!isBigInt(nanoseconds, 64)) throw outOfRange(r, json, at, "duration");
  {{#if (eq @map.durationStyle "temporal")}}
  return durationOf(nanoseconds);
  {{else}}
  const isFine = Math.abs(Number(nanoseconds)) < MAX_FINE_DURATION;
  return isFine ? Number(nanoseconds) / 1e6 : Number(nanoseconds / 1_000_000n);
  {{/if}}
}

export function parseAny(r: Cursor, json: unknown, at: Step): unknown {
  if (json === undefined) throw expected(r, json, at, "a value");
  return json;
}

export function parseVector<T>(r: Cursor, json: unknown, at: Step, parse: Parse<T>): T[] {
  if (!Array.isArray(json)) throw expected(r, json, at, "an array");
  return mapItems(r, json, at, parse);
}

export function parseArray<T>(r: Cursor, json: unknown, at: Step, length: number, parse: Parse<T>): T[] {
  checkArray(r, json, at, length);
  return parseVector(r, json, at, parse);
}

export function parseSet<K>(r: Cursor, json: unknown, at: Step, parse: Parse<K>): Set<K> {
  return setOf(r, parseVector(r, json, at, parse), at);
}

export function parseMap<K, V>(r: Cursor, json: unknown, at: Step, parseKey: Parse<K>, parse: Parse<V>): Map<K, V> {
  const map: Map<K, V> = new Map();
  mapItems(r, entriesOf(r, json, at), at, (_, entry, index) => {
    const key = parseKey(r, entry[0], index);
    if (map.has(key)) throw repeatedKey(r, key, index);
    map.set(key, parse(r, entry[1], index));
  });
  return map;
}

/** For keys whose JSON is a boolean or a number, and which an object holds as strings. */
export function unquoted<K>(parse: Parse<K>): Parse<K> {
  return (r, key, at) => {
    const isLiteral = key === "true" || key === "false" || DECIMAL.test(String(key));
    return parse(r, isLiteral ? JSON.parse(String(key)) : key, at);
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
{{/define}}
