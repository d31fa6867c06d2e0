/** The name of a field or variant, the place of an element, or a map's key in JSON. */
export type Step = string | number | [string];

export type Key = boolean | number | bigint | string;

// next:omit
export type Unknown = { kind: "$unknown"; number: number; data: Uint8Array };
// next:end

export type Fault = "truncated" | "invalid" | "range" | "unknown" | "duplicate" | "missing" | "limit" | "mismatch";

const MAX_BYTES = 2 ** 26;
const MAX_ITEMS = 2 ** 24;
const MAX_DEPTH = 64;
/** About how many bytes an object takes. */
const OBJECT_SIZE = 128;
/** And each value that it holds. */
const SLOT_SIZE = 32;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** All that encoding and decoding throw. */
export class CodecError extends Error {
  kind: Fault;
  /** The way to the faulty value, as in `items[2].price`; empty for the whole. */
  path: string;

  constructor(kind: Fault, path: string, message: string) {
    super(message);
    this.name = "CodecError";
    this.kind = kind;
    this.path = path;
  }
}

/** Where in a value the work is. The steps become a path only if something fails. */
export class Cursor {
  steps: Step[] = [];
  top = 0;
  depth = 0;
  /** How many elements so far took no bits. */
  empties = 0;
}

function failure(c: Cursor, at: Step, kind: Fault, reason: string): CodecError {
  const steps = [...c.steps.slice(0, c.top), at].map((step) => (typeof step === "string" ? `.${step}` : `[${step}]`));
  // The first step is the type's name.
  const path = steps.slice(1).join("").replace(/^\./, "");
  return new CodecError(kind, path, `${steps.join("").slice(1)}: ${reason}`);
}

/** How many more bytes decoders may take, while `withBudget` runs. */
let budget: number | undefined;

/** What `work` decodes fails with `limit` once it takes about so many bytes. `work` must not be async. */
export function withBudget<T>(bytes: number, work: () => T): T {
  const outer = budget;
  const granted = Math.min(bytes, outer ?? bytes);
  budget = granted;
  try {
    return work();
  } finally {
    budget = outer === undefined ? undefined : outer - granted + budget;
  }
}

function spend(r: Cursor, at: Step, bytes: number): void {
  if (budget === undefined) return;
  if (!(bytes <= budget)) throw failure(r, at, "limit", "the value takes more memory than its budget");
  budget -= bytes;
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? `an array of ${value.length}` : "an object";
}

function expected(c: Cursor, value: unknown, at: Step, what: string): CodecError {
  if (value === undefined) return failure(c, at, "missing", `${what} is missing`);
  return failure(c, at, "invalid", `expected ${what}, not ${describe(value)}`);
}

function outOfRange(c: Cursor, value: unknown, at: Step, type: string): CodecError {
  return failure(c, at, "range", `${describe(value)} is outside the range of ${type}`);
}

function badInteger(c: Cursor, value: unknown, at: Step, type: string): CodecError {
  const isInteger = typeof value === "bigint" ? !Number.isSafeInteger(Number(value)) : Number.isInteger(value);
  return isInteger ? outOfRange(c, value, at, type) : expected(c, value, at, "an integer");
}

function badBigInt(c: Cursor, value: unknown, at: Step, type: string): CodecError {
  return typeof value === "bigint" ? outOfRange(c, value, at, type) : expected(c, value, at, "a bigint");
}

function tooMany(c: Cursor, at: Step, limit: number, what: string): CodecError {
  return failure(c, at, "limit", `more than ${limit} ${what}`);
}

function tooDeep(c: Cursor, at: Step): CodecError {
  return tooMany(c, at, MAX_DEPTH, "nested structs and unions");
}

export function unknownMember(c: Cursor, value: unknown, at: Step): CodecError {
  return failure(c, at, "unknown", `${describe(value)} is no member of the enum`);
}

/** For a union that has been entered. */
export function unknownVariant(c: Cursor, variant: unknown): CodecError {
  const kind = typeof variant === "object" && variant !== null && "kind" in variant ? variant.kind : variant;
  return failure(c, c.steps[--c.top] ?? "", "unknown", `${describe(kind)} is no variant of the union`);
}

function descend(c: Cursor, at: Step): void {
  if (++c.depth > MAX_DEPTH) throw tooDeep(c, at);
  c.steps[c.top++] = at;
}

