/** Changes to the model that can be taken back, so that targets share one model instead of copying it. */
export class Edits {
  readonly #steps: { apply(): void; undo(): void }[] = [];

  set<T extends object, K extends keyof T>(object: T, key: K, value: T[K]): void {
    const before = object[key];
    if (before === value) return;
    this.#steps.push({ apply: () => (object[key] = value), undo: () => (object[key] = before) });
    object[key] = value;
  }

  /** Replaces an array's items, keeping the array and its properties. */
  setItems<T>(list: T[], items: readonly T[]): void {
    const before = [...list];
    this.#steps.push({ apply: () => refill(list, items), undo: () => refill(list, before) });
    refill(list, items);
  }

  renumber(items: readonly { index: number; isLast: boolean }[]): void {
    items.forEach((item, index) => {
      this.set(item, "index", index);
      this.set(item, "isLast", index === items.length - 1);
    });
  }

  undo(): void {
    for (const step of this.#steps.splice(0).reverse()) step.undo();
  }

  /** Takes the changes back while `work` runs. */
  without<T>(work: () => T): T {
    for (const step of this.#steps.toReversed()) step.undo();
    try {
      return work();
    } finally {
      for (const step of this.#steps) step.apply();
    }
  }
}

function refill<T>(list: T[], items: readonly T[]): void {
  list.length = 0;
  for (const item of items) list.push(item);
}
