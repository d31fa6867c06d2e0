import { Type, Value } from "../../model";
import { findData, hasProperty, isOpen, isTrue, plain, toText } from "../values";
import { badArgument, fixed, variadic, type Helpers } from "./helper";

function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === "string" && typeof right === "string") return false;
  const a = plain(left) ?? null;
  const b = plain(right) ?? null;
  if (a instanceof Type && b instanceof Type) return String(a) === String(b);
  return isNumber(a) && isNumber(b) ? a <= b && a >= b : a === b;
}

/** Numbers by value, and text by its UTF-16 units, whatever the locale. */
export function compare(helper: string, left: unknown, right: unknown): number {
  const [a, b] = [plain(left), plain(right)];
  const comparable = isNumber(a)
    ? isNumber(b)
    : typeof a === typeof b && (typeof a === "string" || typeof a === "boolean");
  if (!comparable)
    return badArgument(helper, "two numbers or two strings", isNumber(a) || typeof a === "string" ? right : left);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

function length(value: unknown): number {
  const subject = plain(value) ?? [];
  if (typeof subject === "string") return new TextEncoder().encode(subject).length;
  if (Array.isArray(subject)) return subject.length;
  return isOpen(subject) ? Object.keys(subject).length : badArgument("len", "a string or a list", value);
}

function keyText(key: unknown): string {
  return (key instanceof Value && key.member?.name) || toText(key);
}

// `and`, `or` and `if` are compiled in place, since they leave operands unevaluated.
export const logicHelpers: Helpers = {
  eq: variadic(2, (first: unknown, ...others: unknown[]) => others.some((other) => equal(first, other))),
  ne: fixed((a: unknown, b: unknown) => !equal(a, b)),
  lt: fixed((a: unknown, b: unknown) => compare("lt", a, b) < 0),
  le: fixed((a: unknown, b: unknown) => compare("le", a, b) <= 0),
  gt: fixed((a: unknown, b: unknown) => compare("gt", a, b) > 0),
  ge: fixed((a: unknown, b: unknown) => compare("ge", a, b) >= 0),
  not: fixed((value: unknown) => !isTrue(value)),
  has: fixed(
    (name: unknown, owner: unknown) =>
      hasProperty(owner, keyText(name)) || findData(owner, keyText(name)) !== undefined,
  ),
  lookup: fixed((owner: unknown, name: unknown) => findData(owner, keyText(name))),
  len: fixed(length),
};
