import type { Enum, EnumMember } from "../model";
import { jsonName } from "./json-names";
import { compareScalars } from "./parts";

export interface EnumLayout {
  bits: number;
  signed: boolean;
}

/** One of an enum's distinct values. */
export interface EnumValue {
  /** The first member that has it. */
  member: EnumMember;
  /** The number that is written. */
  code: bigint;
  /** The numbers that read as it: in a float or string enum, each member that shares it has a position. */
  codes: bigint[];
  /** The JSON string that is written. */
  json: string;
  /** The JSON strings that read as it. */
  jsonNames: string[];
  /** Its place among the keys of a set or map. */
  rank: bigint;
}

const bitLength = (value: bigint): number => value.toString(2).length;

export function enumLayout({ members, memberType, backed, flags, open }: Enum): EnumLayout {
  if (!memberType.isInteger) return { bits: bitLength(BigInt(members.length - 1)), signed: false };
  if (backed) return { bits: memberType.bits!, signed: !flags && !memberType.isUnsigned };
  const values = members.map(({ value }) => value.scalar as bigint);
  if (values.some((value) => value < 0n)) return { bits: memberType.bits!, signed: true };
  const needed = bitLength(values.reduce((a, b) => (a > b ? a : b)));
  if (flags) return { bits: [8, 16, 32].find((bits) => needed <= bits) ?? 64, signed: false };
  return { bits: Math.max(needed, open ? 8 : 1), signed: false };
}

export function enumValues({ members, memberType }: Enum): EnumValue[] {
  const values = new Map<unknown, EnumValue>();
  members.forEach((member, position) => {
    const { scalar } = member.value;
    const [code, json] = [memberType.isInteger ? (scalar as bigint) : BigInt(position), jsonName(member)];
    const value = values.get(scalar) ?? { member, code, codes: [], json, jsonNames: [], rank: 0n };
    values.set(scalar, value);
    if (!value.codes.includes(code)) value.codes.push(code);
    if (!value.jsonNames.includes(json)) value.jsonNames.push(json);
  });
  [...values].sort(([a], [b]) => compareScalars(a, b)).forEach(([, value], rank) => (value.rank = BigInt(rank)));
  return [...values.values()];
}
