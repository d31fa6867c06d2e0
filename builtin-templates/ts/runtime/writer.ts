// next:omit
import {
  checkArray,
  checkUnknownVariant,
  CodecError,
  Cursor,
  expected,
  failure,
  type Key,
  leave,
  LONE_SURROGATE,
  MAX_BYTES,
  MAX_DEPTH,
  MAX_ITEMS,
  sortedEntries,
  sortedItems,
  type Step,
  tooMany,
} from "./common.js";
import { Reader } from "./reader.js";
import {
  writeFloat32,
  writeFloat64,
  writeInt16,
  writeInt32,
  writeUint16,
  writeUint32,
  writeUint8,
} from "./write-numbers.js";
// next:end

export type Write<T> = (w: Writer, value: T, at: Step) => void;

const FIRST_SIZE = 8 * 1024;
const MAX_KEPT_SIZE = 1024 * 1024;

/** Up to this length, a loop copies text sooner than a call into the engine starts. */
const SHORT_TEXT = 48;
/** The same for bytes. */
const SHORT_COPY = 64;

/** Its buffer serves message after message, each of which is copied out at its end. */
export class Writer extends Cursor {
  buffer = new ArrayBuffer(0);
  bytes = new Uint8Array(this.buffer);
  view = new DataView(this.buffer);
  pos = 0;
  /** How many bits of the byte before `pos` are taken, or 0 if aligned. */
  bit = 0;
  /** By depth, where a union's payload begins. */
  payloads: number[] = new Array(MAX_DEPTH + 1).fill(0);
}

const encoder = new TextEncoder();

/** Taken while it is in use, so that neither a failure nor a getter that encodes can spoil it. */
let idleWriter: Writer | undefined;

function filledWriter<T>(value: T, name: string, write: Write<T>): Writer {
  const w = idleWriter ?? new Writer();
  idleWriter = undefined;
  w.pos = w.bit = w.empties = 0;
  write(w, value, name);
  if (w.pos === 0) putByte(w, 0);
  if (w.bytes.length <= MAX_KEPT_SIZE) idleWriter = w;
  return w;
}

function copyOut(w: Writer, target: Uint8Array): void {
  const { bytes, pos } = w;
  if (pos > SHORT_COPY) target.set(new Uint8Array(w.buffer, 0, pos));
  else for (let index = 0; index < pos; index++) target[index] = bytes[index] ?? 0;
}

export function encode<T>(value: T, name: string, write: Write<T>): Uint8Array<ArrayBuffer> {
  const w = filledWriter(value, name, write);
  const message = new Uint8Array(w.pos);
  copyOut(w, message);
  return message;
}

/** Leaves `target` as it was if it fails. */
export function encodeInto<T>(value: T, target: Uint8Array, name: string, write: Write<T>): number {
  const w = filledWriter(value, name, write);
  if (!(target instanceof Uint8Array)) throw expected(w, target, name, "a Uint8Array to write into");
  if (w.pos > target.length) throw failure(w, name, "limit", `${w.pos} bytes do not fit in ${target.length}`);
  copyOut(w, target);
  return w.pos;
}

function grow(w: Writer, size: number): void {
  const written = w.bytes.subarray(0, w.pos);
  w.buffer = new ArrayBuffer(Math.max(FIRST_SIZE, 2 * w.pos + size));
  w.bytes = new Uint8Array(w.buffer);
  w.view = new DataView(w.buffer);
  w.bytes.set(written);
}

/** Aligns, and gives the place of so many bytes. It may replace `w.bytes`. */
function claim(w: Writer, size: number): number {
  if (w.pos + size > w.bytes.length) grow(w, size);
  w.bit = 0;
  w.pos += size;
  return w.pos - size;
}

function putByte(w: Writer, byte: number): void {
  const pos = claim(w, 1);
  w.bytes[pos] = byte;
}

function putBits(w: Writer, value: number, bits: number): void {
  if (w.pos + 4 > w.bytes.length) grow(w, 4);
  const { bytes, bit } = w;
  let { pos } = w;
  value = (value << (32 - bits)) >>> (32 - bits);
  if (bit > 0) bytes[pos - 1] = (bytes[pos - 1] ?? 0) | (value << bit);
  for (let done = -bit & 7; done < bits; done += 8) bytes[pos++] = value >>> done;
  w.pos = pos;
  w.bit = (bit + bits) & 7;
}

/** Gives the place after the number. */
function storeLeb(bytes: Uint8Array, pos: number, value: number): number {
  for (; value > 127; value >>>= 7) bytes[pos++] = value | 128;
  bytes[pos] = value;
  return pos + 1;
}

function putLeb(w: Writer, value: number): void {
  const pos = claim(w, 5);
  w.pos = storeLeb(w.bytes, pos, value);
}

/** Fills the byte that was left for a length before `from`, and makes room if the length needs more. */
function putLengthBefore(w: Writer, from: number, at: Step): void {
  const length = w.pos - from;
  if (length > MAX_BYTES) throw tooMany(w, at, MAX_BYTES, "bytes");
  const extra = length < 2 ** 7 ? 0 : length < 2 ** 14 ? 1 : length < 2 ** 21 ? 2 : 3;
  const end = claim(w, extra);
  if (extra > 0) w.bytes.copyWithin(end - length + extra, end - length, end);
  storeLeb(w.bytes, end - length - 1, length);
}

/** Leaves the rest of the byte as padding. */
export function align(c: Writer | Reader): void {
  c.bit = 0;
}

export function writeBool(w: Writer, value: boolean, at: Step): void {
  if (typeof value !== "boolean") throw expected(w, value, at, "a boolean");
  putBits(w, value ? 1 : 0, 1);
}

