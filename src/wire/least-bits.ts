import type { Alias, Enum, Struct, Type, TypeParam } from "../model";
import { enumLayout } from "./enums";
import { fieldEncoding, kindOnWire, type Encoding } from "./parts";

/** A number of bits, plus so many times the least bits of some type parameters. */
export interface Least {
  bits: number;
  params: Map<TypeParam, number>;
}

/** A smaller bound is still a bound, and this one times the greatest count is exact in a double. */
const GREATEST = 2 ** 24;

const BITS_OF_KIND: Record<string, number | undefined> = {
  ...{ bool: 1, optional: 1, nullable: 1, result: 1, time: 64, duration: 64, union: 16 },
  ...{ string: 8, bytes: 8, vector: 8, set: 8, map: 8 },
};

/** A lower bound on the bits that any value of a type takes, padding aside. It is 0 only if none takes any. */
export class LeastBits {
  readonly #known = new Map<Struct | Alias, Least>();

  of(type: Type, encoding?: Encoding): Least {
    // A chain of declarations may be longer than the stack, so an attempt notes what it lacks and is made again.
    const lacking: (Struct | Alias)[] = [];
    for (;;) {
      const waiting = lacking.length;
      const decl = lacking.at(-1);
      const least: Least = { bits: 0, params: new Map() };
      if (!decl) this.#add(least, 1, type, encoding, lacking);
      else if (decl.block === "alias") this.#add(least, 1, decl.target, undefined, lacking);
      else for (const field of decl.fields) this.#add(least, 1, field.type, fieldEncoding(field), lacking);
      if (lacking.length > waiting) continue;
      if (!decl) return least;
      this.#known.set(decl, least);
      lacking.pop();
    }
  }

  #add(sum: Least, times: number, type: Type, encoding: Encoding | undefined, lacking: (Struct | Alias)[]): void {
    const capped = (before: number, each: number): number => Math.min(before + times * each, GREATEST);
    if (encoding) {
      sum.bits = capped(sum.bits, type.resolved.isInteger ? 8 : 1);
    } else if (type.decl?.block === "struct" && type.decl.open) {
      sum.bits = capped(sum.bits, 8);
    } else if (type.param) {
      sum.params.set(type.param, capped(sum.params.get(type.param) ?? 0, 1));
    } else if (type.kind === "array") {
      this.#add(sum, capped(0, type.n!), type.elemType!, undefined, lacking);
    } else if (type.decl?.block === "struct" || type.decl?.block === "alias") {
      const inner = this.#known.get(type.decl);
      if (!inner) return void lacking.push(type.decl);
      sum.bits = capped(sum.bits, inner.bits);
      for (const [param, each] of inner.params)
        this.#add(sum, capped(0, each), type.args[param.index]!, undefined, lacking);
    } else {
      const bits = type.kind === "enum" ? enumLayout(type.decl as Enum).bits : type.bits;
      sum.bits = capped(sum.bits, bits ?? BITS_OF_KIND[kindOnWire(type)] ?? 0);
    }
  }
}
