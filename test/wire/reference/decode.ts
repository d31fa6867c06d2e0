import { isUtf8 } from "node:buffer";
import type { Enum, Struct, Type, Union } from "../../../src/model";
import { alignsInOptional, compareKeys, enumWidth, Float32, inWireOrder, isWhole, jsonNameOf } from "./shapes";
import { memberName, leastBits, objectOf, type Json } from "./shapes";

export interface Decoded {
  json?: Json;
  /** The kind of error, if there is no value. */
  error?: string;
  /** Where the error is. */
  path: string;
  /** It met a time or duration that not every language holds, so they may differ. */
  isExotic: boolean;
  /** How many elements that take no bits it met. Past a thousand, they are counted but not kept. */
  hollow: number;
}

// No Error, since taking a stack for each of so many is slow.
class Refusal {
  path = "";
  constructor(readonly kind: string) {}
}

function refuse(kind: string): never {
  throw new Refusal(kind);
}

function inside<T>(step: string | number, read: () => T) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) error.path = (typeof step === "number" ? `[${step}]` : `.${step}`) + error.path;
    throw error;
  }
}

export const FIRST_MILLISECOND = Date.parse("0001-01-01T00:00:00Z");
export const LAST_MILLISECOND = Date.parse("9999-12-31T23:59:59.999Z");
export const timeJson = (milliseconds: number) => new Date(milliseconds).toISOString().replace(".000", "");
export const durationJson = (milliseconds: number) => `${milliseconds / 1000}s`;
export const integerJson = (value: bigint, bits: number) => (bits > 32 ? String(value) : Number(value));
export const codeJson = (code: bigint) => (Number.isSafeInteger(Number(code)) ? Number(code) : String(code));
export const floatJson = (value: number, bits: number) =>
  !Number.isFinite(value) ? String(value) : bits === 32 ? new Float32(value) : value;

export function decode(type: Type, hex: string): Decoded {
  const result: Decoded = { path: "", isExotic: false, hollow: 0 };
  try {
    result.json = new Reader(Buffer.from(hex, "hex"), result).value(type, 0);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    result.error = error.kind;
    result.path = error.path.replace(/^\./, "");
  }
  return result;
}

class Reader {
  at = 0;

  constructor(
    readonly bytes: Buffer,
    readonly result: Decoded,
  ) {}

  take(count: number, signed = false) {
    if (this.at + count > this.bytes.length * 8) refuse("truncated");
    let value = 0n;
    for (let index = 0; index < count; index++, this.at++)
      if ((this.bytes[this.at >> 3] >> (this.at & 7)) & 1) value |= 1n << BigInt(index);
    return signed ? BigInt.asIntN(count, value) : value;
  }

  align() {
    this.at = Math.ceil(this.at / 8) * 8;
    return this;
  }

  raw(length: number) {
    const start = this.align().at / 8;
    if (start + length > this.bytes.length) refuse("truncated");
    this.at += length * 8;
    return this.bytes.subarray(start, start + length);
  }

  leb(bits: number) {
    for (let [value, shift] = [0n, 0n]; shift < bits; shift += 7n) {
      const byte = this.align().take(8);
      value |= (byte & 127n) << shift;
      if (byte === 0n && shift > 0n) refuse("invalid");
      if (byte < 128n) return value >> BigInt(bits) > 0n ? refuse("range") : value;
    }
    return refuse("range");
  }

  count(limit: number) {
    const count = Number(this.leb(32));
    return count > limit ? refuse("limit") : count;
  }

  elements(bitsEach: number) {
    const count = this.count(2 ** 24);
    return this.at + count * bitsEach > 8 * this.bytes.length ? refuse("truncated") : count;
  }

  milliseconds(unit: bigint, least: number, most: number) {
    const value = this.align().take(64, true);
    const isCommon = value % unit === 0n && value / unit >= least && value / unit <= most;
    this.result.isExotic ||= !isCommon;
    return isCommon ? Number(value / unit) : 0;
  }

