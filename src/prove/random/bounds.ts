import { hasBounds, innermost, type BoundsInfo, type TypeInfo, type ValueInfo } from "./description";
import type { Context } from "./types";
import { randomValue } from "./values";

/** Now and then, bounds that suit a type and admit `kept`. Where an alias has some already, more might admit nothing. */
export function randomBounds(context: Context, declaredType: TypeInfo, kept?: ValueInfo): BoundsInfo | undefined {
  const { dice, declared } = context;
  if (hasBounds(declaredType, declared) || !dice.chance(0.25)) return undefined;
  const type = innermost(declaredType, declared);
  const name = type.kind === "primitive" ? type.name : type.kind;
  const oneOrBoth = (low: BoundsInfo, high: BoundsInfo): BoundsInfo => dice.pick([low, high, { ...low, ...high }]);

  if (/^(u?int\d*|byte|float\d+|duration)$/.test(name)) {
    const values = [kept ?? randomValue(context, type), randomValue(context, type), randomValue(context, type)];
    const [min, , max] = (values as (bigint | number)[]).sort((a, b) => (a < b ? -1 : 1));
    return oneOrBoth({ min: min! }, { max: max! });
  }
  if (kept !== undefined || !/^(string|bytes|vector|set|map)$/.test(name)) return undefined;
  const longest = { max_len: dice.pick([1, 3, 200]) };
  // A vector or map may be what ends a recursion.
  return name === "vector" || name === "map" ? longest : oneOrBoth({ min_len: 1 }, longest);
}
