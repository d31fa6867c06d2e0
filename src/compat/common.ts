import type { Alias, Bounds, Decl, EnumMember, Field, Generic, Member, Package, Value, Variant } from "../model";
import { jsonName } from "../wire";
import type { BoundChange } from "./bounds";
import { EVERYTHING, type Comparison } from "./change";

type Item = Decl | Member | Package;

/** The parameters of `@next` that decide what generated code is called, or whether it is there. */
const NAMING_SETTING = /^(available|tokens)$|^(?!json_name$).+_(name|alias|package)$/;

const NOUNS: Partial<Record<Item["block"], string>> = { const: "constant", "struct.typeParam": "type parameter" };

export const nounOf = ({ block }: Item): string => NOUNS[block] ?? block.split(".").at(-1)!;

function pathOf(item: Item): string {
  if (item.block === "package") return item.name;
  return "decl" in item ? `${pathOf(item.decl)}.${item.name}` : item.fullName;
}

/** Such as "field `shop.Order.id`". */
export const label = (item: Item): string => `${nounOf(item)} \`${pathOf(item)}\``;

export function valueText(value: Value): string {
  if (value.items) return `[${value.items.map(valueText).join(", ")}]`;
  if (value.entries)
    return `{${value.entries.map((entry) => `${valueText(entry.key)}: ${valueText(entry.value)}`).join(", ")}}`;
  if (value.member) return value.member.name;
  if (typeof value.scalar === "string") return JSON.stringify(value.scalar);
  return value.type.resolved.kind === "duration" ? `${value}ns` : String(value);
}

const LONGEST_SHOWN = 40;

export function fromTo(before: unknown, after: unknown): string {
  const show = (value: unknown): string => {
    const text = String(value ?? "");
    return value == null ? "nothing" : `\`${text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text}\``;
  };
  return `from ${show(before)} to ${show(after)}`;
}

export function compareSettings(before: Item, after: Item, { note }: Comparison): void {
  const [old, current] = [before.annotations.next ?? {}, after.annotations.next ?? {}];
  for (const key of new Set([...Object.keys(old), ...Object.keys(current)])) {
    if (NAMING_SETTING.test(key) && old[key] !== current[key])
      note("setting", after, `\`${key}\` of ${label(after)} changed ${fromTo(old[key], current[key])}`, {
        source: true,
      });
  }
  if (!before.deprecated && after.deprecated) note("deprecated", after, `${label(after)} is now deprecated`);
}

/** `isInJson` says whether JSON spells the member out. */
export function compareNames<Part extends Field | Variant | EnumMember>(
  before: Part,
  after: Part,
  isInJson: boolean,
  comparison: Comparison,
): void {
  const json = isInJson && jsonName(before) !== jsonName(after);
  if (before.name !== after.name) {
    comparison.note("renamed", after, `${label(before)} was renamed to \`${after.name}\``, { source: true, json });
  } else if (json) {
    const message = `the JSON name of ${label(after)} changed ${fromTo(jsonName(before), jsonName(after))}`;
    comparison.note("json-name", after, message, { json });
  }
  compareSettings(before, after, comparison);
}

export const numberOf = (member: Field | Variant | EnumMember): unknown =>
  member.block === "enum.member" ? member.value.scalar : member.number;

export function compareTypes<Typed extends Field | Variant | Alias>(
  old: Typed,
  item: Typed,
  comparison: Comparison,
): void {
  const [before, after] = [old, item].map((one) => (one.block === "alias" ? one.target : one.type));
  if (before && after ? !comparison.isSame(before, after) : before !== after) {
    const breaks = before && after ? { ...comparison.wireBreaks(before, after), source: true } : EVERYTHING;
    comparison.note("type", item, `the type of ${label(item)} changed ${fromTo(before, after)}`, breaks);
  }
  const ownBounds = (one: Field | Variant | Alias): Bounds | null =>
    one.block === "union.variant" ? null : one.bounds;
  if (before && after)
    noteBounds(item, comparison.boundChanges([before, ownBounds(old)], [after, ownBounds(item)]), comparison);
}

const REFUSALS = {
  new: "new code refuses values that old code can write, and that stored data may hold",
  old: "old code refuses values that new code can write: update all readers first",
  both: "each side can write values that the other refuses",
};

function noteBounds(item: Item, changes: BoundChange[], { note }: Comparison): void {
  if (changes.length === 0) return;
  const tighter = changes.filter(({ isTighter }) => isTighter).length;
  const refusedBy = tighter === 0 ? "old" : tighter === changes.length ? "new" : "both";
  const verb = { old: "widened", new: "narrowed", both: "moved" }[refusedBy];
  const message = `the bounds of ${label(item)} ${verb}: ${changes.map(({ text }) => text).join(", ")}`;
  note("bounds", item, message, { json: true, binary: true }, { help: REFUSALS[refusedBy], refusedBy });
}

export function compareTypeParams(before: Generic, after: Generic, { note }: Comparison): void {
  if (before.typeParams.length === after.typeParams.length) return;
  const counts = fromTo(before.typeParams.length, after.typeParams.length);
  note("signature", after, `the number of type parameters of ${label(after)} changed ${counts}`, { source: true });
}

/** The side that is `@open` can write a value that the other refuses. */
export function compareOpenness(wasOpen: boolean, after: Decl & { open: boolean }, { note }: Comparison): void {
  if (wasOpen === after.open) return;
  const change = wasOpen ? "no longer `@open`" : "now `@open`, so new code can write a value that old code refuses";
  note("open", after, `${label(after)} is ${change}`, EVERYTHING);
}

/** A change elsewhere can close a cycle, and some languages then hold the member behind a pointer. */
export function comparePlacement<Part extends Field | Variant>(
  before: Part,
  after: Part,
  comparison: Comparison,
): void {
  if (before.recursive === after.recursive || !before.type || !after.type) return;
  if (!comparison.isSame(before.type, after.type)) return;
  const message = `${label(after)} is ${after.recursive ? "now" : "no longer"} recursive, which changes its type in some targets`;
  comparison.note("type", after, message, { source: true });
}
