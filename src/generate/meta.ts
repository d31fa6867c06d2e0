import { createOpenRecord } from "../model";
import type { Engine } from "../template";

/** An output's `meta/*` values. Each is rendered when it is first read. */
export class Meta {
  readonly #texts: (string | undefined)[];

  constructor(
    readonly keys: readonly string[],
    readonly root: unknown,
    readonly engine: Engine,
  ) {
    this.#texts = keys.map(() => undefined);
  }

  get(key: string): string | undefined {
    const index = this.keys.indexOf(key);
    return index < 0 ? undefined : (this.#texts[index] ??= this.engine.render(`meta/${key}`, this.root).trim());
  }

  /** `@meta`. It is made when a template asks, as it is too large to keep for each of many outputs. */
  toRecord(): Record<string, string | undefined> {
    const record = createOpenRecord<string | undefined>();
    for (const key of this.keys) Object.defineProperty(record, key, { enumerable: true, get: () => this.get(key) });
    return record;
  }
}
