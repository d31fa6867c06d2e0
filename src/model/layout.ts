import type { Generic } from "./declarations";
import { components } from "./graph";
import type { Type } from "./type";
import { forEachTypeIn, forEachUsedType, partsOf } from "./uses";

/** `optional` says that an optional, a result or a generic union lies on the way, so that a value need not hold one. */
export type HeldVisitor = (held: Type, optional: boolean) => void;

/** By the place of a type parameter: whether it is held only in optionals. Unset if it is not held in place. */
type HeldParams = (boolean | undefined)[];

/** Tells what a value holds in place, which is all but the contents of its vectors, sets and maps. */
export class Layout {
  readonly #heldParams = new Map<Generic, HeldParams>();

  /** Visits the structs, unions, interfaces, enums and type parameters that `type` holds, but not their fields. */
  forEachHeld(type: Type, visit: HeldVisitor, optional = false): void {
    const held = type.resolved;
    // A collection with a declaration is held as that wrapper.
    if (held.elemType && held.decl) return visit(held, optional);
    if (held.kind === "optional") return this.forEachHeld(held.elemType!, visit, true);
    if (held.kind === "array") return this.forEachHeld(held.elemType!, visit, optional);
    if (held.kind === "result") return held.args.forEach((arg) => this.forEachHeld(arg, visit, true));
    if (held.kind === "native" || !(held.decl ?? held.param)) return;
    visit(held, optional);
    if (held.args.length === 0) return;
    this.#paramsHeldBy(held.decl as Generic).forEach((inOptional, index) => {
      const arg = held.args[index];
      if (arg && inOptional !== undefined) this.forEachHeld(arg, visit, optional || inOptional);
    });
  }

  #paramsHeldBy(generic: Generic): HeldParams {
    if (!this.#heldParams.has(generic)) {
      for (const group of components([generic], (one) => this.#unsolvedGenericsIn(one))) {
        for (const one of group) this.#heldParams.set(one, []);
        while (group.filter((one) => this.#learnAbout(one)).length > 0);
      }
    }
    return this.#heldParams.get(generic)!;
  }

  #unsolvedGenericsIn(generic: Generic): Generic[] {
    const found: Generic[] = [];
    forEachUsedType(generic, (used) =>
      forEachTypeIn(used, ({ decl, args }) => {
        if (decl && args.length > 0 && !this.#heldParams.has(decl as Generic)) found.push(decl as Generic);
      }),
    );
    return found;
  }

  /** Generics may hold each other, so this runs until it says that it learnt nothing. */
  #learnAbout(generic: Generic): boolean {
    const known = this.#heldParams.get(generic)!;
    let learnt = false;
    const note: HeldVisitor = ({ param }, optional) => {
      if (!param || known[param.index] === false || known[param.index] === optional) return;
      known[param.index] = optional;
      learnt = true;
    };
    for (const { type } of partsOf(generic)) if (type) this.forEachHeld(type, note, generic.block === "union");
    return learnt;
  }
}
