import { fail } from "../../diagnostics";
import { describeValue, plain } from "../values";

export type Hash = Record<string, unknown>;

export interface Helper {
  /** The least and the greatest number of arguments. */
  arity: [number, number];
  /** Whether the context stands in for a last argument that is left out. */
  onContext?: boolean;
  /** The hash arguments that it takes, which it gets as `this`. */
  options?: string[];
  /** Whether it renders blocks, and so gets the caller's `@` values after its arguments. */
  takesData?: boolean;
  /** Whether it gets the path of the template that calls it after its arguments. */
  takesPath?: boolean;
  run(this: Hash, ...args: never[]): unknown;
}

export type Helpers = Record<string, Helper>;

/** A helper with as many arguments as its function has. */
export function fixed(run: Helper["run"], options?: string[]): Helper {
  return { arity: [run.length, run.length], run, ...(options && { options }) };
}

export function variadic(least: number, run: Helper["run"], most = Infinity): Helper {
  return { arity: [least, most], run };
}

/** A helper whose last argument is the context unless it is given. */
export function onContext(run: Helper["run"], options?: string[]): Helper {
  return { arity: [run.length - 1, run.length], onContext: true, run, ...(options && { options }) };
}

export function badArgument(helper: string, wanted: string, found: unknown): never {
  return fail("bad-argument", undefined, { helper, wanted, found: describeValue(found) });
}

/** Nothing counts as an empty list. */
export function listArgument(helper: string, value: unknown): readonly unknown[] {
  const list = plain(value) ?? [];
  return Array.isArray(list) ? list : badArgument(helper, "a list", value);
}

export function countArgument(helper: string, value: unknown): number {
  const count = Number(plain(value));
  return Number.isInteger(count) ? count : badArgument(helper, "a whole number", value);
}
