import type { Type } from "./type";
import type { Value } from "./value";

/** What `min`, `max`, `min_len` and `max_len` say. Null is no bound. */
export interface Bounds {
  min: Value | null;
  max: Value | null;
  minLen: number | null;
  maxLen: number | null;
}

/** The bounds that hold where both do. */
export function bothBounds(a: Bounds | null, b: Bounds | null): Bounds | null {
  if (!a || !b) return a ?? b;
  const tighter = <T>(first: T | null, second: T | null, isTighter: (one: T, other: T) => boolean): T | null =>
    first !== null && (second === null || isTighter(first, second)) ? first : second;
  return {
    min: tighter(a.min, b.min, (one, other) => one.scalar! > other.scalar!),
    max: tighter(a.max, b.max, (one, other) => one.scalar! < other.scalar!),
    minLen: tighter(a.minLen, b.minLen, (one, other) => one > other),
    maxLen: tighter(a.maxLen, b.maxLen, (one, other) => one < other),
  };
}

/** What a type's aliases say. On an optional they are for the value inside. */
export function aliasBounds(type: Type): Bounds | null {
  let bounds: Bounds | null = null;
  for (let { writtenAs } = type; writtenAs; { writtenAs } = writtenAs.target)
    bounds = bothBounds(bounds, writtenAs.bounds);
  return bounds;
}

/** The type inside any optionals, and all the bounds on the way to it. */
export function boundedValue(type: Type, outer: Bounds | null): { type: Type; bounds: Bounds | null } {
  const { resolved } = type;
  const bounds = bothBounds(outer, aliasBounds(type));
  return resolved.kind === "optional" ? boundedValue(resolved.elemType!, bounds) : { type: resolved, bounds };
}
