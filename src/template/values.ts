import { fail, nearest } from "../diagnostics";
import { Comment, Value, type ValueEntry } from "../model";

/** Annotations, `@env`, `@map` and dictionaries have no prototype, and answer to any name. */
export function isOpen(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === null;
}

/** A map's value as a loop has it. It also answers to `key` and `value`, as one of the map's `entries` does. */
export class MapItem extends Value {
  readonly key: Value;
  readonly value: Value;

  constructor({ key, value }: ValueEntry) {
    super(value.type, value.scalar, value);
    [this.key, this.value] = [key, value];
  }
}

export function mapItems(value: unknown): MapItem[] | undefined {
  return value instanceof Value ? value.entries?.map((entry) => new MapItem(entry)) : undefined;
}

/** Booleans, strings and integers inside a list or map are plain, as they are in an annotation. */
function partOf(value: Value): unknown {
  return value.scalar === null ||
    typeof value.scalar === "number" ||
    value.type.resolved.decl ||
    value.type.resolved.kind === "duration"
    ? value
    : value.scalar;
}

/** What a list or map of the schema has under an index or key, or its `length`. */
export function itemOf(owner: unknown, name: string): unknown {
  if (!(owner instanceof Value)) return undefined;
  const { items, entries } = owner;
  const found =
    entries?.find(({ key }) => (key.member?.name ?? String(key)) === name)?.value ??
    (/^\d+$/.test(name) ? items?.[Number(name)] : undefined);
  return found ? partOf(found) : name === "length" ? (items ?? entries)?.length : undefined;
}

/** In a user's own data, a map's key comes before a property of the same name. */
export function findData(owner: unknown, name: string): unknown {
  return itemOf(owner, name) ?? findProperty(owner, name);
}

export function getData(owner: unknown, name: string): unknown {
  return itemOf(owner, name) ?? getProperty(owner, name);
}

/** A count of 0 is false, as in Handlebars; the schema's numbers are bigints or values, and so always true. */
export function isTrue(value: unknown): boolean {
  if (typeof value === "object")
    return Array.isArray(value)
      ? value.length > 0
      : value !== null && !(value instanceof MapItem && value.scalar === false);
  return typeof value === "bigint" || Boolean(value);
}

export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map(toText).join(",");
  if (isOpen(value))
    return Object.entries(value)
      .map(([key, item]) => `${key}=${toText(item)}`)
      .join(",");
  return String(value);
}

/** What a helper compares and computes with. */
export function plain(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (value instanceof Value) return value.scalar ?? value.items ?? value.entries;
  return value instanceof Comment ? value.text : value;
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  const block = (value as { block?: unknown }).block;
  if (typeof block === "string") return `this ${block}`;
  if (typeof value === "object") return Array.isArray(value) ? "this list" : "this object";
  return `the ${typeof value === "bigint" ? "number" : typeof value} ${JSON.stringify(toText(value).slice(0, 40))}`;
}

/** Methods are no properties, so `constructor` and `join` are only names. */
export function hasProperty(owner: unknown, name: string): boolean {
  if (owner === null || owner === undefined) return false;
  if (isOpen(owner)) return name in owner;
  return (
    name !== "__proto__" && name in Object(owner) && typeof (owner as Record<string, unknown>)[name] !== "function"
  );
}

export function findProperty(owner: unknown, name: string): unknown {
  return hasProperty(owner, name) ? (owner as Record<string, unknown>)[name] : undefined;
}

/** A path through nothing gives nothing; a name that a closed object lacks is an error. */
export function getProperty(owner: unknown, name: string, otherNames: Iterable<string> = []): unknown {
  const value = (owner as Record<string, unknown> | null | undefined)?.[name];
  if (value !== undefined && typeof value !== "function" && name !== "__proto__") return value;
  if (hasProperty(owner, name)) return (owner as Record<string, unknown>)[name];
  if (owner === null || owner === undefined || isOpen(owner)) return undefined;
  if (owner instanceof Value && (owner.entries || (owner.items && /^(\d+|length)$/.test(name))))
    return itemOf(owner, name);
  const names = propertyNames(owner);
  const suggestion = nearest(name, names) ?? nearest(name, otherNames);
  return fail("unknown-property", undefined, { name, owner: describeValue(owner), names, suggestion });
}

export function propertyNames(owner: unknown): string[] {
  const names = new Set<string>();
  for (let level: unknown = Object(owner); level; level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level))
      if (!/^\d/.test(name) && hasProperty(owner, name)) names.add(name);
  }
  return [...names].sort();
}
