import type { Decl, Field, Named, Variant } from "../model";
import { CODECS, Obstacles } from "../wire";
import type { Comparison } from "./change";
import { label } from "./common";

/** What one target derives for each type and allows of each member, on both sides. */
export interface Traits {
  lang: string;
  before: ReadonlyMap<Named, string[]>;
  after: ReadonlyMap<Named, string[]>;
}

/** Code that copies, compares, hashes or encodes the owner stops compiling if a new member does not allow that. */
export function compareTraits(owner: Decl, added: Field | Variant, { note, traits = [] }: Comparison): void {
  for (const codec of CODECS) {
    const obstacles = new Obstacles(codec, new Set());
    const message = `${label(added)} takes the ${codec} codec from \`${added.decl.name}\``;
    if (added.type && obstacles.blocks(added.type) && !obstacles.of(owner))
      note("traits", added, message, { source: true, [codec]: true });
  }
  for (const { lang, before, after } of traits) {
    const lost = (before.get(owner) ?? []).filter((trait) => after.get(added)?.includes(trait) === false);
    const list = lost.map((trait) => `\`${trait}\``).join(", ");
    if (list)
      note("traits", added, `in ${lang}, ${label(added)} takes ${list} from \`${added.decl.name}\``, { source: true });
  }
}
