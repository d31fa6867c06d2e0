import { innerTypes, substitute, type Decl, type Type } from "../model";
import { boundChanges, type BoundChange, type Bounded } from "./bounds";
import type { Breaks, Comparison } from "./change";
import { compareDeclarations } from "./declarations";

const kindOf = ({ kind }: Type): string => (kind === "int" ? "int32" : kind === "byte" ? "uint8" : kind);

/** Compares types of the old schema with types of the new. */
export class TypeComparer {
  constructor(
    /** What each old declaration has become. Changes within such a pair are listed there, and not at each use. */
    readonly successors: ReadonlyMap<Decl, Decl>,
  ) {}

  readonly isSame = (before: Type, after: Type): boolean => {
    const isSameHead = before.decl ? this.successors.get(before.decl) === after.decl : this.#isAlike(before, after);
    const [old, current] = [innerTypes(before), innerTypes(after)];
    return isSameHead && old.length === current.length && old.every((type, at) => this.isSame(type, current[at]!));
  };

  readonly boundChanges = (before: Bounded, after: Bounded): BoundChange[] =>
    boundChanges(before, after, this.successors);

  /** Goes through every pair of types that the two reach in step, since names mean nothing on the wire. */
  readonly wireBreaks = (first: Type, second: Type): Breaks => {
    const found = { json: false, binary: false };
    const pending = new Map<string, [Type, Type]>();
    const visit = (before: Type, after: Type): Breaks => {
      pending.set(`${before} ${after}`, [before, after]);
      return {};
    };
    const note: Comparison["note"] = (_kind, _at, _message, { json = false, binary = false } = {}) => {
      found.json ||= json;
      found.binary ||= binary;
    };
    visit(first, second);
    for (const [before, after] of pending.values()) {
      const [old, current] = [innerTypes(before), innerTypes(after)];
      const isPaired = !before.decl || this.successors.get(before.decl) === after.decl;
      if (isPaired && this.#isAlike(before, after) && old.length === current.length) {
        old.forEach((type, at) => visit(type, current[at]!));
      } else if (before.kind === "alias" || after.kind === "alias") {
        visit(before.resolved, after.resolved);
      } else if (before.decl && after.decl && before.kind === after.kind) {
        const isSame = (a: Type, b: Type): boolean => this.isSame(within(before, a), within(after, b));
        const wireBreaks = (a: Type, b: Type): Breaks => visit(within(before, a), within(after, b));
        const boundChanges = ([a, old]: Bounded, [b, own]: Bounded): BoundChange[] =>
          this.boundChanges([within(before, a), old], [within(after, b), own]);
        compareDeclarations(before.decl, after.decl, { note, isSame, wireBreaks, boundChanges });
      } else {
        return { json: true, binary: true };
      }
    }
    return found;
  };

  #isAlike(before: Type, after: Type): boolean {
    return kindOf(before) === kindOf(after) && before.n === after.n && before.param?.index === after.param?.index;
  }
}

/** A member's type in one use of its generic. */
function within({ decl, args }: Type, type: Type): Type {
  return decl && "typeParams" in decl ? substitute(type, decl, args) : type;
}
