import type { Enum, Struct, Type } from "../../../src/model";
import { alignsInOptional, compareKeys, enumWidth, Float32, inWireOrder, isWhole } from "./shapes";
import { hasTwoLevels, keyFromText, memberNamed, variantsOf, type Json } from "./shapes";

/** Takes only valid JSON in which no field with a default is missing. */
export function encode(type: Type, json: Json) {
  return payloadOf(type, json).toString("hex") || "00";
}

type Unknown = { number: number; data: string };

const fieldOf = (object: Record<string, Json>, key: string | number) =>
  Object.hasOwn(object, key) ? object[key] : undefined;

const isAbsent = (type: Type, json?: Json) => json === undefined || (json === null && !hasTwoLevels(type));

function payloadOf(type: Type | null, json: Json, isLeb = false) {
  const writer = new Writer();
  if (type) writer.value(type, json, isLeb);
  return writer.bytes();
}

class Writer {
  readonly bits: number[] = [];

  bytes() {
    const bytes = Buffer.alloc(Math.ceil(this.bits.length / 8));
    this.bits.forEach((bit, index) => (bytes[index >> 3] |= bit << (index & 7)));
    return bytes;
  }

  put(value: bigint, count: number) {
    for (let index = 0n; index < count; index++) this.bits.push(Number((value >> index) & 1n));
  }

  align() {
    while (this.bits.length % 8 !== 0) this.bits.push(0);
  }

  raw(bytes: Uint8Array) {
    this.align();
    for (const byte of bytes) this.put(BigInt(byte), 8);
  }

  leb(given: bigint | number) {
    let value = BigInt(given);
    this.align();
    for (; value > 127n; value >>= 7n) this.put(value | 128n, 8);
    this.put(value, 8);
  }

  counted(bytes: Uint8Array) {
    this.leb(bytes.length);
    this.raw(bytes);
  }

  whole(value: bigint, count: number) {
    this.align();
    this.put(value, count);
  }

  value(declared: Type, json: Json, isLeb = false): void {
    const type = declared.resolved;
    const element = type.elemType?.resolved as Type;
    const [text, list, object] = [json as string, json as Json[], json as Record<string, Json>];
    if (type.isInteger) {
      const value = BigInt(text);
      if (isLeb) return this.leb(type.isUnsigned ? value : value < 0n ? -2n * value - 1n : 2n * value);
      return isWhole(type) ? this.whole(value, type.bits!) : this.put(value, type.bits!);
    }
    switch (type.kind) {
      case "bool":
        return this.put(json ? 1n : 0n, 1);
      case "float32":
      case "float64": {
        const value = json instanceof Float32 ? json.value : Number(json);
        if (Number.isNaN(value)) return this.whole(type.bits === 32 ? 0x7fc00000n : 0x7ff8n << 48n, type.bits!);
        return this.raw(new Uint8Array((type.bits === 32 ? Float32Array : Float64Array).of(value).buffer));
      }
      case "time":
        return this.whole(BigInt(Date.parse(text)) * 1000n, 64);
      case "duration": {
        const [seconds, fraction = ""] = text.slice(0, -1).split(".");
        return this.whole(BigInt(seconds + fraction.padEnd(9, "0")), 64);
      }
      case "string":
      case "bytes":
        return this.counted(Buffer.from(text, type.kind === "bytes" ? "base64" : "utf8"));
      case "optional":
        this.put(isAbsent(type, json) ? 0n : 1n, 1);
        return isAbsent(type, json) ? undefined : this.afterBit(element, json, isLeb);
      case "array":
      case "vector":
      case "set":
        if (type.kind !== "array") this.leb(list.length);
        for (const item of type.kind === "set" ? list.toSorted((a, b) => compareKeys(element, a, b)) : list)
          this.value(element, item);
        return;
      case "map": {
        const keyType = type.keyType!.resolved;
        const keys = Object.keys(object).map((key) => keyFromText(keyType, key));
        this.leb(keys.length);
        for (const key of keys.sort((a, b) => compareKeys(keyType, a, b))) {
          this.value(keyType, key);
          this.value(element, object[String(key)]);
        }
        return;
      }
      case "enum": {
        const decl = type.decl as Enum;
        const member = memberNamed(decl, json);
        const code = !member ? text : decl.memberType.isInteger ? member.value.scalar! : decl.members.indexOf(member);
        if (decl.flags) this.align();
        return this.put(BigInt(code), enumWidth(decl).bits);
      }
      case "struct":
        return (type.decl as Struct).open ? this.openStruct(type, object) : this.struct(type, object);
      case "result": {
        const variant = variantsOf(type).find(({ name }) => name in object)!;
        this.put(BigInt(variant.number), 1);
        return variant.type ? this.afterBit(variant.type, object[variant.name]) : undefined;
      }
      default:
        return this.variant(type, ...Object.entries(object)[0]);
    }
  }

  afterBit(type: Type, json: Json, isLeb = false) {
    if (alignsInOptional(type.resolved)) this.align();
    this.value(type, json, isLeb);
  }

  struct(type: Type, object: Record<string, Json>) {
    for (const field of inWireOrder(type)) {
      const json = fieldOf(object, (type.decl as Struct).shape === "tuple" ? field.index : field.name);
      this.value(field.type, json!, field.isLeb);
    }
    this.align();
  }

  openStruct(type: Type, object: Record<string, Json>) {
    const unknown = (object.$unknown ?? []) as Unknown[];
    const entries = unknown.map(({ number, data }): [number, Buffer] => [number, Buffer.from(data, "base64")]);
    for (const { type: held, name, number, isLeb } of inWireOrder(type)) {
      const json = fieldOf(object, name);
      if (held.kind === "optional" && isAbsent(held, json)) continue;
      entries.push([number, payloadOf(held.kind === "optional" ? held.elemType! : held, json!, isLeb)]);
    }
    this.leb(entries.length);
    for (const [number, payload] of entries.sort(([a], [b]) => a - b)) {
      this.leb(number);
      this.counted(payload);
    }
  }

  variant(type: Type, name: string, json: Json) {
    const variant = variantsOf(type).find((one) => one.name === name);
    const unknown = json as Unknown;
    this.leb(variant?.number ?? unknown.number);
    this.counted(variant ? payloadOf(variant.type, json) : Buffer.from(unknown.data, "base64"));
  }
}
