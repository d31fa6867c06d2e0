import type { Enum, Struct, Type, Union } from "../../../src/model";
import { alignsInOptional, compareKeys, enumWidth, Float32, inWireOrder, isWhole, jsonNameOf } from "./shapes";
import { keyFromText, memberNamed, type Json } from "./shapes";

/** Takes only valid JSON in which no field with a default is missing. */
export function encode(type: Type, json: Json) {
  const writer = new Writer();
  writer.value(type, json);
  return writer.bytes().toString("hex") || "00";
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
        this.put(json === null ? 0n : 1n, 1);
        if (json === null) return;
        if (alignsInOptional(element)) this.align();
        return this.value(element, json, isLeb);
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
        for (const field of inWireOrder(type)) {
          const key = (type.decl as Struct).shape === "tuple" ? field.index : field.name;
          this.value(field.type, Object.hasOwn(object, key) ? object[key] : null, field.isLeb);
        }
        return this.align();
      default:
        return this.variant(type.decl as Union, ...Object.entries(object)[0]);
    }
  }

  variant({ variants }: Union, name: string, json: Json) {
    const variant = variants.find((one) => jsonNameOf(one) === name);
    const unknown = json as { number: number; data: string };
    const payload = new Writer();
    if (!variant) payload.raw(Buffer.from(unknown.data, "base64"));
    else if (variant.type) payload.value(variant.type, json);
    this.leb(variant?.number ?? unknown.number);
    this.counted(payload.bytes());
  }
}
