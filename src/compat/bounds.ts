import { describe, fromScalar, integerRange } from "../constant";
import { boundedValue, innerTypes, type Bounds, type Decl, type Type, type Value } from "../model";

/** A type, with the bounds of the field or alias that has it. */
export type Bounded = [type: Type, own: Bounds | null];

export interface BoundChange {
  /** Such as "`max` from 9 to 5". */
  text: string;
  /** Whether new code refuses what old code can write, rather than the other way round. */
  isTighter: boolean;
}

const NO_BOUNDS: Bounds = { min: null, max: null, minLen: null, maxLen: null };

/** Goes through two types in step. What an alias that both have says is left to that alias. */
export function boundChanges(before: Bounded, after: Bounded, successors: ReadonlyMap<Decl, Decl>): BoundChange[] {
  const [[oldType, oldOwn], [newType, newOwn]] = [before, after];
  const inStep = (old: readonly Type[], current: readonly Type[], own: [Bounds | null, Bounds | null]): BoundChange[] =>
    old.flatMap((type, at) => boundChanges([type, own[0]], [current[at]!, own[1]], successors));
  const isPaired = ({ decl }: Type, other: Type): boolean => (decl ? successors.get(decl) : null) === other.decl;

  if (oldType.kind === "optional" && newType.kind === "optional" && !oldType.writtenAs && !newType.writtenAs)
    return inStep([oldType.elemType!], [newType.elemType!], [oldOwn, newOwn]);
  const isSameAlias = oldType.kind === "alias" && isPaired(oldType, newType) && [oldType, newType].every(isAsDeclared);
  if (isSameAlias && differences(oldOwn, newOwn, oldType.resolved).length === 0) return [];

  const [old, current] = [boundedValue(oldType, oldOwn), boundedValue(newType, newOwn)];
  if (old.type.kind !== current.type.kind && old.type.bits !== current.type.bits) return [];
  const [oldInner, newInner] = [innerTypes(old.type), innerTypes(current.type)];
  const goesOn = !isSameAlias && isPaired(old.type, current.type) && oldInner.length === newInner.length;
  return [
    ...differences(old.bounds, current.bounds, current.type),
    ...inStep(goesOn ? oldInner : [], newInner, [null, null]),
  ];
}

/** Not so where an `@inline` alias has put its own bounds on it. */
const isAsDeclared = (type: Type): boolean => type.writtenAs === type.decl;

function differences(before: Bounds | null, after: Bounds | null, type: Type): BoundChange[] {
  const [old, current] = [before ?? NO_BOUNDS, after ?? NO_BOUNDS];
  const { min, max } = type.isInteger ? integerRange(type) : { min: -Infinity, max: Infinity };
  const sides = [
    ["min", old.min, current.min, min],
    ["max", old.max, current.max, max],
    ["min_len", old.minLen, current.minLen, 0],
    ["max_len", old.maxLen, current.maxLen, Infinity],
  ] as const;
  return sides.flatMap(([name, was, is, widest]) => {
    const [a, b] = [was, is].map((bound) => (typeof bound === "number" ? bound : (bound?.scalar ?? widest)));
    if (!(a! < b! || a! > b!)) return [];
    return { text: `\`${name}\` from ${shown(was)} to ${shown(is)}`, isTighter: name.startsWith("min") === a! < b! };
  });
}

function shown(bound: Value | number | null): string {
  if (bound === null) return "nothing";
  const isDuration = typeof bound !== "number" && bound.type.kind === "duration";
  return `\`${isDuration ? describe(fromScalar(bound.scalar!, bound.type)) : bound}\``;
}
