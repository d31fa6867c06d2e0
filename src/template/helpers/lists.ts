import { createOpenRecord } from "../../model";
import { findData, getProperty, isOpen, isTrue, mapItems, plain, toText } from "../values";
import {
  badArgument,
  countArgument,
  fixed,
  listArgument,
  variadic,
  type Hash,
  type Helper,
  type Helpers,
} from "./helper";
import { compare, equal } from "./logic";

/** Follows a dotted path; without one, gives the item itself. */
function picker(path: unknown): (item: unknown) => unknown {
  const names = path === undefined ? [] : toText(path).split(".");
  const lastClosed = names.includes("annotations") ? names.indexOf("annotations") : names.length;
  return (item) =>
    names.reduce((owner, name, index) => (index > lastClosed ? findData(owner, name) : getProperty(owner, name)), item);
}

/** `(where "optional" fields)` keeps what is true; `(where "type.kind" "map" "set" fields)` what has one of the values. */
function filter(name: string, keeps: boolean): Helper {
  return variadic(2, (path: unknown, ...rest: unknown[]) => {
    const wanted = rest.slice(0, -1);
    const pick = picker(path);
    const matches = (value: unknown): boolean =>
      wanted.length > 0 ? wanted.some((one) => equal(one, value)) : isTrue(value);
    return listArgument(name, rest.at(-1)).filter((item) => matches(pick(item)) === keeps);
  });
}

function dict(...pairs: unknown[]): Hash {
  if (pairs.length % 2 !== 0) badArgument("dict", "a value after each key", pairs.at(-1));
  const record = createOpenRecord<unknown>();
  for (let index = 0; index < pairs.length; index += 2) record[toText(pairs[index])] = pairs[index + 1];
  return record;
}

function includes(wanted: unknown, subject: unknown): boolean {
  const within = mapItems(subject)?.map(({ key }) => key) ?? plain(subject);
  if (typeof within === "string") return within.includes(toText(wanted));
  return isOpen(within)
    ? toText(wanted) in within
    : listArgument("includes", within).some((item) => equal(item, wanted));
}

function sort(this: Hash, list: unknown): unknown[] {
  const pick = picker(this.by);
  const keyOf = (item: unknown): unknown => {
    const key = plain(pick(item));
    return typeof key === "object" ? toText(key) : key;
  };
  return listArgument("sort", list).toSorted((a, b) => compare("sort", keyOf(a), keyOf(b)));
}

function uniq(this: Hash, list: unknown): unknown[] {
  const pick = picker(this.by);
  const seen = new Set<unknown>();
  return listArgument("uniq", list).filter((item) => {
    const key = plain(pick(item));
    return !seen.has(key) && seen.add(key);
  });
}

function chunk(size: unknown, list: unknown): unknown[][] {
  const [count, items] = [countArgument("chunk", size), listArgument("chunk", list)];
  if (count < 1) badArgument("chunk", "a size of 1 or more", size);
  return Array.from({ length: Math.ceil(items.length / count) }, (_, at) => items.slice(at * count, (at + 1) * count));
}

export const listHelpers: Helpers = {
  list: variadic(0, (...items: unknown[]) => items),
  dict: variadic(0, dict),
  first: fixed((list: unknown) => listArgument("first", list)[0]),
  last: fixed((list: unknown) => listArgument("last", list).at(-1)),
  includes: fixed(includes),
  reverse: fixed((list: unknown) =>
    typeof list === "string" ? [...list].reverse().join("") : listArgument("reverse", list).toReversed(),
  ),
  sort: fixed(sort, ["by"]),
  uniq: fixed(uniq, ["by"]),
  where: filter("where", true),
  without: filter("without", false),
  pluck: fixed((path: unknown, list: unknown) => listArgument("pluck", list).map(picker(path))),
  chunk: fixed(chunk),
  flatten: variadic(1, (...lists: unknown[]) => lists.flat(Infinity)),
};
