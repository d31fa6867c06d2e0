import type { Field, Struct } from "../model";
import { fieldEncoding, jsonName } from "../wire";
import type { Comparison } from "./change";
import {
  compareNames,
  comparePlacement,
  compareSettings,
  compareTypeParams,
  compareTypes,
  fromTo,
  label,
  valueText,
} from "./common";
import { byName, byNumber, firstMoved, pairUp, type Key } from "./pairs";
import { compareReserved } from "./reserved";
import { compareTraits } from "./traits";

export function compareStructs(before: Struct, after: Struct, comparison: Comparison): void {
  const { note, isSame } = comparison;
  const [wasTuple, isTuple] = [before.shape === "tuple", after.shape === "tuple"];
  const hasNames = !wasTuple && !isTuple;
  if (before.shape !== after.shape) {
    const message = `${label(after)} changed from a ${before.shape} struct to a ${after.shape} struct`;
    note("shape", after, message, { source: true, json: !hasNames });
  }
  compareTypeParams(before, after, comparison);
  if (before.open !== after.open)
    note("open", after, `${label(after)} is ${after.open ? "now" : "no longer"} \`@open\``, {
      source: true,
      binary: true,
    });
  compareReserved(before, after, after.fields, comparison);

  // In a plain struct, a field with another name and another type is a new one that happens to have the number.
  const isOpen = before.open && after.open;
  const keys: Key<Field>[] = hasNames ? [byName, jsonName, byNumber] : [byNumber];
  const accept = (old: Field, field: Field, key: Key<Field>): boolean =>
    key !== byNumber || !hasNames || isOpen || isSame(old.type, field.type);
  const { pairs, removed, added } = pairUp(before.fields, after.fields, keys, accept);
  const isNeeded = (field: Field): boolean => !hasNames || field.required;
  for (const field of removed) {
    const isSafe = isOpen && !field.required && after.reserves(field.number);
    const help =
      isOpen && !field.required && !isSafe && `keep its number out of use: \`@next(reserved=[${field.number}])\``;
    const breaks = { source: true, json: isNeeded(field), binary: !isSafe };
    note("removed", field, `${label(field)} was removed`, breaks, help ? { help } : {});
  }
  for (const field of added) {
    const isSafe = isOpen && !field.required && !before.fields.some(({ number }) => number === field.number);
    const breaks = { source: isNeeded(field), json: isNeeded(field), binary: !isSafe };
    note("added", field, `${label(field)} was added`, breaks, isSafe ? {} : { help: howToAdd(field, isOpen) });
    if (!isNeeded(field)) compareTraits(before, field, comparison);
  }
  for (const [old, field] of pairs) {
    if (hasNames) compareNames(old, field, true, comparison);
    else compareSettings(old, field, comparison);
    compareFields(old, field, comparison);
  }
  if (isOpen) compareOpenOrder(pairs, comparison);
  else compareOrder(pairs, removed.length + added.length > 0, isTuple, comparison);
}

function howToAdd({ required }: Field, isOpen: boolean): string {
  if (!isOpen)
    return "only an `@open` struct can gain fields, optional or with a default; opening one changes its bytes once";
  return required ? "make it optional, or give it a default" : "give it a number that has never been used";
}

function compareFields(before: Field, after: Field, comparison: Comparison): void {
  const { note } = comparison;
  compareTypes(before, after, comparison);
  comparePlacement(before, after, comparison);
  const [was, is] = [before, after].map((field) => fieldEncoding(field) && `@${fieldEncoding(field)}`);
  if (was !== is)
    note("encoding", after, `the encoding of ${label(after)} changed ${fromTo(was, is)}`, { binary: true });
  if (before.delta !== after.delta) {
    const message = `a stream ${after.delta ? "now" : "no longer"} writes ${label(after)} as a difference`;
    note("encoding", after, message, { source: !after.decl.fields.some(({ delta }) => delta), binary: true });
  }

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

/** An open struct writes each field's number, and reads them in any order. */
function compareOpenOrder(pairs: [Field, Field][], { note }: Comparison): void {
  const moved = firstMoved(pairs, (field) => field.index);
  if (moved) note("order", moved, `${label(moved)} moved ahead of another`, { source: true });
  for (const [old, field] of pairs.filter(([a, b]) => a.number !== b.number))
    note("number", field, `the number of ${label(field)} changed ${fromTo(old.number, field.number)}`, {
      binary: true,
    });
}