/** Starts on a struct or union that is to be written. */
export function enter(c: Cursor, value: unknown, at: Step): void {
  if (typeof value !== "object" || value === null) throw expected(c, value, at, "an object");
  descend(c, at);
}

/** Ends a struct or union, and passes on what was made of it. */
export function leave<T>(c: Cursor, result: T): T {
  c.depth--;
  c.top--;
  if (budget !== undefined && result instanceof Object) {
    spend(c, c.steps[c.top] ?? "", OBJECT_SIZE + SLOT_SIZE * Object.keys(result).length);
  }
  return result;
}

export function isPresent<T>(value: T): value is NonNullable<T> {
  return value !== undefined && value !== null;
}

function isUint(value: number, bits: number): boolean {
  return typeof value === "number" && (value << (32 - bits)) >>> (32 - bits) === value;
}

function isInt(value: number, bits: number): boolean {
  return typeof value === "number" && (value << (32 - bits)) >> (32 - bits) === value;
}

function isBigUint(value: bigint, bits: number): boolean {
  return typeof value === "bigint" && (bits === 64 ? BigInt.asUintN(64, value) : BigInt.asUintN(bits, value)) === value;
}

function isBigInt(value: bigint, bits: number): boolean {
  return typeof value === "bigint" && (bits === 64 ? BigInt.asIntN(64, value) : BigInt.asIntN(bits, value)) === value;
}

export function toBigInt(c: Cursor, value: number, at: Step): bigint {
  if (!Number.isSafeInteger(value)) throw badInteger(c, value, at, "exact numbers");
  return BigInt(value);
}

export function toNumber(c: Cursor, value: bigint, at: Step): number {
  if (typeof value !== "bigint" || !Number.isSafeInteger(Number(value))) throw badBigInt(c, value, at, "exact numbers");
  return Number(value);
}

/** Bitwise operators give a negative number when the highest of 32 flags is set. */
export function flags32(value: number): number {
  return isInt(value, 32) ? value >>> 0 : value;
}

function checkFloat32(c: Cursor, value: number, at: Step): void {
  if (typeof value !== "number") throw expected(c, value, at, "a number");
  if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) throw outOfRange(c, value, at, "float32");
}

function checkArray(c: Cursor, value: unknown, at: Step, length: number): void {
  if (!Array.isArray(value) || value.length !== length) throw expected(c, value, at, `an array of ${length}`);
}

function checkUnknownVariant(c: Cursor, number: number): void {
  if (!isUint(number, 16)) throw badInteger(c, number, "$unknown.number", "variant numbers");
}

/** Strings go by their UTF-8, where surrogate pairs come after all other characters. */
function compareKeys(a: Key, b: Key): number {
  if (typeof a !== "string" || typeof b !== "string") return a < b ? -1 : a > b ? 1 : 0;
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function sortedItems<K extends Key>(c: Cursor, value: ReadonlySet<K>, at: Step): K[] {
  if (!(value instanceof Set)) throw expected(c, value, at, "a Set");
  return Array.from(value).sort(compareKeys);
}

function sortedEntries<K extends Key, V>(c: Cursor, value: ReadonlyMap<K, V>, at: Step): [K, V][] {
  if (!(value instanceof Map)) throw expected(c, value, at, "a Map");
  if (value.size > MAX_ITEMS) throw tooMany(c, at, MAX_ITEMS, "elements");
  return Array.from(value).sort((a, b) => compareKeys(a[0], b[0]));
}

function newKey<K>(c: Cursor, key: K, at: Step, known: ReadonlySet<K> | ReadonlyMap<K, unknown>): K {
  if (known.has(key)) throw failure(c, at, "duplicate", `the key ${describe(key)} is repeated`);
  spend(c, at, SLOT_SIZE);
  return key;
}

// next:omit
export {
  badBigInt,
  badInteger,
  budget,
  checkArray,
  checkFloat32,
  checkUnknownVariant,
  compareKeys,
  descend,
  describe,
  expected,
  failure,
  isBigInt,
  isBigUint,
  isInt,
  isUint,
  LONE_SURROGATE,
  MAX_BYTES,
  MAX_DEPTH,
  MAX_ITEMS,
  newKey,
  OBJECT_SIZE,
  outOfRange,
  SLOT_SIZE,
  sortedEntries,
  sortedItems,
  spend,
  tooDeep,
  tooMany,
};
// next:end
