import { fail } from "../diagnostics";
import { createOpenRecord } from "../model";
import type { Hash } from "./helpers/helper";

// Objects that pass for a part of the model. Names and imports go by identity, so whatever spells them gets the real one.

const extended = new WeakMap<object, { context: unknown; hash: Hash }>();
const narrowed = new WeakMap<object, object>();
const wide = new WeakMap<object, object>();

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** A method of the model may use private fields, which only the real object has. */
function propertyOf(owner: object, key: string | symbol): unknown {
  const value: unknown = Reflect.get(owner, key);
  return typeof value === "function" && !Array.isArray(owner) && key !== "constructor" ? value.bind(owner) : value;
}

/** The context of a partial that was given hash arguments. */
export function extend(given: unknown, more: Hash): object {
  const before = isObject(given) ? extended.get(given) : undefined;
  const context = before ? before.context : given;
  const hash = Object.assign(createOpenRecord<unknown>(), before?.hash, more);
  const standIn = isObject(context)
    ? new Proxy(context, {
        get: (owner, key) => (key in hash ? hash[key as string] : propertyOf(owner, key)),
        has: (owner, key) => key in hash || key in owner,
      })
    : hash;
  extended.set(standIn, { context, hash });
  return standIn;
}

/** A context without a partial's hash arguments. */
export function unextended(context: unknown): unknown {
  const found = isObject(context) ? extended.get(context) : undefined;
  return found ? found.context : context;
}

/** A value whose integers, at any depth, are numbers. */
export function withNumbers(value: unknown, helper: string): unknown {
  if (typeof value === "bigint") {
    if (Number.isSafeInteger(Number(value))) return Number(value);
    return fail("unsafe-integer", undefined, { helper, value: String(value) });
  }
  if (!isObject(value) || Object.isFrozen(value)) return value;
  let standIn = narrowed.get(value);
  if (!standIn) {
    standIn = new Proxy(value, { get: (owner, key) => withNumbers(propertyOf(owner, key), helper) });
    narrowed.set(value, standIn);
    wide.set(standIn, value);
  }
  return standIn;
}

/** What a helper hands back, with the real objects in it. */
export function withoutNumbers(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (wide.has(value)) return wide.get(value);
  if (Array.isArray(value)) return value.map(withoutNumbers);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withoutNumbers(part)]));
}
