import { fail } from "../diagnostics";
import { describeValue, isOpen, plain } from "./values";

/** A running `each`. Blocks that it renders see it too, as `@index`, `@key`, `@first` and `@last`. */
export class Loop {
  readonly items: readonly unknown[];
  readonly #keys: string[] | undefined;
  index = 0;

  constructor(
    subject: unknown,
    readonly outer: Loop | undefined,
  ) {
    const items = Array.isArray(subject) ? subject : plain(subject);
    if (Array.isArray(items)) {
      this.items = items;
    } else if (items === null || items === undefined || items === false) {
      this.items = [];
    } else if (isOpen(items) || Object.getPrototypeOf(items) === Object.prototype) {
      this.#keys = Object.keys(items);
      this.items = Object.values(items);
    } else {
      fail("bad-argument", undefined, { helper: "each", wanted: "a list", found: describeValue(subject) });
    }
  }

  get key(): string | number {
    return this.#keys?.[this.index] ?? this.index;
  }

  get first(): boolean {
    return this.index === 0;
  }

  get last(): boolean {
    return this.index === this.items.length - 1;
  }
}