/** Marks the function of a type that follows the bit of an optional with no padding, for generic structs. */
export function packed<F extends object>(code: F): F {
  return Object.assign(code, { packed: true });
}

export function writePresence<T>(w: Writer, value: T, isPacked: boolean): value is NonNullable<T> {
  const isPresent = value !== undefined && value !== null;
  putBits(w, isPresent ? 1 : 0, 1);
  if (isPresent && !isPacked) w.bit = 0;
  return isPresent;
}

/** The outer bit of two. */
export function writeGiven(w: Writer, value: unknown): boolean {
  putBits(w, value === undefined ? 0 : 1, 1);
  return value !== undefined;
}

export function writeString(w: Writer, value: string, at: Step): void {
  if (typeof value !== "string") throw expected(w, value, at, "a string");
  const { length } = value;
  if (length <= SHORT_TEXT) {
    const pos = claim(w, length + 1);
    const { bytes } = w;
    let all = 0;
    bytes[pos] = length;
    for (let index = 0; index < length; index++) all |= bytes[pos + 1 + index] = value.charCodeAt(index);
    if (all < 128) return;
    w.pos = pos;
  }
  writeUtf8(w, value, at);
}

/** The first pattern is several times quicker, and most text has no surrogates at all. */
function hasLoneSurrogate(text: string): boolean {
  return /[\ud800-\udfff]/.test(text) && LONE_SURROGATE.test(text);
}

function writeUtf8(w: Writer, value: string, at: Step): void {
  if (value.length > MAX_BYTES) throw tooMany(w, at, MAX_BYTES, "bytes");
  const pos = claim(w, 3 * value.length + 1) + 1;
  const { written } = encoder.encodeInto(value, new Uint8Array(w.buffer, pos, 3 * value.length));
  if (written !== value.length && hasLoneSurrogate(value)) throw expected(w, value, at, "well-formed text");
  w.pos = pos + written;
  putLengthBefore(w, pos, at);
}

export function writeBytes(w: Writer, value: Uint8Array, at: Step): void {
  if (!(value instanceof Uint8Array)) throw expected(w, value, at, "a Uint8Array");
  if (value.length > MAX_BYTES) throw tooMany(w, at, MAX_BYTES, "bytes");
  putLeb(w, value.length);
  const pos = claim(w, value.length);
  w.bytes.set(value, pos);
}

function tooManyEmpties(c: Cursor, at: Step): CodecError {
  c.top--;
  return tooMany(c, at, MAX_ITEMS, "elements that take no bits");
}

function putItems<T>(w: Writer, items: readonly T[], at: Step, write: Write<T>): void {
  w.steps[w.top++] = at;
  let index = 0;
  // The loops for numbers are alike, but a call that only ever meets one function is inlined.
  const which: unknown = write;
  switch (which) {
    case writeUint8:
      for (const item of items) write(w, item, index++);
      break;
    case writeUint16:
      for (const item of items) write(w, item, index++);
      break;
    case writeInt16:
      for (const item of items) write(w, item, index++);
      break;
    case writeUint32:
      for (const item of items) write(w, item, index++);
      break;
    case writeInt32:
      for (const item of items) write(w, item, index++);
      break;
    case writeFloat32:
      for (const item of items) write(w, item, index++);
      break;
    case writeFloat64:
      for (const item of items) write(w, item, index++);
      break;
    default:
      for (const item of items) {
        const { pos, bit } = w;
        write(w, item, index++);
        if (w.pos === pos && w.bit === bit && ++w.empties > MAX_ITEMS) throw tooManyEmpties(w, at);
      }
  }
  w.top--;
}

export function writeArray<T>(w: Writer, value: readonly T[], at: Step, length: number, write: Write<T>): void {
  checkArray(w, value, at, length);
  putItems(w, value, at, write);
}

function putCount(w: Writer, value: unknown, at: Step): void {
  if (!Array.isArray(value)) throw expected(w, value, at, "an array");
  if (value.length > MAX_ITEMS) throw tooMany(w, at, MAX_ITEMS, "elements");
  putLeb(w, value.length);
}

export function writeVector<T>(w: Writer, value: readonly T[], at: Step, write: Write<T>): void {
  putCount(w, value, at);
  putItems(w, value, at, write);
}

export function writeSet<K extends Key>(w: Writer, value: ReadonlySet<K>, at: Step, write: Write<K>): void {
  writeVector(w, sortedItems(w, value, at), at, write);
}

export function writeMap<K extends Key, V>(
  w: Writer,
  value: ReadonlyMap<K, V>,
  at: Step,
  writeKey: Write<K>,
  write: Write<V>,
): void {
  writeVector(w, sortedEntries(w, value, at), at, (_, entry, index) => {
    writeKey(w, entry[0], index);
    write(w, entry[1], index);
  });
}

export function endStruct(w: Writer): void {
  w.bit = 0;
  leave(w, undefined);
}

export function beginVariant(w: Writer, number: number): void {
  putLeb(w, number);
  w.payloads[w.depth] = claim(w, 1) + 1;
}

export function endVariant(w: Writer): void {
  const from = w.payloads[w.depth--] ?? 0;
  putLengthBefore(w, from, w.steps[--w.top] ?? "");
}

export function writeUnknown(w: Writer, number: number, data: Uint8Array): void {
  checkUnknownVariant(w, number);
  if (!(data instanceof Uint8Array)) throw expected(w, data, "$unknown.data", "a Uint8Array");
  beginVariant(w, number);
  const pos = claim(w, data.length);
  w.bytes.set(data, pos);
}

// next:omit
export { claim, putBits, putByte, putCount, putLeb, putLengthBefore, SHORT_TEXT, storeLeb, tooManyEmpties };
// next:end
