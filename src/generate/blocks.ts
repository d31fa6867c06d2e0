import { resolve } from "node:path";
import { Diagnostics, fail, nearest, type Span } from "../diagnostics";
import { installedPath } from "../load/installation";
import { blockNameOf, isPrivate, Layers, overrideOf, wordAt } from "../template";
import { descriptionOf, type Description } from "./block-kinds";
import type { TargetOptions } from "./options";
import { createSetup, isForeign } from "./setup";
import { UserFiles } from "./user-files";

export interface BlockPlace {
  /** Absolute. */
  path: string;
  span: Span;
}

/** A target's blocks, with the user's libraries and entries above the built-in ones. Throws a diagnostic. */
export class BlockCatalog {
  readonly #layers: Layers;

  /** Files that cannot be read are reported, and left out. */
  constructor(
    readonly options: TargetOptions,
    diagnostics = new Diagnostics(),
  ) {
    const user = new UserFiles(options, diagnostics);
    const { entries, shared } = createSetup(options, user);
    const own = entries.flatMap((entry) => (entry.file.builtin ? [] : entry.own));
    this.#layers = new Layers(options.lang, [...new Set([...own, ...shared])]);
  }

  /** Sorted. Private blocks, and definitions for other languages, are left out. */
  get names(): string[] {
    const isHidden = (name: string): boolean =>
      isPrivate(name) && this.#layers.chain(name).every(({ file }) => file.builtin);
    return this.#layers.names.filter((name) => !isForeign(name) && !isHidden(name)).sort();
  }

  /** Nothing for a block that is not meant for users. */
  describe(name: string): Description | undefined {
    return descriptionOf(name, this.#layers);
  }

  /** Where a block is defined, from the definition that wins down. */
  places(name: string): BlockPlace[] {
    return this.#layers.chain(name).map(({ file: { source, builtin }, definition }) => ({
      path: builtin ? installedPath(source.path) : resolve(this.options.cwd, source.path),
      span: wordAt(source, definition.at),
    }));
  }

  /** A library that changes nothing until it is edited. */
  override(wanted: string): string {
    const { lang } = this.#layers;
    const name = blockNameOf(wanted, lang);
    const chain = this.#layers.chain(name);
    const block = chain.find(({ file }) => file.builtin);
    if (block) return overrideOf(block, this.#layers);
    if (chain.length > 0) fail("not-built-in", this.places(name)[0]!.span, { name });
    return fail("no-such-block", undefined, { name, lang, suggestion: nearest(name, this.names) });
  }
}
