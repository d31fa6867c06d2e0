// The reference codec goes between bytes and JSON values one bit at a time, and shares nothing with src/wire.
import {
  substitute,
  type Enum,
  type EnumMember,
  type Field,
  type Struct,
  type Type,
  type Union,
} from "../../../src/model";
import { narrowed, rangeOf } from "./bounds";

export type Json = null | boolean | number | string | Float32 | Json[] | { [key: string]: Json };

/** A number of which only the nearest `float32` counts. */
export class Float32 {
  constructor(readonly value: number) {}
}

export const jsonNameOf = (item: { name: string; annotations: Field["annotations"] }) =>
  String(item.annotations.next?.json_name ?? item.name);

export function memberName(member: EnumMember) {
  const { scalar } = member.value;
  return typeof scalar === "string" && !member.annotations.next?.json_name ? scalar : jsonNameOf(member);
}

export function fieldsOf({ decl, args }: Type) {
  return (decl as Struct).fields.map((field, index) => {
    const type = substitute(field.type, decl as Struct, args);
    return {
      index,
      name: jsonNameOf(field),
      step: field.name,
      number: Number(field.number),
      type: type.resolved,
      range: rangeOf(type, narrowed({}, field.bounds)),
      default: field.default,
      isDelta: field.delta,
      isLeb: Boolean(field.annotations.next?.varint ?? field.annotations.next?.zigzag),
    };
  });
}

export type Slot = ReturnType<typeof fieldsOf>[number];

/** Those of a union, or the two of a result. */
export function variantsOf({ kind, decl, args }: Type) {
  if (kind === "result")
    return ["ok", "err"].map((name, at) => ({
      name,
      step: name,
      number: 1 - at,
      type: args[at].kind === "void" ? null : args[at],
    }));
  return (decl as Union).variants.map((variant) => ({
    name: jsonNameOf(variant),
    step: variant.name,
    number: Number(variant.number),
    type: variant.type && substitute(variant.type, decl as Union, args),
  }));
}

export const hasTwoLevels = (type: Type) => type.kind === "optional" && type.elemType!.resolved.kind === "optional";

export const wrap = (type: Type, value: bigint) => BigInt[type.isUnsigned ? "asUintN" : "asIntN"](type.bits!, value);

export const inWireOrder = (type: Type) => fieldsOf(type).sort((a, b) => a.number - b.number);

export function enumWidth({ members, memberType, backed, flags, open }: Enum) {
  const codes = members.map(({ value }, index) => (memberType.isInteger ? (value.scalar as bigint) : BigInt(index)));
  if (backed && memberType.isInteger) return { bits: memberType.bits!, signed: !memberType.isUnsigned && !flags };
  if (codes.some((code) => code < 0n))
    return { bits: codes.every((code) => BigInt.asIntN(32, code) === code) ? 32 : 64, signed: true };
  let bits = flags || open ? 8 : 1;
  while (codes.some((code) => code >> BigInt(bits) > 0n)) bits = flags ? bits * 2 : bits + 1;
  return { bits, signed: false };
}

export const isWhole = (type: Type) => [8, 16, 32, 64].includes(type.bits!);

export function alignsInOptional(type: Type) {
  if (type.kind === "enum") return enumWidth(type.decl as Enum).bits >= 8;
  return type.kind !== "bool" && type.kind !== "optional" && !(type.isInteger && !isWhole(type));
}

export function leastBits(type: Type, isLeb = false): number {
  if (type.kind === "bool" || type.kind === "optional" || type.kind === "result") return 1;
  if (type.kind === "array") return type.n! * leastBits(type.elemType!.resolved);
  if (type.kind === "struct" && !(type.decl as Struct).open)
    return fieldsOf(type).reduce((sum, field) => sum + leastBits(field.type, field.isLeb), 0);
  if (type.kind === "enum") return enumWidth(type.decl as Enum).bits;
  return isLeb ? 8 : (type.bits ?? { time: 64, duration: 64, union: 16 }[type.kind as string] ?? 8);
}

/** The first member with the value of the one that has this JSON name. */
export function memberNamed({ members }: Enum, name: Json) {
  const named = members.find((member) => memberName(member) === name);
  return named && members.find(({ value }) => value.scalar === named.value.scalar);
}

/** The key that an object's key spells. */
export function keyFromText(type: Type, text: string): Json {
  return type.kind === "bool" ? text === "true" : text;
}

export function compareKeys(type: Type, a: Json, b: Json) {
  const worth = (key: Json) => {
    const member = type.kind === "enum" ? memberNamed(type.decl as Enum, key) : undefined;
    const value = member ? member.value.scalar! : type.kind === "string" ? key : BigInt(key as string);
    return typeof value === "string" ? Buffer.from(value).toString("hex") : value!;
  };
  return worth(a) < worth(b) ? -1 : worth(a) > worth(b) ? 1 : 0;
}

export const objectOf = (entries: [string, Json][]): Json => Object.fromEntries(entries);
