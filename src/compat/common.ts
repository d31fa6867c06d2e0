import type { Decl, EnumMember, Field, Member, Package, Type, Value, Variant } from "../model";
import { jsonName } from "../wire";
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

export function compareTypes(item: Item, before: Type | null, after: Type | null, comparison: Comparison): void {
  if (before && after ? comparison.isSame(before, after) : before === after) return;
  const breaks = before && after ? { ...comparison.wireBreaks(before, after), source: true } : EVERYTHING;
  comparison.note("type", item, `the type of ${label(item)} changed ${fromTo(before, after)}`, breaks);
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
