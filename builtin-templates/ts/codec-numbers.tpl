{{#define "ts/runtime:writeNumbers"}}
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
  for (; hi !== 0; hi >>>= 7) {
    putByte(w, lo | 128);
    lo = (lo >>> 7) | (hi << 25);
  }
  putLeb(w, lo >>> 0);
}

{{#each (list 8 16 32) as |bits|}}
{{#each (list "Uint" "Int")}}
export function write{{this}}{{bits}}(w: Writer, value: number, at: Step): void {
  if (!is{{this}}(value, {{bits}})) throw badInteger(w, value, at, "{{lower this}}{{bits}}");
  const pos = claim(w, {{quo bits 8}});
  w.view.set{{this}}{{bits}}(pos, value{{#if (gt bits 8)}}, true{{/if}});
}

{{/each}}
{{/each}}
{{#each (list "Uint" "Int")}}
export function write{{this}}64(w: Writer, value: bigint, at: Step): void {
  split{{this}}(w, value, at, 64);
  putHalves(w, low(), high());
}

export function write{{this}}N(w: Writer, value: number, at: Step, bits: number): void {
  if (!is{{this}}(value, bits)) throw badInteger(w, value, at, `{{lower this}}${bits}`);
  putBits(w, value, bits);
}

export function writeBig{{this}}N(w: Writer, value: bigint, at: Step, bits: number): void {
  split{{this}}(w, value, at, bits);
  putBits(w, low(), 32);
  putBits(w, high(), bits - 32);
}

{{/each}}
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
function putScaled(w: Writer, whole: number, scale: number, rest: number): boolean {
  const upper = Math.floor(whole / 2 ** 32);
  const lower = (whole - upper * 2 ** 32) * scale + rest;
  const hi = upper * scale + Math.floor(lower / 2 ** 32);
  putHalves(w, lower, hi);
  return (hi | 0) === hi;
}

export function writeTime(w: Writer, value: Date, at: Step): void {
  putScaled(w, millisecondsOf(w, value, at), 1000, 0);
}

{{#if (eq @map.durationStyle "temporal")}}
export function writeDuration(w: Writer, value: Temporal.Duration, at: Step): void {
  writeInt64(w, nanosecondsOf(w, value, at), at);
}
{{else}}
export function writeDuration(w: Writer, value: number, at: Step): void {
  if (typeof value !== "number") throw expected(w, value, at, "a number of milliseconds");
  const whole = Math.trunc(value);
  if (!putScaled(w, whole, 1e6, Math.round((value - whole) * 1e6))) throw outOfRange(w, value, at, "duration");
}
{{/if}}
{{/define}}

{{#define "ts/runtime:readNumbers"}}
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
  let lo = 0;
  let hi = 0;
  for (let shift = 0; ; shift += 7) {
    const byte = readUint8(r, at);
    if (bits - shift <= 7 && byte >> (bits - shift) !== 0) throw failure(r, at, "range", "a varint is too large");
    if (byte === 0 && shift > 0) throw failure(r, at, "invalid", "a varint ends in a needless byte");
    if (shift < 32) lo |= (byte & 127) << shift;
    if (shift >= 28) hi |= shift === 28 ? (byte & 127) >> 4 : (byte & 127) << (shift - 32);
    if (byte < 128) return setHalves(lo, hi);
  }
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
  let value = 0;
  for (let done = 0; done < bits; ) {
    const used = r.bit;
    const count = Math.min(bits - done, 8 - used);
    const byte = used === 0 ? readUint8(r, at) : (r.bytes[r.pos - 1] ?? 0);
    value |= ((byte >> used) & ((1 << count) - 1)) << done;
    r.bit = (used + count) & 7;
    done += count;
  }
  return value >>> 0;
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

export function readVarint(r: Reader, at: Step, bits: number): number {
  const first = readUint8(r, at);
  if (first < 128) return first;
  r.pos--;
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

/** Rounds down `(hi * 2^32 + lo) / scale`, in halves so that no digit is lost. */
function divide(lo: number, hi: number, scale: number): number {
  const upper = Math.floor(hi / scale);
  return upper * 2 ** 32 + Math.floor(((hi - upper * scale) * 2 ** 32 + lo) / scale);
}

export function readTime(r: Reader, at: Step): Date {
  const date = new Date(divide(readUint32(r, at), readInt32(r, at), 1000));
  if (Number.isNaN(date.getTime())) throw failure(r, at, "range", "the time is outside the range of Date");
  return date;
}

{{#if (eq @map.durationStyle "temporal")}}
export function readDuration(r: Reader, at: Step): Temporal.Duration {
  return durationOf(readInt64(r, at));
}
{{else}}
export function readDuration(r: Reader, at: Step): number {
  const lo = readUint32(r, at);
  const hi = readInt32(r, at);
  const nanoseconds = hi * 2 ** 32 + lo;
  if (Math.abs(nanoseconds) < MAX_FINE_DURATION) return nanoseconds / 1e6;
  return hi >= 0 ? divide(lo, hi, 1e6) : -divide(2 ** 32 - lo, ~hi, 1e6);
}
{{/if}}
{{/define}}
