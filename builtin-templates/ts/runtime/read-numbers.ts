// next:omit
import { failure, type Step, toNumber } from "./common.js";
import { Reader, take, truncated } from "./reader.js";
import { bigInt, bigUint, cell, high, LITTLE_ENDIAN, low, setHalves } from "./write-numbers.js";
// next:end

function uint16At(bytes: Uint8Array, pos: number): number {
  return (bytes[pos] ?? 0) | ((bytes[pos + 1] ?? 0) << 8);
}

function int32At(bytes: Uint8Array, pos: number): number {
  return uint16At(bytes, pos) | (uint16At(bytes, pos + 2) << 16);
}

function takeHalves(r: Reader, at: Step): void {
  const pos = take(r, at, 8);
  setHalves(int32At(r.bytes, pos), int32At(r.bytes, pos + 4));
}

/** Leaves the number in the cell. */
function takeLeb(r: Reader, at: Step, bits: number): void {
  const { bytes, end } = r;
  let { pos } = r;
  let lo = 0;
  let hi = 0;
  for (let shift = 0, byte = 128; byte > 127; shift += 7) {
    if (pos >= end) throw truncated(r, at);
    byte = bytes[pos++] ?? 0;
    if (bits - shift <= 7 && byte >> (bits - shift) !== 0) throw failure(r, at, "range", "a varint is too large");
    if (byte === 0 && shift > 0) throw failure(r, at, "invalid", "a varint ends in a needless byte");
    if (shift < 32) lo |= (byte & 127) << shift;
    if (shift >= 28) hi |= shift === 28 ? (byte & 127) >> 4 : (byte & 127) << (shift - 32);
  }
  r.pos = pos;
  r.bit = 0;
  setHalves(lo, hi);
}

export function readUint8(r: Reader, at: Step): number {
  return r.bytes[take(r, at, 1)] ?? 0;
}

export function readInt8(r: Reader, at: Step): number {
  return (readUint8(r, at) << 24) >> 24;
}

export function readUint16(r: Reader, at: Step): number {
  return uint16At(r.bytes, take(r, at, 2));
}

export function readInt16(r: Reader, at: Step): number {
  return (readUint16(r, at) << 16) >> 16;
}

export function readUint32(r: Reader, at: Step): number {
  return readInt32(r, at) >>> 0;
}

export function readInt32(r: Reader, at: Step): number {
  return int32At(r.bytes, take(r, at, 4));
}

export function readUint64(r: Reader, at: Step): bigint {
  takeHalves(r, at);
  return bigUint[0] ?? 0n;
}

export function readInt64(r: Reader, at: Step): bigint {
  takeHalves(r, at);
  return bigInt[0] ?? 0n;
}

export function readUintN(r: Reader, at: Step, bits: number): number {
  const { bytes, bit, end } = r;
  let { pos } = r;
  let value = bit > 0 ? (bytes[pos - 1] ?? 0) >> bit : 0;
  for (let done = -bit & 7; done < bits; done += 8) {
    if (pos >= end) throw truncated(r, at);
    value |= (bytes[pos++] ?? 0) << done;
  }
  r.pos = pos;
  r.bit = (bit + bits) & 7;
  return (value << (32 - bits)) >>> (32 - bits);
}

export function readIntN(r: Reader, at: Step, bits: number): number {
  return (readUintN(r, at, bits) << (32 - bits)) >> (32 - bits);
}

export function readBigUintN(r: Reader, at: Step, bits: number): bigint {
  setHalves(readUintN(r, at, 32), readUintN(r, at, bits - 32));
  return bigUint[0] ?? 0n;
}

export function readBigIntN(r: Reader, at: Step, bits: number): bigint {
  setHalves(readUintN(r, at, 32), readIntN(r, at, bits - 32));
  return bigInt[0] ?? 0n;
}

/** Reads a sound LEB of up to 28 bits here, and leaves the rest to `takeLeb`. */
export function readVarint(r: Reader, at: Step, bits: number): number {
  const { bytes, end } = r;
  for (let pos = r.pos, shift = 0, value = 0; shift + 7 < bits && pos < end; shift += 7) {
    const byte = bytes[pos++] ?? 0;
    value |= (byte & 127) << shift;
    if (byte > 127) continue;
    if (byte === 0 && shift > 0) break;
    r.pos = pos;
    r.bit = 0;
    return value;
  }
  takeLeb(r, at, bits);
  return low();
}

export function readZigzag(r: Reader, at: Step, bits: number): number {
  const value = readVarint(r, at, bits);
  return (value >>> 1) ^ -(value & 1);
}

export function readBigVarint(r: Reader, at: Step): bigint {
  takeLeb(r, at, 64);
  return bigUint[0] ?? 0n;
}

export function readWideVarint(r: Reader, at: Step): number {
  takeLeb(r, at, 64);
  const hi = high();
  return hi < 2 ** 21 ? hi * 2 ** 32 + low() : toNumber(r, bigUint[0] ?? 0n, at);
}

export function readBigZigzag(r: Reader, at: Step): bigint {
  takeLeb(r, at, 64);
  const sign = -(low() & 1) | 0;
  setHalves(((low() >>> 1) | (high() << 31)) ^ sign, (high() >>> 1) ^ sign);
  return bigInt[0] ?? 0n;
}

export function readFloat32(r: Reader, at: Step): number {
  cell.setInt32(0, readInt32(r, at), true);
  return cell.getFloat32(0, true);
}

export function readFloat64(r: Reader, at: Step): number {
  takeHalves(r, at);
  return cell.getFloat64(0, LITTLE_ENDIAN);
}

// next:omit
export { takeHalves };
// next:end
