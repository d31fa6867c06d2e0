// next:omit
import {
  badBigInt,
  badInteger,
  checkFloat32,
  expected,
  isBigInt,
  isBigUint,
  isInt,
  isUint,
  type Step,
  toBigInt,
} from "./common.js";
import { claim, putBits, putLeb, storeLeb, Writer } from "./writer.js";
// next:end

// A bigint is split and joined through this cell, which is many times quicker than arithmetic on it.
const cell = new DataView(new ArrayBuffer(8));
const bigUint = new BigUint64Array(cell.buffer);
const bigInt = new BigInt64Array(cell.buffer);
const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

function low(): number {
  return cell.getUint32(LITTLE_ENDIAN ? 0 : 4, LITTLE_ENDIAN);
}

function high(): number {
  return cell.getUint32(LITTLE_ENDIAN ? 4 : 0, LITTLE_ENDIAN);
}

function setHalves(lo: number, hi: number): void {
  cell.setInt32(LITTLE_ENDIAN ? 0 : 4, lo, LITTLE_ENDIAN);
  cell.setInt32(LITTLE_ENDIAN ? 4 : 0, hi, LITTLE_ENDIAN);
}

function splitUint(w: Writer, value: bigint, at: Step, bits: number): void {
  if (!isBigUint(value, bits)) throw badBigInt(w, value, at, `uint${bits}`);
  bigUint[0] = value;
}

function splitInt(w: Writer, value: bigint, at: Step, bits: number): void {
  if (!isBigInt(value, bits)) throw badBigInt(w, value, at, `int${bits}`);
  bigInt[0] = value;
}

function putHalves(w: Writer, lo: number, hi: number): void {
  const pos = claim(w, 8);
  w.view.setInt32(pos, lo, true);
  w.view.setInt32(pos + 4, hi, true);
}

function putWideLeb(w: Writer, lo: number, hi: number): void {
  let pos = claim(w, 10);
  const { bytes } = w;
  for (; hi !== 0; hi >>>= 7) {
    bytes[pos++] = lo | 128;
    lo = (lo >>> 7) | (hi << 25);
  }
  w.pos = storeLeb(bytes, pos, lo >>> 0);
}

export function writeUint8(w: Writer, value: number, at: Step): void {
  if (!isUint(value, 8)) throw badInteger(w, value, at, "uint8");
  const pos = claim(w, 1);
  w.view.setUint8(pos, value);
}

export function writeInt8(w: Writer, value: number, at: Step): void {
  if (!isInt(value, 8)) throw badInteger(w, value, at, "int8");
  const pos = claim(w, 1);
  w.view.setInt8(pos, value);
}

export function writeUint16(w: Writer, value: number, at: Step): void {
  if (!isUint(value, 16)) throw badInteger(w, value, at, "uint16");
  const pos = claim(w, 2);
  w.view.setUint16(pos, value, true);
}

export function writeInt16(w: Writer, value: number, at: Step): void {
  if (!isInt(value, 16)) throw badInteger(w, value, at, "int16");
  const pos = claim(w, 2);
  w.view.setInt16(pos, value, true);
}

export function writeUint32(w: Writer, value: number, at: Step): void {
  if (!isUint(value, 32)) throw badInteger(w, value, at, "uint32");
  const pos = claim(w, 4);
  w.view.setUint32(pos, value, true);
}

export function writeInt32(w: Writer, value: number, at: Step): void {
  if (!isInt(value, 32)) throw badInteger(w, value, at, "int32");
  const pos = claim(w, 4);
  w.view.setInt32(pos, value, true);
}

export function writeUint64(w: Writer, value: bigint, at: Step): void {
  splitUint(w, value, at, 64);
  putHalves(w, low(), high());
}

export function writeUintN(w: Writer, value: number, at: Step, bits: number): void {
  if (!isUint(value, bits)) throw badInteger(w, value, at, `uint${bits}`);
  putBits(w, value, bits);
}

export function writeBigUintN(w: Writer, value: bigint, at: Step, bits: number): void {
  splitUint(w, value, at, bits);
  putBits(w, low(), 32);
  putBits(w, high(), bits - 32);
}

export function writeInt64(w: Writer, value: bigint, at: Step): void {
  splitInt(w, value, at, 64);
  putHalves(w, low(), high());
}

export function writeIntN(w: Writer, value: number, at: Step, bits: number): void {
  if (!isInt(value, bits)) throw badInteger(w, value, at, `int${bits}`);
  putBits(w, value, bits);
}

export function writeBigIntN(w: Writer, value: bigint, at: Step, bits: number): void {
  splitInt(w, value, at, bits);
  putBits(w, low(), 32);
  putBits(w, high(), bits - 32);
}

export function writeVarint(w: Writer, value: number, at: Step, bits: number): void {
  if (!isUint(value, bits)) throw badInteger(w, value, at, `uint${bits}`);
  putLeb(w, value);
}

export function writeZigzag(w: Writer, value: number, at: Step, bits: number): void {
  if (!isInt(value, bits)) throw badInteger(w, value, at, `int${bits}`);
  putLeb(w, ((value << 1) ^ (value >> 31)) >>> 0);
}

export function writeBigVarint(w: Writer, value: bigint, at: Step): void {
  splitUint(w, value, at, 64);
  putWideLeb(w, low(), high());
}

/** A uint64 that is held as a number. Only a faulty one takes the way through a bigint. */
export function writeWideVarint(w: Writer, value: number, at: Step): void {
  if (Number.isSafeInteger(value) && value >= 0) putWideLeb(w, value | 0, (value / 2 ** 32) | 0);
  else writeBigVarint(w, toBigInt(w, value, at), at);
}

export function writeBigZigzag(w: Writer, value: bigint, at: Step): void {
  splitInt(w, value, at, 64);
  const sign = high() >> 31;
  putWideLeb(w, (low() << 1) ^ sign, ((high() << 1) | (low() >>> 31)) ^ sign);
}

export function writeFloat32(w: Writer, value: number, at: Step): void {
  checkFloat32(w, value, at);
  const pos = claim(w, 4);
  if (Number.isNaN(value)) w.view.setInt32(pos, 0x7fc00000, true);
  else w.view.setFloat32(pos, value, true);
}

export function writeFloat64(w: Writer, value: number, at: Step): void {
  if (typeof value !== "number") throw expected(w, value, at, "a number");
  if (Number.isNaN(value)) return putHalves(w, 0, 0x7ff80000);
  const pos = claim(w, 8);
  w.view.setFloat64(pos, value, true);
}

/** Writes `whole * scale + rest` as an int64, in halves so that no digit is lost. Says whether it fits. */
export function putScaled(w: Writer, whole: number, scale: number, rest: number): boolean {
  const upper = Math.floor(whole / 2 ** 32);
  const lower = (whole - upper * 2 ** 32) * scale + rest;
  const hi = upper * scale + Math.floor(lower / 2 ** 32);
  putHalves(w, lower, hi);
  return (hi | 0) === hi;
}

// next:omit
export { bigInt, bigUint, cell, high, LITTLE_ENDIAN, low, setHalves };
// next:end
