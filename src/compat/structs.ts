import type { Field, Struct } from "../model";
import { fieldEncoding, jsonName } from "../wire";
import type { Comparison } from "./change";
import { compareNames, comparePlacement, compareSettings, compareTypes, fromTo, label, valueText } from "./common";
import { byName, byNumber, firstMoved, pairUp, type Key } from "./pairs";
import { compareTraits } from "./traits";

export function compareStructs(before: Struct, after: Struct, comparison: Comparison): void {
  const { note, isSame } = comparison;
  const [wasTuple, isTuple] = [before.shape === "tuple", after.shape === "tuple"];
  const hasNames = !wasTuple && !isTuple;
  if (before.shape !== after.shape) {
    const message = `${label(after)} changed from a ${before.shape} struct to a ${after.shape} struct`;
    note("shape", after, message, { source: true, json: !hasNames });
  }
  if (before.typeParams.length !== after.typeParams.length) {
    const counts = fromTo(before.typeParams.length, after.typeParams.length);
    note("signature", after, `the number of type parameters of ${label(after)} changed ${counts}`, { source: true });
  }

  // With another name and another type, a field is a new one that happens to have the number.
  const keys: Key<Field>[] = hasNames ? [byName, jsonName, byNumber] : [byNumber];
  const accept = (old: Field, field: Field, key: Key<Field>): boolean =>
    key !== byNumber || !hasNames || isSame(old.type, field.type);
  const { pairs, removed, added } = pairUp(before.fields, after.fields, keys, accept);
  const isNeededInJson = (field: Field): boolean => !hasNames || field.required;
  for (const field of removed)
    note("removed", field, `${label(field)} was removed`, { source: true, json: isNeededInJson(field), binary: true });
  for (const field of added) {
    const isNeeded = isNeededInJson(field);
    note("added", field, `${label(field)} was added`, { source: isNeeded, json: isNeeded, binary: true });
    if (!isNeeded) compareTraits(before, field, comparison);
  }
  for (const [old, field] of pairs) {
    if (hasNames) compareNames(old, field, true, comparison);
    else compareSettings(old, field, comparison);
    compareFields(old, field, comparison);
  }
  compareOrder(pairs, removed.length + added.length > 0, isTuple, comparison);
}

function compareFields(before: Field, after: Field, comparison: Comparison): void {
  const { note } = comparison;
  compareTypes(after, before.type, after.type, comparison);
  comparePlacement(before, after, comparison);
  const [was, is] = [before, after].map((field) => fieldEncoding(field) && `@${fieldEncoding(field)}`);
  if (was !== is)
    note("encoding", after, `the encoding of ${label(after)} changed ${fromTo(was, is)}`, { binary: true });

  // Writers never leave such a field out, so a default matters only to code that builds the struct.
  const [old, current] = [before, after].map((field) => field.default && valueText(field.default));
  if (old === current) return;
  const source = before.required !== after.required;
  note("default", after, `the default of ${label(after)} changed ${fromTo(old, current)}`, { source });
}

function compareOrder(pairs: [Field, Field][], hasShifted: boolean, isTuple: boolean, { note }: Comparison): void {
  const onWire = firstMoved(pairs, (field) => Number(field.number));
  const inCode = firstMoved(pairs, (field) => field.index);
  const moved = onWire ?? inCode;
  if (moved) {
    const breaks = {
      source: inCode !== undefined,
      json: isTuple && inCode !== undefined,
      binary: onWire !== undefined,
    };
    note("order", moved, `${label(moved)} moved ahead of another`, breaks);
  }
  // After an insertion or a swap, the numbers that follow from it are no news.
  if (onWire || hasShifted) return;
  for (const [old, field] of pairs.filter(([a, b]) => a.number !== b.number)) {
    const numbers = fromTo(old.number, field.number);
    note("number", field, `the number of ${label(field)} changed ${numbers}, which keeps the order but not its tag`);
  }
}
