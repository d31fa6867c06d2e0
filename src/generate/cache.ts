import type { Diagnostic } from "../diagnostics";
import type { Contents } from "./contents";
import type { GeneratedFile } from "./options";
import type { Output, Root } from "./output";

export interface Rendered {
  file: GeneratedFile;
  diagnostics: Diagnostic[];
  contents: Contents | undefined;
}

/** Keeps a target's files from one build to the next, for as long as what they were made from is the same object. */
export class RenderCache {
  /** The places of the user's definitions that the kept files were rendered with. */
  readonly ran = new Set<string>();
  #circumstances: unknown[] = [];
  #files = new WeakMap<Root, Map<string, Rendered>>();

  /** Forgets everything unless each of the values is as it was at the last build. */
  keepIfSame(circumstances: unknown[]): void {
    const isSame =
      circumstances.length === this.#circumstances.length &&
      circumstances.every((value, index) => value === this.#circumstances[index]);
    if (isSame) return;
    this.#files = new WeakMap();
    this.ran.clear();
    this.#circumstances = circumstances;
  }

  get({ root, path }: Output): Rendered | undefined {
    return this.#files.get(root)?.get(path);
  }

  set({ root, path }: Output, rendered: Rendered): void {
    this.#files.set(root, (this.#files.get(root) ?? new Map<string, Rendered>()).set(path, rendered));
  }
}
