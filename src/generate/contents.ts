import type { Decl, File } from "../model";
import { membersOf, type Nameable } from "../target";

const WORD = /[\p{L}\p{M}\p{N}_]+/gu;
const SHORTEST_PART = 3;

const folded = (text: string): string => text.toLowerCase().replaceAll("_", "");

/** What an output turned out to hold and to use. */
export class Contents {
  /** The declarations that went through the block of their kind, and those of which only the members did. */
  readonly rendered = new Set<unknown>();
  readonly renderedMembers = new Set<unknown>();
  /** What it referred to, each with the path of the output that was taken to declare it. */
  readonly asked = new Map<Decl | File, string | undefined>();
  /** The text as it was rendered. It may have left memory, so it is read only where it must be searched. */
  rendering: { readonly content: string } = { content: "" };
  #words: Set<string> | undefined;
  #letters: string | undefined;

  constructor(readonly ident: (item: Nameable) => string) {}

  /**
   * A template may write a declaration out by hand. Then the text has its name and, unlike a mere use, its members'.
   * Gives the share of those that it has, or nothing where the text plainly does not declare it.
   */
  shareSpelt(decl: Decl): number | undefined {
    if (this.renderedMembers.has(decl)) return 1;
    if (!this.#hasWord(decl)) return undefined;
    const own = membersOf(decl);
    const members = own.length > 0 ? own : decl.file.decls.list.flatMap(membersOf);
    const spelt = members.filter((member) => this.#hasWord(member) || this.#hasPart(member)).length;
    return spelt === 0 && own.length > 0 && this.asked.has(decl) ? undefined : spelt / Math.max(1, members.length);
  }

  #hasWord(item: Nameable): boolean {
    const words = (this.#words ??= new Set(folded(this.rendering.content).match(WORD)));
    return words.has(folded(item.name)) || words.has(folded(this.ident(item).match(WORD)?.at(-1) ?? ""));
  }

  /** As in `m_count` or `getCount`. */
  #hasPart({ name }: Nameable): boolean {
    return name.length >= SHORTEST_PART && (this.#letters ??= folded(this.rendering.content)).includes(folded(name));
  }
}
