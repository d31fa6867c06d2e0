// next:omit
import {
  CodecError,
  Cursor,
  descend,
  expected,
  failure,
  leave,
  MAX_BYTES,
  MAX_DEPTH,
  MAX_ITEMS,
  newKey,
  OBJECT_SIZE,
  SLOT_SIZE,
  spend,
  type Step,
  tooDeep,
  tooMany,
  type Unknown,
} from "./common.js";
import {
  readFloat32,
  readFloat64,
  readInt16,
  readInt32,
  readUint16,
  readUint32,
  readUint8,
  readUintN,
  readVarint,
} from "./read-numbers.js";
import { SHORT_TEXT, tooManyEmpties } from "./writer.js";
// next:end

export type Read<T> = (r: Reader, at: Step) => T;

const MAX_LEAST_BITS = 2 ** 24;
const NO_BYTES = new Uint8Array();

export class Reader extends Cursor {
  bytes: Uint8Array = NO_BYTES;
  pos = 0;
  /** How many bits of the byte before `pos` have been read, or 0 if aligned. */
  bit = 0;
  /** The end of the input, or of the payload that is being read. */
  end = 0;
  /** By depth, the `end` around a union. */
  ends: number[] = new Array(MAX_DEPTH + 1).fill(0);
}

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** By length, the arguments for `String.fromCharCode`. */
const charCodes: number[][] = [];

let idleReader: Reader | undefined;

export function decode<T>(bytes: Uint8Array, name: string, read: Read<T>): T {
  const r = idleReader ?? new Reader();
  idleReader = undefined;
  if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1) throw expected(r, bytes, name, "a Uint8Array");
  r.bytes = bytes;
  r.end = bytes.length;
  r.pos = r.bit = r.empties = 0;
  const value = read(r, name);
  r.bytes = NO_BYTES;
  idleReader = r;
  return value;
}

function truncated(r: Reader, at: Step): CodecError {
  return failure(r, at, "truncated", "the input ends too soon");
}

/** Aligns, passes so many bytes, and gives the place of the first. */
function take(r: Reader, at: Step, size: number): number {
  const { pos } = r;
  if (pos + size > r.end) throw truncated(r, at);
  r.bit = 0;
  r.pos = pos + size;
  return pos;
}

function readLength(r: Reader, at: Step): number {
  const length = readVarint(r, at, 32);
  if (length > MAX_BYTES) throw tooMany(r, at, MAX_BYTES, "bytes");
  return length;
}

export function readBool(r: Reader, at: Step): boolean {
  return readUintN(r, at, 1) === 1;
}

export function readPresence(r: Reader, at: Step, isPacked: boolean): boolean {
  const isPresent = readBool(r, at);
  if (isPresent && !isPacked) r.bit = 0;
  return isPresent;
}

export function readString(r: Reader, at: Step): string {
  const length = readLength(r, at);
  const pos = take(r, at, length);
  spend(r, at, length);
  if (length <= SHORT_TEXT) {
    const { bytes } = r;
    const codes = (charCodes[length] ??= Array.from({ length }, () => 0));
    let all = 0;
    for (let index = 0; index < length; index++) all |= codes[index] = bytes[pos + index] ?? 0;
    if (all < 128) return String.fromCharCode(...codes);
  }
  return readUtf8(r, pos, at);
}

function readUtf8(r: Reader, from: number, at: Step): string {
  try {
    return decoder.decode(r.bytes.subarray(from, r.pos));
  } catch {
    throw failure(r, at, "invalid", "the text is not UTF-8");
  }
}

/** Not `slice`, which on a Node.js Buffer makes no copy. */
function takeCopy(r: Reader, at: Step, size: number): Uint8Array {
  const pos = take(r, at, size);
  spend(r, at, OBJECT_SIZE + size);
  return new Uint8Array(r.bytes.subarray(pos, pos + size));
}

export function readBytes(r: Reader, at: Step): Uint8Array {
  return takeCopy(r, at, readLength(r, at));
}

