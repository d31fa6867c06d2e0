// next:omit
import {
  badBigInt,
  badInteger,
  checkArray,
  checkFloat32,
  checkUnknownVariant,
  Cursor,
  expected,
  failure,
  isBigInt,
  isBigUint,
  isInt,
  isUint,
  type Key,
  leave,
  MAX_BYTES,
  MAX_ITEMS,
  sortedEntries,
  sortedItems,
  type Step,
  toBigInt,
  tooMany,
} from "./common.js";
import { type Convert, parseBool, parseString } from "./json-parse.js";
// next:end

/** JSON text, or nothing for an absent optional. */
export type Text = string | undefined;

export type Format<T> = (w: Cursor, value: T, at: Step) => Text;

const MIN_JSON_TIME = BigInt(Date.parse("0001-01-01T00:00:00Z")) * 1000n;
const MAX_JSON_TIME = BigInt(Date.parse("9999-12-31T23:59:59.999Z")) * 1000n + 999n;

export function toJson<T>(value: T, name: string, format: Format<T>): string {
  return format(new Cursor(), value, name) ?? "null";
}

export function formatBool(w: Cursor, value: boolean, at: Step): string {
  return String(parseBool(w, value, at));
}

export function formatUintN(w: Cursor, value: number, at: Step, bits: number): string {
  if (!isUint(value, bits)) throw badInteger(w, value, at, `uint${bits}`);
  return String(value);
}

export function formatIntN(w: Cursor, value: number, at: Step, bits: number): string {
  if (!isInt(value, bits)) throw badInteger(w, value, at, `int${bits}`);
  return String(value);
}

export function formatBigUintN(w: Cursor, value: bigint, at: Step, bits: number): string {
  if (!isBigUint(value, bits)) throw badBigInt(w, value, at, `uint${bits}`);
  return `"${value}"`;
}

export function formatBigIntN(w: Cursor, value: bigint, at: Step, bits: number): string {
  if (!isBigInt(value, bits)) throw badBigInt(w, value, at, `int${bits}`);
  return `"${value}"`;
}

/** Flags, or an open enum's unknown value: a number wherever that is exact. */
export function formatCode(w: Cursor, value: number | bigint, at: Step, bits: number, signed: boolean): string {
  const code = typeof value === "bigint" ? value : toBigInt(w, value, at);
  const text = signed ? formatBigIntN(w, code, at, bits) : formatBigUintN(w, code, at, bits);
  return Number.isSafeInteger(Number(code)) ? String(code) : text;
}

export function formatFloat64(w: Cursor, value: number, at: Step): string {
  if (typeof value !== "number") throw expected(w, value, at, "a number");
  if (!Number.isFinite(value)) return `"${value}"`;
  return Object.is(value, -0) ? "-0.0" : String(value);
}

export function formatFloat32(w: Cursor, value: number, at: Step): string {
  checkFloat32(w, value, at);
  const exact = Math.fround(value);
  return formatFloat64(w, exact === 0 || !Number.isFinite(exact) ? exact : shortest(exact), at);
}

/** The number with the fewest digits that rounds to a float32. */
function shortest(exact: number): number {
  // What needs fewer than six comes out the same, unless it is subnormal.
  for (let digits = Math.abs(exact) < 2 ** -126 ? 1 : 6; ; digits++) {
    // More numbers round to a power of two from above than from below.
    for (const aim of [exact, exact * (1 + 2 ** -26)]) {
      const near = roundTo(digits, aim);
      if (Math.fround(near) === exact) return near;
    }
  }
}

/** With ties to even, where `toExponential` takes them away from zero. */
function roundTo(digits: number, value: number): number {
  const longer = value.toExponential(digits);
  const isTie = /[02468]\.?5e/.test(longer) && value.toExponential(100).replace(/0+e/, "e") === longer;
  return Number(isTie ? longer.replace("5e", "e") : value.toExponential(digits - 1));
}

export function formatString(w: Cursor, value: string, at: Step): string {
  return JSON.stringify(parseString(w, value, at));
}

export function formatBytes(w: Cursor, value: Uint8Array, at: Step): string {
  if (!(value instanceof Uint8Array)) throw expected(w, value, at, "a Uint8Array");
  if (value.length > MAX_BYTES) throw tooMany(w, at, MAX_BYTES, "bytes");
  let binary = "";
  for (let pos = 0; pos < value.length; pos += 4096) binary += String.fromCharCode(...value.subarray(pos, pos + 4096));
  return `"${btoa(binary)}"`;
}

