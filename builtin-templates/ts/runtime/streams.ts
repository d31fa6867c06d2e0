// next:omit
import { type Integer } from "./bounds.js";
import { badBigInt, badInteger, Cursor, isBigInt, isBigUint, isInt, isUint, type Step } from "./common.js";
import { decode, type Read } from "./reader.js";
import { encode, type Write } from "./writer.js";
// next:end

/** What one end of a stream remembers, by the places of the fields. */
export class Deltas {
  previous: Integer[] = [];
  /** Those of the message at hand, which count only if it succeeds. */
  current: Integer[] = [];
  cursor: Cursor | undefined = undefined;
}

let stream: Deltas | undefined;

function inStream<T>(c: Cursor, deltas: Deltas, work: () => T): T {
  const outer = stream;
  stream = deltas;
  deltas.cursor = c;
  try {
    const result = work();
    [deltas.previous, deltas.current] = [deltas.current, deltas.previous];
    return result;
  } finally {
    stream = outer;
  }
}

export function encodeNext<T>(deltas: Deltas, value: T, name: string, write: Write<T>): Uint8Array<ArrayBuffer> {
  return encode(value, name, (w) => inStream(w, deltas, () => write(w, value, name)));
}

export function decodeNext<T>(deltas: Deltas, bytes: Uint8Array, name: string, read: Read<T>): T {
  return decode(bytes, name, (r) => inStream(r, deltas, () => read(r, name)));
}

/** Only the outermost struct of a stream's message has a state. */
function deltasOf(c: Cursor): Deltas | undefined {
  return stream?.cursor === c && c.depth === 1 ? stream : undefined;
}

export function remember<T extends Integer>(c: Cursor, value: T, place: number): T {
  const deltas = deltasOf(c);
  if (deltas) deltas.current[place] = value;
  return value;
}

function wrap(value: number, bits: number, signed: boolean): number {
  return signed ? (value << (32 - bits)) >> (32 - bits) : (value << (32 - bits)) >>> (32 - bits);
}

function wrapBig(value: bigint, bits: number, signed: boolean): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function subtract(w: Cursor, value: number, at: Step, place: number, bits: number, signed: boolean): number {
  const deltas = deltasOf(w);
  if (!deltas) return value;
  if (!(signed ? isInt : isUint)(value, bits)) throw badInteger(w, value, at, `${signed ? "" : "u"}int${bits}`);
  return wrap(remember(w, value, place) - Number(deltas.previous[place] ?? 0), bits, signed);
}

export function subtractBig(w: Cursor, value: bigint, at: Step, place: number, bits: number, signed: boolean): bigint {
  const deltas = deltasOf(w);
  if (!deltas) return value;
  if (!(signed ? isBigInt : isBigUint)(value, bits)) throw badBigInt(w, value, at, `${signed ? "" : "u"}int${bits}`);
  return wrapBig(remember(w, value, place) - BigInt(deltas.previous[place] ?? 0), bits, signed);
}

export function add(r: Cursor, value: number, place: number, bits: number, signed: boolean): number {
  const deltas = deltasOf(r);
  return deltas ? remember(r, wrap(value + Number(deltas.previous[place] ?? 0), bits, signed), place) : value;
}

export function addBig(r: Cursor, value: bigint, place: number, bits: number, signed: boolean): bigint {
  const deltas = deltasOf(r);
  return deltas ? remember(r, wrapBig(value + BigInt(deltas.previous[place] ?? 0), bits, signed), place) : value;
}
