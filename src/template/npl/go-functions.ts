import { Value } from "../../model";
import { badArgument, countArgument, fixed, variadic, type Helper, type Helpers } from "../helpers/helper";
import { compare, equal } from "../helpers/logic";
import { isOpen, mapItems, plain } from "../values";
import { dataOf, entryOf } from "./fields";
import { Kind } from "./kinds";
import { compareBytes, format, isTrue, printf, sortedKeys, toText } from "./values";

const LONGEST_COUNT = 10_000_000;
const HTML: Record<string, string> = {
  '"': "&#34;",
  "'": "&#39;",
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\0": "\ufffd",
};

function sprint(values: unknown[]): string {
  const isSpaced = (index: number): boolean =>
    index > 0 && typeof values[index] !== "string" && typeof values[index - 1] !== "string";
  return values.map((value, index) => (isSpaced(index) ? " " : "") + format(value)).join("");
}

function escaper(escape: (text: string) => string): Helper {
  return variadic(0, (...values: unknown[]) => escape(sprint(values.map((value) => value ?? toText(value)))));
}

function escapeScript(text: string): string {
  return text.replace(/[<>&=]|(?![ \x7f])[\p{C}\p{Z}]|([\\'"])/gu, (character, quoted?: string) =>
    quoted ? `\\${quoted}` : `\\u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

export function escapeQuery(text: string): string {
  return encodeURIComponent(text)
    .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%20", "+");
}

/** Strings are indexed and sliced by their UTF-8 bytes. */
function sequenceOf(helper: string, value: unknown): Buffer | unknown[] {
  const subject = plain(value);
  if (typeof subject === "string") return Buffer.from(subject);
  return Array.isArray(subject) ? subject : badArgument(helper, "a string or a list", value);
}

function within(helper: string, value: unknown, least: number, most: number): number {
  const index = countArgument(helper, value);
  if (index >= least && index <= most) return index;
  return badArgument(helper, most < least ? "something that has items" : `an index from ${least} to ${most}`, value);
}

function itemAt(owner: unknown, key: unknown): unknown {
  if (owner === undefined || owner === null) return owner;
  if (isOpen(owner)) return entryOf(owner, format(key));
  if (owner instanceof Value && owner.entries) return dataOf(owner, String(plain(key)));
  const items = sequenceOf("index", owner);
  return items[within("index", key, 0, items.length - 1)];
}

function slice(subject: unknown, ...bounds: unknown[]): unknown {
  const items = sequenceOf("slice", subject);
  const start = within("slice", bounds[0] ?? 0, 0, items.length);
  const end = within("slice", bounds[1] ?? items.length, start, items.length);
  return Array.isArray(items) ? items.slice(start, end) : items.toString("utf8", start, end);
}

function isEqual(a: unknown, b: unknown): boolean {
  return a instanceof Kind || b instanceof Kind ? format(a).toLowerCase() === format(b).toLowerCase() : equal(a, b);
}

function ordering(name: string, holds: (order: number) => boolean): Helper {
  return fixed((a: unknown, b: unknown) =>
    holds(typeof a === "string" && typeof b === "string" ? compareBytes(a, b) : compare(name, a, b)),
  );
}

/** What `range` goes through: a list, a map in the order of its keys, or the integers below a count. */
export function itemsOf(value: unknown): unknown[] {
  const subject = mapItems(value) ?? plain(value) ?? [];
  if (Array.isArray(subject)) return subject;
  if (isOpen(subject)) return sortedKeys(subject).map((key) => entryOf(subject, key));
  const isCount = (typeof value === "bigint" || Number.isInteger(value)) && Number(value) <= LONGEST_COUNT;
  if (!isCount) badArgument("range", `a list, a map or a count up to ${LONGEST_COUNT}`, value);
  return Array.from({ length: Number(value) }, (_, index) => index);
}

export function keysOf(value: unknown): unknown[] {
  return isOpen(value)
    ? sortedKeys(value)
    : (mapItems(value)?.map(({ key }) => plain(key)) ?? [...itemsOf(value).keys()]);
}

/** Go's own. `and` and `or` are compiled in place, and `len` is the same in both syntaxes. */
export const goFunctions: Helpers = {
  not: fixed((value: unknown) => !isTrue(value)),
  eq: variadic(2, (first: unknown, ...others: unknown[]) => others.some((other) => isEqual(first, other))),
  ne: fixed((a: unknown, b: unknown) => !isEqual(a, b)),
  lt: ordering("lt", (order) => order < 0),
  le: ordering("le", (order) => order <= 0),
  gt: ordering("gt", (order) => order > 0),
  ge: ordering("ge", (order) => order >= 0),
  call: variadic(1, (callee: unknown, ...args: unknown[]) =>
    typeof callee === "function" ? callee(...args.map(plain)) : badArgument("call", "a function", callee),
  ),
  index: variadic(1, (owner: unknown, ...keys: unknown[]) => keys.reduce(itemAt, owner)),
  slice: variadic(1, slice, 4),
  print: variadic(0, (...values: unknown[]) => sprint(values)),
  println: variadic(0, (...values: unknown[]) => `${values.map(format).join(" ")}\n`),
  printf: variadic(1, printf),
  html: escaper((text) => text.replace(/["'&<>\0]/g, (character) => HTML[character]!)),
  js: escaper(escapeScript),
  urlquery: escaper(escapeQuery),
};
