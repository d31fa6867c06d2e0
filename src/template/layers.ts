import type { Definition, TemplateFile } from "./tree";

export interface BlockDefinition {
  file: TemplateFile;
  definition: Definition;
}

/** The block that a definition's name means for a target: `struct` for `L/struct` and `next/L/struct`. */
export function blockNameOf(name: string, lang: string): string {
  const short = name.startsWith("next/") ? name.slice("next/".length) : name;
  return short.startsWith(`${lang}/`) ? short.slice(lang.length + 1) : short;
}

/** A definition's text, up to the next one. */
export function sourceOf({ file, definition }: BlockDefinition): string {
  const later = file.template.definitions.map(({ at }) => at).filter((at) => at > definition.at);
  return file.source.text.slice(definition.at, Math.min(...later));
}

/** A block that is only a part of another has a last part that starts with `_`. */
export function isPrivate(name: string): boolean {
  return /(^|[:./])_[^:./]*$/.test(name) && !name.startsWith("meta/");
}

/** In an `.npl` file, `next/L/name` and `next/name` take the place of the original's built-in blocks. */
function isReplacement({ file, definition }: BlockDefinition): boolean {
  return file.template.syntax === "npl" && definition.name.startsWith("next/");
}

const GENERAL = 2;

/** Such blocks stand below all overrides, in whichever file they are, and one for a language above one for all. */
function tierOf(link: BlockDefinition): number {
  if (!isReplacement(link)) return link.file.builtin ? GENERAL + 1 : 0;
  return link.definition.name.split("/").length > 2 ? 1 : GENERAL;
}

/** The definitions of each block, from the one that wins down to the one that the last `super` reaches. */
export class Layers {
  readonly #chains = new Map<string, BlockDefinition[]>();

  /** The files go from the top layer down. */
  constructor(
    readonly lang: string,
    readonly files: readonly TemplateFile[],
  ) {
    for (const file of files) {
      // In one file, `struct` stands above `L/struct`.
      for (const definition of file.template.definitions.toSorted((a, b) => a.name.length - b.name.length)) {
        const name = blockNameOf(definition.name, file.builtin ?? lang);
        this.#chains.set(name, [...(this.#chains.get(name) ?? []), { file, definition }]);
      }
    }
    for (const chain of this.#chains.values())
      if (chain.some(isReplacement)) chain.sort((a, b) => tierOf(a) - tierOf(b));
  }

  get names(): string[] {
    return [...this.#chains.keys()];
  }

  /** `next/L/name` leaves out the layers above the built-in `L`. */
  chain(name: string): readonly BlockDefinition[] {
    if (!name.startsWith("next/")) return this.#chains.get(blockNameOf(name, this.lang)) ?? [];
    const owner = this.files.find(({ builtin }) => builtin && name.startsWith(`next/${builtin}/`))?.builtin;
    const chain = this.#chains.get(blockNameOf(name, owner ?? this.lang)) ?? [];
    // By its last file, since a built-in entry's own `meta/*` stands above the user's libraries.
    const depthOf = (target: string): number => this.files.findLastIndex(({ builtin }) => builtin === target);
    const top = owner ? depthOf(owner) : 0;
    return chain.filter((link) =>
      link.file.builtin ? depthOf(link.file.builtin) >= top : link.definition.name === name || tierOf(link) === GENERAL,
    );
  }

  isReplaced(name: string): boolean {
    return this.chain(name).some(isReplacement);
  }

  /** What `super` renders. */
  below({ file, definition }: BlockDefinition): BlockDefinition | undefined {
    const chain = this.#chains.get(blockNameOf(definition.name, file.builtin ?? this.lang)) ?? [];
    const index = chain.findIndex((link) => link.definition === definition);
    return index < 0 ? undefined : chain[index + 1];
  }
}
