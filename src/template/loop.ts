import { fail } from "../diagnostics";
import type { Body, Engine } from "./engine";
import type { Hash } from "./helpers/helper";
import { describeValue, isOpen, isTrue, mapItems, plain } from "./values";

export const LOOP_DATA = ["index", "key", "first", "last"] as const;

/** A running `each`, or what a helper has put in its place. Blocks that it renders see it too. */
export interface Frame extends Partial<Record<(typeof LOOP_DATA)[number], unknown>> {
  readonly outer: Frame | undefined;
  /** The `@` values that `@../name` reads. */
  readonly dataOutside: Hash | undefined;
}

export class Loop implements Frame {
  readonly items: readonly unknown[];
  readonly #keys: unknown[] | undefined;
  index = 0;

  constructor(
    subject: unknown,
    readonly outer: Frame | undefined,
    readonly dataOutside: Hash | undefined,
  ) {
    const entries = Array.isArray(subject) ? undefined : mapItems(subject);
    const items = Array.isArray(subject) ? subject : (entries ?? plain(subject));
    if (Array.isArray(items)) {
      this.items = items;
      this.#keys = entries?.map(({ key }) => (key.member ? key : key.scalar));
    } else if (items === null || items === undefined || items === false) {
      this.items = [];
    } else if (isOpen(items) || Object.getPrototypeOf(items) === Object.prototype) {
      this.#keys = Object.keys(items);
      this.items = Object.values(items);
    } else if (typeof items === "object" && Symbol.iterator in items) {
      this.items = [...(items as Iterable<unknown>)];
    } else {
      fail("bad-argument", undefined, { helper: "each", wanted: "a list", found: describeValue(subject) });
    }
  }

  get key(): unknown {
    return this.#keys?.[this.index] ?? this.index;
  }

  get first(): boolean {
    return this.index === 0;
  }

  get last(): boolean {
    return this.index === this.items.length - 1;
  }
}

/** `{{#name}}` on a value: a loop over a list, a test of a boolean, and otherwise a change of context. */
export function renderSection(
  engine: Engine,
  value: unknown,
  [body, otherwise]: [Body, Body],
  context: unknown,
  data: Hash | undefined,
): string {
  if (!isTrue(value)) return otherwise(context, undefined, data);
  if (!Array.isArray(value)) return body(value === true ? context : value, [value === true ? context : value, 0], data);
  const loop = (engine.loop = new Loop(value, engine.loop, data));
  let text = "";
  for (; loop.index < value.length; loop.index++)
    text += body(value[loop.index], [value[loop.index], loop.index], data);
  engine.loop = loop.outer;
  return text;
}
