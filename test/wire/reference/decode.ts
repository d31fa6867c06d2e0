import { isUtf8 } from "node:buffer";
import type { Enum, Struct, Type, Union, Value } from "../../../src/model";
import { isWithin, rangeOf, type Range } from "./bounds";
import { alignsInOptional, compareKeys, enumWidth, Float32, inWireOrder, isWhole } from "./shapes";
import { memberName, leastBits, objectOf, variantsOf, wrap, type Json, type Slot } from "./shapes";

export interface Decoded {
  json?: Json;
  /** The kind of error, if there is no value. */
  error?: string;
  /** Where the error is. */
  path: string;
  /** It met a time or duration that not every language holds, so they may differ. */
  isExotic: boolean;
  /** It met a time that an `int64` of nanoseconds does not hold. */
  isFar: boolean;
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

const within = <T extends bigint | number>(range: Range, value: T) =>
  isWithin(range, value) ? value : refuse("range");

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

/** In a stream, `previous` is the message before. */
export function decode(type: Type, hex: string, previous: Record<string, Json> = {}): Decoded {
  const result: Decoded = { path: "", isExotic: false, isFar: false, hollow: 0 };
  try {
    result.json = new Reader(Buffer.from(hex, "hex"), result, previous).value(type, 0);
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
    readonly previous: Record<string, Json>,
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

  count(limit: number, range: Range = {}) {
    const count = within(range, Number(this.leb(32)));
    return count > limit ? refuse("limit") : count;
  }

  elements(bitsEach: number, range?: Range) {
    const count = this.count(2 ** 24, range);
    return this.at + count * bitsEach > 8 * this.bytes.length ? refuse("truncated") : count;
  }

  milliseconds(unit: bigint, least: number, most: number, range: Range) {
    const value = within(range, this.align().take(64, true));
    this.result.isFar ||= unit === 1000n && BigInt.asIntN(64, value * 1000n) !== value * 1000n;
    const isCommon = value % unit === 0n && value / unit >= least && value / unit <= most;
    this.result.isExotic ||= !isCommon;
    return isCommon ? Number(value / unit) : 0;
  }

  integer(type: Type, isLeb: boolean) {
    if (!isLeb) return (isWhole(type) ? this.align() : this).take(type.bits!, !type.isUnsigned);
    const value = this.leb(type.bits!);
    return type.isUnsigned ? value : value % 2n === 0n ? value / 2n : -(value + 1n) / 2n;
  }

  value(declared: Type, depth: number, isLeb = false, outer?: Range): Json {
    const [type, range] = [declared.resolved, rangeOf(declared, outer)];
    const [element, bits] = [type.elemType!, type.bits!];
    if (type.isInteger) return integerJson(within(range, this.integer(type, isLeb)), bits);
    switch (type.kind) {
      case "bool":
        return this.take(1) === 1n;
      case "float32":
      case "float64":
        return floatJson(within(range, bits === 32 ? this.raw(4).readFloatLE() : this.raw(8).readDoubleLE()), bits);
      case "time":
        return timeJson(this.milliseconds(1000n, FIRST_MILLISECOND, LAST_MILLISECOND, range));
      case "duration":
        return durationJson(this.milliseconds(1_000_000n, 0, Infinity, range));
      case "bytes":
        return this.raw(this.count(2 ** 26, range)).toString("base64");
      case "string": {
        const bytes = this.raw(this.count(2 ** 26, range));
        return isUtf8(bytes) ? bytes.toString() : refuse("invalid");
      }
      case "optional":
        return this.take(1) === 0n ? null : this.afterBit(element, depth, isLeb, range);
      case "result": {
        const { name, type: held } = variantsOf(type)[this.take(1) === 1n ? 0 : 1];
        return { [name]: held ? inside(name, () => this.afterBit(held, depth)) : {} };
      }
      case "array":
      case "vector":
        return this.list(element, type.n ?? this.elements(leastBits(element.resolved), range), depth);
      case "set":
        return this.entries(element, undefined, depth, range).map(([key]) => key);
      case "map":
        return objectOf(this.entries(type.keyType!, element, depth, range).map(([key, item]) => [`${key}`, item]));
      case "enum":
        return this.member(type.decl as Enum);
      default:
        if (depth === 64) refuse("limit");
        if (type.kind === "union") return this.variant(type, depth + 1);
        return (type.decl as Struct).open ? this.openStruct(type, depth + 1) : this.struct(type, depth + 1);
    }
  }

  afterBit(type: Type, depth: number, isLeb = false, range?: Range) {
    return (alignsInOptional(type.resolved) ? this.align() : this).value(type, depth, isLeb, range);
  }

  /** Reads a length, and gives a reader of so many bytes. */
  payload() {
    return new Reader(this.raw(this.count(2 ** 26)), this.result, this.previous);
  }

  list(element: Type, count: number, depth: number) {
    const isHollow = leastBits(element.resolved) === 0;
    const items: Json[] = [];
    while (items.length < (isHollow ? Math.min(count, 1000) : count)) {
      items.push(inside(items.length, () => this.value(element, depth)));
      if (isHollow && items.length === 1 && (this.result.hollow += count) > 2 ** 24) refuse("limit");
    }
    return items;
  }

  entries(keyType: Type, element: Type | undefined, depth: number, range: Range) {
    const entries = new Map<Json, Json>();
    const bitsEach = leastBits(keyType.resolved) + (element ? leastBits(element.resolved) : 0);
    for (let left = this.elements(bitsEach, range); left > 0; left--) {
      inside(entries.size, () => {
        const key = this.value(keyType, depth);
        if (entries.has(key)) refuse("duplicate");
        entries.set(key, element ? this.value(element, depth) : null);
      });
    }
    return [...entries].sort(([a], [b]) => compareKeys(keyType.resolved, a, b));
  }

  member(decl: Enum) {
    const { bits, signed } = enumWidth(decl);
    const code = (decl.flags ? this.align() : this).take(bits, signed);
    const scalar = decl.memberType.isInteger ? code : decl.members[Number(code)]?.value.scalar;
    const member = decl.flags ? undefined : decl.members.find(({ value }) => value.scalar === scalar);
    return member ? memberName(member) : decl.flags || decl.open ? codeJson(code) : refuse("unknown");
  }

  /** Nothing for an absent optional. One that `isPresent` has no bit. */
  field({ type, name, step, isLeb, isDelta, range }: Slot, depth: number, isPresent: boolean) {
    return inside(step, () => {
      if (isDelta && depth === 1) {
        const before = BigInt((this.previous[name] ?? 0) as string);
        return integerJson(within(range, wrap(type, before + this.integer(type, isLeb))), type.bits!);
      }
      if (type.kind !== "optional") return this.value(type, depth, isLeb, range);
      return isPresent || this.take(1) === 1n ? this.afterBit(type.elemType!, depth, isLeb, range) : undefined;
    });
  }

  struct(type: Type, depth: number) {
    const fields = inWireOrder(type).map((field) => ({ ...field, json: this.field(field, depth, false) }));
    this.align();
    if ((type.decl as Struct).shape === "tuple")
      return fields.sort((a, b) => a.index - b.index).map(({ json }) => json ?? null);
    return objectOf(fields.flatMap(({ name, json }) => (json === undefined ? [] : [[name, json]])));
  }

  openStruct(type: Type, depth: number) {
    const fields = inWireOrder(type);
    const found = new Map<number, Json>();
    const unknown: { number: number; data: string }[] = [];
    for (let left = this.elements(16); left > 0; left--) {
      const number = Number(this.leb(29));
      const payload = this.payload();
      const field = fields.find((one) => one.number === number);
      if (field && found.has(number)) inside(field.step, () => refuse("duplicate"));
      if (found.has(number)) refuse("duplicate");
      found.set(number, field ? payload.field(field, depth, true)! : null);
      if (!field) unknown.push({ number, data: payload.bytes.toString("base64") });
    }
    const entries = fields.flatMap(({ name, step, number, type: held, default: given }): [string, Json][] => {
      if (found.has(number)) return [[name, found.get(number)!]];
      if (held.kind === "optional") return [];
      return [[name, given ? this.constant(given) : inside(step, () => refuse("missing"))]];
    });
    if (unknown.length > 0) entries.push(["$unknown", unknown.sort((a, b) => a.number - b.number)]);
    return objectOf(entries);
  }

  constant({ type: { resolved: type }, scalar, member, items, entries }: Value): Json {
    if (type.kind === "bytes") return "";
    if (items) {
      const list = items.map((item) => this.constant(item));
      return type.kind === "set" ? list.sort((a, b) => compareKeys(type.elemType!.resolved, a, b)) : list;
    }
    if (entries) return objectOf(entries.map(({ key, value }) => [`${this.constant(key)}`, this.constant(value)]));
    if (type.kind === "enum")
      return member && !member.decl.flags ? memberName(member.aliasOf ?? member) : codeJson(scalar as bigint);
    if (type.kind === "duration") {
      this.result.isExotic ||= (scalar as bigint) < 0n || (scalar as bigint) % 1_000_000n !== 0n;
      return durationJson(Number((scalar as bigint) / 1_000_000n));
    }
    if (type.isInteger) return integerJson(scalar as bigint, type.bits!);
    return type.isFloat ? floatJson(scalar as number, type.bits!) : (scalar as Json);
  }

  variant(type: Type, depth: number) {
    const number = Number(this.leb(16));
    const payload = this.payload();
    const variant = variantsOf(type).find((one) => one.number === number);
    if (!variant)
      return (type.decl as Union).open
        ? { $unknown: { number, data: payload.bytes.toString("base64") } }
        : refuse("unknown");
    const held = variant.type;
    return objectOf([[variant.name, held ? inside(variant.step, () => payload.value(held, depth)) : {}]]);
  }
}
