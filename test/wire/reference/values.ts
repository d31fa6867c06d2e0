import type { Enum, Struct, Type, Union } from "../../../src/model";
import type { Dice } from "../../../src/prove/random/dice";
import {
  codeJson,
  durationJson,
  FIRST_MILLISECOND,
  floatJson,
  integerJson,
  LAST_MILLISECOND,
  timeJson,
} from "./decode";
import { compareKeys, enumWidth, fieldsOf, jsonNameOf, memberName, objectOf, type Json } from "./shapes";

const FLOATS = [0, -0, 1, -2.5, 0.1, 1 / 3, 1e21, 1e-7, 1e-45, 5e-324, 3.4028234e38, 1.7976931348623157e308, NaN];
const TEXTS = ["", "a", "B", "10", "é", "\uffff", "😀", "\ufeff", '"\\/', "\0\n\t\x7f", "<&>\u2028", "x".repeat(130)];
const LONGEST_SPAN = 9_223_372_036_854;

function integer(dice: Dice, bits: number, signed: boolean) {
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const max = min + (1n << BigInt(bits)) - 1n;
  const nearPower = (1n << BigInt(dice.int(0, bits))) - BigInt(dice.int(0, 1));
  const value = dice.pick([min, max, 0n, nearPower, -nearPower, dice.bigInt(min, max)]);
  return value < min || value > max ? 1n & max : value;
}

const base64 = (dice: Dice) => Buffer.from(dice.many(0, 5, () => dice.int(0, 255))).toString("base64");

/** The JSON of a value that every language holds. Once the fuel is spent, it ends as soon as it can. */
export function randomJson(dice: Dice, declared: Type, tank = { fuel: 40 }): Json {
  const type = declared.resolved;
  const hasFuel = tank.fuel-- > 0;
  const inner = (of = type.elemType!) => randomJson(dice, of, tank);
  const some = (of?: Type) => dice.many(0, hasFuel ? 3 : 0, () => inner(of));
  const keys = (of: Type) =>
    some(of).filter((key, index, all) => all.findIndex((other) => compareKeys(of, key, other) === 0) === index);

  if (type.isInteger) return integerJson(integer(dice, type.bits!, !type.isUnsigned), type.bits!);
  switch (type.kind) {
    case "bool":
      return dice.chance(0.5);
    case "float32":
    case "float64": {
      const value = dice.pick([dice.pick(FLOATS), dice.pick([...FLOATS, -Infinity]), dice.int(-1e9, 1e9) / 977]);
      return floatJson(type.bits === 32 ? Math.fround(value) : value, type.bits!);
    }
    case "time": {
      const any = dice.int(FIRST_MILLISECOND, LAST_MILLISECOND);
      return timeJson(dice.pick([0, -1, FIRST_MILLISECOND, LAST_MILLISECOND, 951_782_400_000, any, any]));
    }
    case "duration":
      return durationJson(dice.pick([0, 1, 1500, 60_000, LONGEST_SPAN, dice.int(0, LONGEST_SPAN)]));
    case "string":
      return dice.many(1, 2, () => dice.pick(TEXTS)).join("");
    case "bytes":
      return base64(dice);
    case "optional":
      return hasFuel && dice.chance(0.7) ? inner() : null;
    case "array":
      return Array.from({ length: type.n! }, () => inner());
    case "vector":
      return some();
    case "set":
      return keys(type.elemType!.resolved);
    case "map":
      return objectOf(keys(type.keyType!.resolved).map((key) => [`${key}`, inner()]));
    case "enum": {
      const decl = type.decl as Enum;
      const { bits, signed } = enumWidth(decl);
      const isNumber = decl.flags || (decl.open && dice.chance(0.3));
      return isNumber ? codeJson(integer(dice, bits, signed)) : memberName(dice.pick(decl.members));
    }
    case "struct": {
      const entries = fieldsOf(type).map((field): [string, Json] => [field.name, inner(field.type)]);
      return (type.decl as Struct).shape === "tuple" ? entries.map(([, json]) => json) : objectOf(entries);
    }
    default: {
      const { variants, open } = type.decl as Union;
      if (open && dice.chance(0.2)) return { $unknown: { number: dice.pick([99, 40_000]), data: base64(dice) } };
      const variant = hasFuel ? dice.pick(variants) : variants[0];
      return objectOf([[jsonNameOf(variant), variant.type ? inner(variant.type) : {}]]);
    }
  }
}
