import { resolve, type MemberInfo, type TypeInfo, type ValueInfo } from "./description";
import type { Dice } from "./dice";
import type { Context } from "./types";
import { randomText } from "./texts";

const FLOAT32S = [0, 1, -1.5, 0.1, 1e-8, 16777216, 1e21, 1e-45, 3.4028234e38].map(Math.fround);
export const FLOAT64S = [0, 1, -2.5, 0.1, 1 / 3, 1e-8, 123456789.125, 1e21, 5e-324, -1.7976931348623157e308];

export function rangeOf(integerType: string): [bigint, bigint] {
  const name = { int: "int32", byte: "uint8" }[integerType] ?? integerType;
  const count = 1n << BigInt(name.replace(/\D+/, ""));
  return name.startsWith("u") ? [0n, count - 1n] : [-count / 2n, count / 2n - 1n];
}

export function randomInteger(dice: Dice, [min, max]: [bigint, bigint]): bigint {
  return dice.pick([min, max, 0n, 1n, dice.bigInt(min, max), dice.bigInt(0n, max < 99n ? max : 99n)]);
}

/** For a type that `hasLiterals`. */
export function randomValue(context: Context, declaredType: TypeInfo): ValueInfo {
  const { dice, declared } = context;
  const type = resolve(declaredType, declared);
  switch (type.kind) {
    case "array":
      return dice.many(type.length, type.length, () => randomValue(context, type.element));
    case "vector":
      return dice.many(0, 3, () => randomValue(context, type.element));
    case "set":
      return distinctKeys(context, type.element);
    case "map":
      return distinctKeys(context, type.key).map((key) => [key, randomValue(context, type.element)]);
    case "named":
      return dice.pick(membersOf(context, type)).name;
    case "primitive":
      return primitiveValue(context, type.name);
    default:
      throw new Error(`a type of kind ${type.kind} has no literals`);
  }
}

function primitiveValue({ dice, options }: Context, name: string): ValueInfo {
  if (name === "bool") return dice.chance(0.5);
  if (name === "string") return randomText(dice);
  if (name.startsWith("float")) return dice.pick(name === "float32" ? FLOAT32S : FLOAT64S);
  const short = options.unsignedDurations || options.codecs ? 1500n : -1500n;
  // Whole milliseconds, since a target may refuse a span finer than its own type holds.
  if (name === "duration") return dice.pick([0n, 1n, short, 90_000n, 86_400_000n, 9_223_372_036_854n]) * 1_000_000n;
  return randomInteger(dice, rangeOf(name));
}

function membersOf({ declared }: Context, type: TypeInfo): MemberInfo[] {
  const target = resolve(type, declared);
  const decl = target.kind === "named" ? declared.get(target.name) : undefined;
  return decl?.kind === "enum" ? decl.members : [];
}

function distinctKeys(context: Context, type: TypeInfo): ValueInfo[] {
  const keys = context.dice.many(0, 3, () => randomValue(context, type));
  const worth = (key: ValueInfo): ValueInfo => membersOf(context, type).find(({ name }) => name === key)?.value ?? key;
  return [...new Map(keys.map((key) => [worth(key), key])).values()];
}