  value(declared: Type, depth: number, isLeb = false): Json {
    const type = declared.resolved;
    const [element, bits] = [type.elemType?.resolved as Type, type.bits!];
    if (type.isInteger && isLeb) {
      const value = this.leb(bits);
      return integerJson(type.isUnsigned ? value : value % 2n === 0n ? value / 2n : -(value + 1n) / 2n, bits);
    }
    if (type.isInteger) return integerJson((isWhole(type) ? this.align() : this).take(bits, !type.isUnsigned), bits);
    switch (type.kind) {
      case "bool":
        return this.take(1) === 1n;
      case "float32":
      case "float64":
        return floatJson(bits === 32 ? this.raw(4).readFloatLE() : this.raw(8).readDoubleLE(), bits);
      case "time":
        return timeJson(this.milliseconds(1000n, FIRST_MILLISECOND, LAST_MILLISECOND));
      case "duration":
        return durationJson(this.milliseconds(1_000_000n, 0, Infinity));
      case "bytes":
        return this.raw(this.count(2 ** 26)).toString("base64");
      case "string": {
        const bytes = this.raw(this.count(2 ** 26));
        return isUtf8(bytes) ? bytes.toString() : refuse("invalid");
      }
      case "optional":
        if (this.take(1) === 0n) return null;
        return (alignsInOptional(element) ? this.align() : this).value(element, depth, isLeb);
      case "array":
      case "vector":
        return this.list(element, type.n ?? this.elements(leastBits(element)), depth);
      case "set":
        return this.entries(element, undefined, depth).map(([key]) => key);
      case "map":
        return objectOf(this.entries(type.keyType!.resolved, element, depth).map(([key, item]) => [`${key}`, item]));
      case "enum":
        return this.member(type.decl as Enum);
      default:
        if (depth === 64) refuse("limit");
        return type.kind === "struct" ? this.struct(type, depth + 1) : this.variant(type.decl as Union, depth + 1);
    }
  }

  list(element: Type, count: number, depth: number) {
    const isHollow = leastBits(element) === 0;
    const items: Json[] = [];
    while (items.length < (isHollow ? Math.min(count, 1000) : count)) {
      items.push(inside(items.length, () => this.value(element, depth)));
      if (isHollow && items.length === 1 && (this.result.hollow += count) > 2 ** 24) refuse("limit");
    }
    return items;
  }

  entries(keyType: Type, element: Type | undefined, depth: number) {
    const entries = new Map<Json, Json>();
    for (let left = this.elements(leastBits(keyType) + (element ? leastBits(element) : 0)); left > 0; left--) {
      inside(entries.size, () => {
        const key = this.value(keyType, depth);
        if (entries.has(key)) refuse("duplicate");
        entries.set(key, element ? this.value(element, depth) : null);
      });
    }
    return [...entries].sort(([a], [b]) => compareKeys(keyType, a, b));
  }

  member(decl: Enum) {
    const { bits, signed } = enumWidth(decl);
    const code = (decl.flags ? this.align() : this).take(bits, signed);
    const scalar = decl.memberType.isInteger ? code : decl.members[Number(code)]?.value.scalar;
    const member = decl.flags ? undefined : decl.members.find(({ value }) => value.scalar === scalar);
    return member ? memberName(member) : decl.flags || decl.open ? codeJson(code) : refuse("unknown");
  }

  struct(type: Type, depth: number) {
    const fields = inWireOrder(type).map((field) => ({
      ...field,
      json: inside(field.step, () => this.value(field.type, depth, field.isLeb)),
    }));
    this.align();
    if ((type.decl as Struct).shape === "tuple")
      return fields.sort((a, b) => a.index - b.index).map(({ json }) => json);
    return objectOf(fields.filter(({ json }) => json !== null).map(({ name, json }) => [name, json]));
  }

  variant({ variants, open }: Union, depth: number) {
    const number = this.leb(16);
    const payload = this.raw(this.count(2 ** 26));
    const variant = variants.find((one) => one.number === number);
    if (!variant)
      return open ? { $unknown: { number: Number(number), data: payload.toString("base64") } } : refuse("unknown");
    return objectOf([
      [
        jsonNameOf(variant),
        variant.type ? inside(variant.name, () => new Reader(payload, this.result).value(variant.type!, depth)) : {},
      ],
    ]);
  }
}
