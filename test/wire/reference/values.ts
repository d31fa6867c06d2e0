import type { Enum, Struct, Type, Union } from "../../../src/model";
import type { Dice } from "../../../src/prove/random/dice";
import { clamp, isWithin, rangeOf, type Range } from "./bounds";
import { codeJson, FIRST_MILLISECOND, floatJson, integerJson, LAST_MILLISECOND, timeJson } from "./decode";
import { compareKeys, enumWidth, fieldsOf, hasTwoLevels, memberName, objectOf, variantsOf, type Json } from "./shapes";

const FLOATS = [0, -0, 1, -2.5, 0.1, 1 / 3, 1e21, 1e-7, 1e-45, 5e-324, 3.4028234e38, 1.7976931348623157e308, NaN];
const TEXTS = ["", "a", "B", "10", "é", "\uffff", "😀", "\ufeff", '"\\/', "\0\n\t\x7f", "<&>\u2028", "x".repeat(130)];
const UNKNOWN_FIELDS = [0, 3, 4, 99, 40_000, 2 ** 29 - 1];
const LONGEST_SPAN = 9_223_372_036_854;

function integer(dice: Dice, bits: number, signed: boolean) {
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const max = min + (1n << BigInt(bits)) - 1n;
  const nearPower = (1n << BigInt(dice.int(0, bits))) - BigInt(dice.int(0, 1));
  const value = dice.pick([min, max, 0n, nearPower, -nearPower, dice.bigInt(min, max)]);
  return value < min || value > max ? 1n & max : value;
}

const base64 = (dice: Dice, range: Range = {}) =>
  Buffer.from(Array.from({ length: Number(clamp(range, dice.int(0, 5))) }, () => dice.int(0, 255))).toString("base64");

function text(dice: Dice, { min = 0, max = Infinity }: Range) {
  const letters = [...dice.many(1, 2, () => dice.pick(TEXTS)).join("")];
  while (Buffer.byteLength(letters.join("")) > max) letters.pop();
  return letters.join("") + "x".repeat(Math.max(0, Number(min) - Buffer.byteLength(letters.join(""))));
}

function duration(dice: Dice, range: Range) {
  const milliseconds = dice.pick([0, 1, 1500, 60_000, LONGEST_SPAN, dice.int(0, LONGEST_SPAN)]);
  const nanoseconds = BigInt(clamp(range, BigInt(milliseconds) * 1_000_000n));
  const digits = String(nanoseconds < 0n ? -nanoseconds : nanoseconds).padStart(10, "0");
  return `${nanoseconds < 0n ? "-" : ""}${digits.slice(0, -9)}${`.${digits.slice(-9)}`.replace(/\.?0*$/, "")}s`;
}

/** Whether some value of the type has no more than so many structs, unions and lists inside each other. */
function endsWithin(declared: Type | null, levels: number, outer?: Range): boolean {
  const type = declared?.resolved;
  if (!type || type.kind === "optional" || !(type.elemType || /^(struct|union|result)$/.test(type.kind))) return true;
  if (levels === 0) return false;
  if (type.elemType) return !(type.n ?? rangeOf(declared, outer).min) || endsWithin(type.elemType, levels - 1);
  if (type.kind === "struct") return fieldsOf(type).every((field) => endsWithin(field.type, levels - 1, field.range));
  return variantsOf(type).some((variant) => endsWithin(variant.type, levels - 1));
}

function shallowest(variants: ReturnType<typeof variantsOf>) {
  for (let levels = 0; ; levels++) {
    const found = variants.find(({ type }) => endsWithin(type, levels));
    if (found) return found;
  }
}

/**
 * The JSON of a value that every language holds, unless bounds leave no such duration. Once the fuel is spent, it ends as
 * soon as it can.
 */
export function randomJson(dice: Dice, declared: Type, tank = { fuel: 40 }, outer?: Range): Json {
  const [type, range] = [declared.resolved, rangeOf(declared, outer)];
  const hasFuel = tank.fuel-- > 0;
  const inner = (of = type.elemType!, within?: Range) => randomJson(dice, of, tank, within);
  const count = () => Number(clamp(range, dice.int(0, hasFuel ? 3 : 0)));
  const keys = (of: Type) => {
    const found: Json[] = [];
    for (let left = count(), tries = 0; left > 0 || (!isWithin(range, found.length) && tries++ < 1000); left--) {
      const key = inner(of);
      if (found.every((other) => compareKeys(of.resolved, key, other) !== 0)) found.push(key);
    }
    return found;
  };

  if (type.isInteger) return integerJson(BigInt(clamp(range, integer(dice, type.bits!, !type.isUnsigned))), type.bits!);
  switch (type.kind) {
    case "bool":
      return dice.chance(0.5);
    case "float32":
    case "float64": {
      const value = dice.pick([dice.pick(FLOATS), dice.pick([...FLOATS, -Infinity]), dice.int(-1e9, 1e9) / 977]);
      return floatJson(Number(clamp(range, type.bits === 32 ? Math.fround(value) : value)), type.bits!);
    }
    case "time": {
      const any = dice.int(FIRST_MILLISECOND, LAST_MILLISECOND);
      return timeJson(
        dice.pick([0, -1, FIRST_MILLISECOND, LAST_MILLISECOND, 951_782_400_000, any, dice.int(-9e12, 9e12)]),
      );
    }
    case "duration":
      return duration(dice, range);
    case "string":
      return text(dice, range);
    case "bytes":
      return base64(dice, range);
    case "optional":
      return hasFuel && dice.chance(0.7) ? inner(type.elemType!, range) : null;
    case "array":
      return Array.from({ length: type.n! }, () => inner());
    case "vector":
      return Array.from({ length: count() }, () => inner());
    case "set":
      return keys(type.elemType!);
    case "map":
      return objectOf(keys(type.keyType!).map((key) => [`${key}`, inner()]));
    case "enum": {
      const decl = type.decl as Enum;
      const { bits, signed } = enumWidth(decl);
      const isNumber = decl.flags || (decl.open && dice.chance(0.3));
      return isNumber ? codeJson(integer(dice, bits, signed)) : memberName(dice.pick(decl.members));
    }
    case "struct": {
      const fields = fieldsOf(type);
      const given = fields.filter((field) => !hasTwoLevels(field.type) || dice.chance(0.7));
      const entries = given.map((field): [string, Json] => [field.name, inner(field.type, field.range)]);
      if ((type.decl as Struct).open && dice.chance(0.4)) {
        const free = UNKNOWN_FIELDS.filter((number) => fields.every((field) => field.number !== number));
        const numbers = dice.shuffled(free).slice(0, dice.int(0, 3));
        entries.push(["$unknown", numbers.map((number) => ({ number, data: base64(dice) }))]);
      }
      return (type.decl as Struct).shape === "tuple" ? entries.map(([, json]) => json) : objectOf(entries);
    }
    default: {
      if ((type.decl as Union | null)?.open && dice.chance(0.2))
        return { $unknown: { number: dice.pick([99, 40_000]), data: base64(dice) } };
      const variant = hasFuel ? dice.pick(variantsOf(type)) : shallowest(variantsOf(type));
      return objectOf([[variant.name, variant.type ? inner(variant.type) : {}]]);
    }
  }
}
