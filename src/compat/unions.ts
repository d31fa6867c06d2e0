import type { Union, Variant } from "../model";
import { jsonName } from "../wire";
import type { Comparison } from "./change";
import {
  compareNames,
  compareOpenness,
  comparePlacement,
  compareTypeParams,
  compareTypes,
  fromTo,
  label,
} from "./common";
import { byName, byNumber, pairUp } from "./pairs";
import { compareReserved } from "./reserved";
import { compareTraits } from "./traits";

export function compareUnions(before: Union, after: Union, comparison: Comparison): void {
  const { note } = comparison;
  compareOpenness(before.open, after, comparison);
  compareTypeParams(before, after, comparison);
  compareReserved(before, after, after.variants, comparison);
  const { pairs, removed, added } = pairUp<Variant>(before.variants, after.variants, [byName, jsonName, byNumber]);
  // An `@open` reader keeps a number that it does not know. In JSON it gets a name, which it cannot keep.
  const isKeptBy = (reader: Union, { number }: Variant): boolean =>
    reader.open && !reader.variants.some((variant) => variant.number === number);
  for (const variant of removed) {
    const breaks = { source: true, json: true, binary: !isKeptBy(after, variant) };
    note("removed", variant, `${label(variant)} was removed`, breaks);
  }
  for (const variant of added) {
    note("added", variant, `${label(variant)} was added`, { json: true, binary: !isKeptBy(before, variant) });
    compareTraits(before, variant, comparison);
  }
  for (const [old, variant] of pairs) {
    compareNames(old, variant, true, comparison);
    compareTypes(old, variant, comparison);
    comparePlacement(old, variant, comparison);
    if (old.number === variant.number) continue;
    const message = `the number of ${label(variant)} changed ${fromTo(old.number, variant.number)}`;
    note("number", variant, message, { binary: true });
  }
}
