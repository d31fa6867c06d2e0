import { Diagnostics, DiagnosticError, fail, nearest, type Span } from "../diagnostics";
import { blockNameOf, Layers, overrideOf, wordAt } from "../template";
import type { TargetOptions } from "./options";
import { createSetup, isForeign } from "./setup";
import { UserFiles } from "./user-files";

/** A target's blocks, with the user's libraries and entries above the built-in ones. Throws a diagnostic. */
export class BlockCatalog {
  readonly #layers: Layers;

  constructor(options: TargetOptions) {
    const diagnostics = new Diagnostics();
    const user = new UserFiles(options, diagnostics);
    const fault = diagnostics.list.find(({ severity }) => severity === "error");
    if (fault) throw new DiagnosticError(fault);
    const { entries, shared } = createSetup(options, user);
    const own = entries.flatMap((entry) => (entry.file.builtin ? [] : entry.own));
    this.#layers = new Layers(options.lang, [...new Set([...own, ...shared])]);
  }

  /** Sorted. Definitions for other languages are left out. */
  get names(): string[] {
    return this.#layers.names.filter((name) => !isForeign(name)).sort();
  }

  /** Where a block is defined, from the definition that wins down. */
  places(name: string): Span[] {
    return this.#layers.chain(name).map(({ file, definition }) => wordAt(file.source, definition.at));
  }

  /** A library that changes nothing until it is edited. */
  override(wanted: string): string {
    const { lang } = this.#layers;
    const name = blockNameOf(wanted, lang);
    const chain = this.#layers.chain(name);
    const block = chain.find(({ file }) => file.builtin);
    if (block) return overrideOf(block, this.#layers);
    if (chain.length > 0) fail("not-built-in", this.places(name)[0], { name });
    return fail("no-such-block", undefined, { name, lang, suggestion: nearest(name, this.names) });
  }
}
