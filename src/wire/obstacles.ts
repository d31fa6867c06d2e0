import { components, forEachTypeIn, type Decl, type Named, type Type } from "../model";
import { declsNamedBy } from "./parts";

export const CODECS = ["binary", "json"] as const;
export type Codec = (typeof CODECS)[number];

/** Why a type has no codec, and the declaration or member that is the cause. */
export interface Obstacle {
  reason: "interface" | "native" | "any" | "unavailable";
  cause: Named;
}

function typedParts(decl: Decl): [Named, Type | null][] {
  if (decl.block === "alias") return [[decl, decl.target]];
  const members = decl.block === "struct" ? decl.fields : decl.block === "union" ? decl.variants : [];
  return members.map((member) => [member, member.type]);
}

/** Finds what keeps the types of one target's view from having one codec. */
export class Obstacles {
  readonly #found = new Map<Decl, Obstacle | undefined>();

  constructor(
    readonly codec: Codec,
    /** The declarations that have lost a member in this target. */
    readonly trimmed: ReadonlySet<Decl>,
  ) {}

  of(start: Decl): Obstacle | undefined {
    if (this.#found.has(start)) return this.#found.get(start);
    const unsettled = (decl: Decl): Decl[] => declsNamedBy(decl).filter((named) => !this.#found.has(named));
    for (const group of components([start], unsettled)) {
      // The members of a group hold each other, and so share any obstacle.
      const direct = group.map((decl) => this.#direct(decl));
      const shared = direct.find((obstacle) => obstacle !== undefined);
      group.forEach((decl, index) => this.#found.set(decl, direct[index] ?? shared));
    }
    return this.#found.get(start);
  }

  blocks(type: Type): boolean {
    let isBlocked = false;
    forEachTypeIn(type, (inner) => (isBlocked ||= Boolean(this.#reason(inner) ?? (inner.decl && this.of(inner.decl)))));
    return isBlocked;
  }

  #direct(decl: Decl): Obstacle | undefined {
    let found: Obstacle | undefined = this.trimmed.has(decl) ? { reason: "unavailable", cause: decl } : undefined;
    for (const [cause, type] of typedParts(decl)) {
      if (!type) continue;
      forEachTypeIn(type, (inner) => {
        const reason = this.#reason(inner);
        found ??= reason ? { reason, cause } : inner.decl ? this.#found.get(inner.decl) : undefined;
      });
    }
    return found;
  }

  #reason({ kind }: Type): Obstacle["reason"] | undefined {
    return kind === "interface" || kind === "native" || (kind === "any" && this.codec === "binary") ? kind : undefined;
  }
}
