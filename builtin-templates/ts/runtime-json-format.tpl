{{! Values go straight to text, since JSON.stringify would lose the sign of -0. }}
{{#define "ts/runtime:format"}}
/** JSON text, or nothing for an absent optional. */
export type Text = string | undefined;

export type Format<T> = (w: Cursor, value: T, at: Step) => Text;

const MIN_JSON_TIME = Date.parse("0001-01-01T00:00:00Z");
const MAX_JSON_TIME = Date.parse("9999-12-31T23:59:59.999Z");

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
  for (let digits = 1; digits <= 9 && exact !== 0; digits++) {
    const short = Number(exact.toPrecision(digits));
    if (Math.fround(short) === exact) return formatFloat64(w, short, at);
  }
  return formatFloat64(w, exact, at);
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

export function formatTime(w: Cursor, value: Date, at: Step): string {
  const milliseconds = millisecondsOf(w, value, at);
  if (milliseconds < MIN_JSON_TIME || milliseconds > MAX_JSON_TIME) {
    throw outOfRange(w, value.toISOString(), at, "years 0001 to 9999");
  }
  return `"${value.toISOString().replace(".000Z", "Z")}"`;
}

export function formatDuration(w: Cursor, value: {{@map.duration}}, at: Step): string {
  const nanoseconds = nanosecondsOf(w, value, at);
  const digits = String(nanoseconds < 0n ? -nanoseconds : nanoseconds).padStart(10, "0");
  const fraction = `.${digits.slice(-9)}`.replace(/\.?0*$/, "");
  return `"${nanoseconds < 0n ? "-" : ""}${digits.slice(0, -9)}${fraction}s"`;
}
{{#if (eq @map.durationStyle "milliseconds")}}

function nanosecondsOf(w: Cursor, value: number, at: Step): bigint {
  if (typeof value !== "number") throw expected(w, value, at, "a number of milliseconds");
  if (!Number.isFinite(value)) throw outOfRange(w, value, at, "duration");
  const whole = Math.trunc(value);
  const nanoseconds = BigInt(whole) * 1_000_000n + BigInt(Math.round((value - whole) * 1e6));
  if (!isBigInt(nanoseconds, 64)) throw outOfRange(w, value, at, "duration");
  return nanoseconds;
}
{{/if}}

export function formatAny(w: Cursor, value: unknown, at: Step): string {
  try {
    const text: Text = JSON.stringify(value);
    if (text !== undefined) return text;
  } catch (error) {
    throw failure(w, at, "invalid", String(error));
  }
  throw expected(w, value, at, "a JSON value");
}

export function isPresent<T>(value: T): value is NonNullable<T> {
  return value !== undefined && value !== null;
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

export function formatMap<K extends Key, V>(w: Cursor, value: ReadonlyMap<K, V>, at: Step, formatKey: Format<K>, format: Format<V>): string {
  const entries = mapItems(w, sortedEntries(w, value, at), at, (_, entry, index) => {
    const key = formatKey(w, entry[0], index) ?? "";
    return `${key.startsWith('"') ? key : `"${key}"`}:${format(w, entry[1], index) ?? "null"}`;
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
  return closeChoice(w, "$unknown", `{"number":${number},"data":${formatBytes(w, data, "data")}}`);
}
{{/define}}
