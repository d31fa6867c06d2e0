import { components, type Decl, type Field, type Struct, type Type, type Union, type Variant } from "../model";
import { declsNamedBy } from "./parts";

const POINTER = 8;
const MAX_DEPTH = 64;

const BYTES_OF_KIND: Record<string, number | undefined> = {
  void: 0,
  bool: 1,
  time: 16,
  duration: 16,
  set: 48,
  map: 48,
};

export interface Footprint {
  /** About what a value takes where it stands. An array that is too large for that counts in full here. */
  bytes: number;
  /** The same, times the limit on nesting if the type can hold itself. */
  nested: number;
}

/** Sizes in a language that holds structs and arrays in place, and puts an array above `maxInline` behind a pointer. */
export class Footprints {
  readonly #sizes = new Map<string, number>();
  readonly #holdsItself = new Map<Decl, boolean>();

  constructor(readonly maxInline: number) {}

  of(type: Type): Footprint {
    const { kind, decl, elemType, n } = type.resolved;
    this.#settle(type);
    const bytes = kind === "array" ? n! * this.#size(elemType!, []) : this.#size(type, []);
    return { bytes, nested: decl && this.#holdsItself.get(decl) ? bytes * MAX_DEPTH : bytes };
  }

  /** From the leaves up, since a chain of declarations may be longer than the stack. */
  #settle({ decl, elemType, args }: Type): void {
    for (const inner of elemType ? [elemType] : args) this.#settle(inner);
    if (!decl || this.#holdsItself.has(decl)) return;
    const unsettled = (user: Decl): Decl[] => declsNamedBy(user).filter((named) => !this.#holdsItself.has(named));
    for (const group of components<Decl>([decl], unsettled)) {
      const isCycle = group.length > 1 || unsettled(group[0]!).includes(group[0]!);
      for (const member of group) this.#holdsItself.set(member, isCycle);
      for (const member of group) this.#size(member.type, []);
    }
  }

  /** `given` has the sizes of the type parameters in scope, where they are known. */
  #size(declared: Type, given: number[]): number {
    const { kind, decl, param, elemType, n, bits, args } = declared.resolved;
    if (param) return given[param.index] ?? POINTER;
    if (kind === "optional") return this.#size(elemType!, given) + 1;
    if (kind === "result") return Math.max(...args.map((arg) => this.#size(arg, given))) + POINTER;
    if (kind === "array")
      return n! * this.#size(elemType!, []) > this.maxInline ? POINTER : n! * this.#size(elemType!, given);
    if (decl?.block === "enum") return decl.backed ? this.#size(decl.memberType, []) : 4;
    if (decl?.block !== "struct" && decl?.block !== "union")
      return bits ? 2 ** Math.max(0, Math.ceil(Math.log2(bits / 8))) : (BYTES_OF_KIND[kind] ?? 3 * POINTER);

    // An argument that is only held behind a pointer may be the very type that is being measured.
    const growthBy = (index: number): number =>
      this.#sizeOfUse(
        decl,
        args.map((_, at) => Number(at === index)),
      );
    return this.#sizeOfUse(
      decl,
      args.map((arg, index) => (growthBy(index) > growthBy(-1) ? this.#size(arg, given) : 0)),
    );
  }

  #sizeOfUse(decl: Struct | Union, sizes: number[]): number {
    const key = `${decl.fullName} ${sizes}`;
    if (!this.#sizes.has(key)) {
      const sizeOf = ({ type, recursive }: Field | Variant): number =>
        recursive ? POINTER : type ? this.#size(type, sizes) : 0;
      const bytes =
        decl.block === "struct"
          ? decl.fields.reduce((sum, field) => sum + sizeOf(field), 0)
          : decl.variants.reduce((most, variant) => Math.max(most, sizeOf(variant)), 0) + POINTER;
      this.#sizes.set(key, bytes);
    }
    return this.#sizes.get(key)!;
  }
}
