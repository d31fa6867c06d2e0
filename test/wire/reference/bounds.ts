import type { Bounds, Type } from "../../../src/model";

/** What the bounds of a field and its aliases leave: of the value for a number, and of the length otherwise. */
export interface Range {
  min?: bigint | number;
  max?: bigint | number;
}

export function narrowed({ min, max }: Range, bounds: Bounds | null): Range {
  const low = (bounds?.min?.scalar ?? bounds?.minLen ?? undefined) as Range["min"];
  const high = (bounds?.max?.scalar ?? bounds?.maxLen ?? undefined) as Range["max"];
  return {
    min: min === undefined || (low !== undefined && low > min) ? low : min,
    max: max === undefined || (high !== undefined && high < max) ? high : max,
  };
}

export function rangeOf({ writtenAs }: Type, outer: Range = {}): Range {
  return writtenAs ? rangeOf(writtenAs.target, narrowed(outer, writtenAs.bounds)) : outer;
}

export const isWithin = ({ min, max }: Range, value: bigint | number) =>
  (min === undefined || value >= min) && (max === undefined || value <= max);

export const clamp = ({ min, max }: Range, value: bigint | number) =>
  isWithin({ min }, value) ? (isWithin({ max }, value) ? value : max!) : min!;