function formatMicroseconds(w: Cursor, value: bigint, at: Step): string {
  checkYear(w, value, at);
  const fine = (value - MIN_JSON_TIME) % 1000n;
  const text = new Date(Number((value - fine) / 1000n)).toISOString().slice(0, -1);
  return `"${fine > 0n ? text + String(fine).padStart(3, "0") : text.replace(".000", "")}Z"`;
}

function checkYear(c: Cursor, microseconds: bigint, at: Step): void {
  if (microseconds < MIN_JSON_TIME || microseconds > MAX_JSON_TIME) {
    throw failure(c, at, "range", "the time is outside the years 0001 to 9999");
  }
}

function formatNanoseconds(nanoseconds: bigint): string {
  const digits = String(nanoseconds < 0n ? -nanoseconds : nanoseconds).padStart(10, "0");
  const fraction = `.${digits.slice(-9)}`.replace(/\.?0*$/, "");
  return `"${nanoseconds < 0n ? "-" : ""}${digits.slice(0, -9)}${fraction}s"`;
}

export function formatAny(w: Cursor, value: unknown, at: Step): string {
  if (value === undefined) throw expected(w, value, at, "a JSON value");
  try {
    return anyText(value);
  } catch (error) {
    throw failure(w, at, "invalid", String(error));
  }
}

/** As `JSON.stringify`, but it keeps a bigint and -0, and refuses what that would turn into null or empty. */
function anyText(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (Object.is(value, -0)) return "-0.0";
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) {
    return JSON.stringify(value);
  }
  const isLost = value instanceof Map || value instanceof Set || (value instanceof Date && Number.isNaN(+value));
  if (typeof value !== "object" || isLost) throw new TypeError(`JSON cannot hold ${String(value)}`);
  if ("toJSON" in value && typeof value.toJSON === "function") return anyText(value.toJSON());
  if (value instanceof Number || value instanceof String || value instanceof Boolean) return anyText(value.valueOf());
  if (Array.isArray(value)) return `[${Array.from(value, (item) => anyText(item ?? null)).join(",")}]`;
  const present = Object.entries(value).filter(([, item]) => item !== undefined && typeof item !== "function");
  return `{${present.map(([name, item]) => `${JSON.stringify(name)}:${anyText(item)}`).join(",")}}`;
}

export function formatVector<T>(w: Cursor, value: readonly T[], at: Step, format: Format<T>): string {
  return joinArray(mapItems(w, value, at, format));
}

export function formatArray<T>(w: Cursor, value: readonly T[], at: Step, length: number, format: Format<T>): string {
  checkArray(w, value, at, length);
  return formatVector(w, value, at, format);
}

export function formatSet<K extends Key>(w: Cursor, value: ReadonlySet<K>, at: Step, format: Format<K>): string {
  return formatVector(w, sortedItems(w, value, at), at, format);
}

export function formatMap<K extends Key, V>(
  w: Cursor,
  value: ReadonlyMap<K, V>,
  at: Step,
  formatKey: Format<K>,
  format: Format<V>,
): string {
  const entries = mapItems(w, sortedEntries(w, value, at), at, (_, entry, index) => {
    const text = formatKey(w, entry[0], index) ?? "";
    const key = text.startsWith('"') ? text : `"${text}"`;
    return `${key}:${format(w, entry[1], [JSON.parse(key)]) ?? "null"}`;
  });
  return `{${entries.join(",")}}`;
}

function mapItems<T, R>(c: Cursor, items: readonly T[], at: Step, convert: Convert<T, R>): R[] {
  if (!Array.isArray(items)) throw expected(c, items, at, "an array");
  if (items.length > MAX_ITEMS) throw tooMany(c, at, MAX_ITEMS, "elements");
  c.steps[c.top++] = at;
  const results = Array.from(items, (item, index) => convert(c, item, index));
  c.top--;
  return results;
}

function joinArray(items: readonly Text[]): string {
  return `[${items.map((item) => item ?? "null").join(",")}]`;
}

export function closeTuple(w: Cursor, items: readonly Text[]): string {
  return leave(w, joinArray(items));
}

export function closeObject(w: Cursor, fields: readonly [string, Text][]): string {
  const present = fields.filter(([, text]) => text !== undefined);
  return leave(w, `{${present.map(([name, text]) => `${JSON.stringify(name)}:${text}`).join(",")}}`);
}

export function closeChoice(w: Cursor, name: string, payload: Text): string {
  return closeObject(w, [[name, payload ?? "null"]]);
}

export function formatUnknown(w: Cursor, number: number, data: Uint8Array): string {
  checkUnknownVariant(w, number);
  return closeChoice(w, "$unknown", `{"number":${number},"data":${formatBytes(w, data, "$unknown.data")}}`);
}

// next:omit
export { checkYear, formatMicroseconds, formatNanoseconds, mapItems, MIN_JSON_TIME };
// next:end