export function readArray<T>(r: Reader, at: Step, length: number, read: Read<T>): T[] {
  spend(r, at, OBJECT_SIZE + SLOT_SIZE * length);
  // A long list grows as its elements arrive, so that a false count allocates nothing large.
  const items: T[] = new Array(Math.min(length, 1024));
  r.steps[r.top++] = at;
  // The loops for numbers are alike, but a call that only ever meets one function is inlined.
  const which: unknown = read;
  switch (which) {
    case readUint8:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    case readUint16:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    case readInt16:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    case readUint32:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    case readInt32:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    case readFloat32:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    case readFloat64:
      for (let index = 0; index < length; index++) items[index] = read(r, index);
      break;
    default:
      for (let index = 0; index < length; index++) {
        const { pos, bit, empties } = r;
        const item = (items[index] = read(r, index));
        if (r.pos === pos && r.bit === bit) return repeatEmpty(r, at, length, item, r.empties - empties);
      }
  }
  r.top--;
  return items;
}

/** Elements that take no bits are all alike, so one stands for them all. It holds `inner` more of them. */
function repeatEmpty<T>(r: Reader, at: Step, length: number, item: T, inner: number): T[] {
  r.empties += length + inner * (length - 1);
  if (r.empties > MAX_ITEMS) throw tooManyEmpties(r, at);
  r.top--;
  return new Array(length).fill(item);
}

/** Tells a generic struct how many bits a value of its argument takes at the least. */
export function sized<F extends object>(read: F, leastBits: number): F {
  return Object.assign(read, { leastBits });
}

export function leastBitsOf(read: object): number {
  return "leastBits" in read ? Number(read.leastBits) : 0;
}

/** Checks that the rest of the input can hold so many elements. */
function readCount(r: Reader, at: Step, leastBits: number): number {
  const count = readVarint(r, at, 32);
  if (count > MAX_ITEMS) throw tooMany(r, at, MAX_ITEMS, "elements");
  if (count * Math.min(leastBits, MAX_LEAST_BITS) > 8 * (r.end - r.pos)) throw truncated(r, at);
  return count;
}

export function readVector<T>(r: Reader, at: Step, read: Read<T>, leastBits?: number): T[] {
  return readArray(r, at, readCount(r, at, leastBits ?? 0), read);
}

export function readSet<K>(r: Reader, at: Step, read: Read<K>, leastBits?: number): Set<K> {
  const set: Set<K> = new Set();
  readVector(r, at, (_, index) => void set.add(newKey(r, read(r, index), index, set)), leastBits);
  return set;
}

export function readMap<K, V>(r: Reader, at: Step, readKey: Read<K>, read: Read<V>, leastBits?: number): Map<K, V> {
  const map: Map<K, V> = new Map();
  readVector(r, at, (_, index) => void map.set(newKey(r, readKey(r, index), index, map), read(r, index)), leastBits);
  return map;
}

export function openStruct(r: Reader, at: Step): void {
  descend(r, at);
}

export function closeStruct<T>(r: Reader, value: T): T {
  r.bit = 0;
  return leave(r, value);
}

/** Gives the variant's number, and keeps the reader inside its payload. */
export function openVariant(r: Reader, at: Step): number {
  if (r.depth === MAX_DEPTH) throw tooDeep(r, at);
  const number = readVarint(r, at, 16);
  const length = readLength(r, at);
  if (r.pos + length > r.end) throw truncated(r, at);
  descend(r, at);
  r.ends[r.depth] = r.end;
  r.end = r.pos + length;
  return number;
}

export function closeVariant<T>(r: Reader, value: T): T {
  r.pos = r.end;
  r.end = r.ends[r.depth] ?? 0;
  return closeStruct(r, value);
}

export function readUnknown(r: Reader, number: number): Unknown {
  return { kind: "$unknown", number, data: takeCopy(r, "data", r.end - r.pos) };
}

// next:omit
export { readCount, readLength, take, takeCopy, truncated };
// next:end
