import {
  aliasBounds,
  forEachTypeIn,
  type Generic,
  type Package,
  type Type,
  type TypeDecl,
  type TypeKind,
} from "../model";
import { Formats } from "./format";
import { setting } from "./members";
import { NAME_KINDS } from "./name-rules";
import { Names } from "./names";
import type { TargetMap } from "./target-map";
import { splitWords } from "./word-list";

/** Where a type stands: in a kind of declaration or member, or as the element of a kind of collection. */
export type Place = "const" | "alias" | "field" | "recursive" | "variant" | "parameter" | "result" | TypeKind;

/** What a map's `copy` keys say. */
export class CopyRules {
  readonly copiesGenerics: boolean;
  readonly copiesForConsts: boolean;
  readonly #formats: Formats;
  readonly #names: Names;
  /** For each kind that has wrappers, the places where it needs none. */
  readonly #bare = new Map<string, string[]>();

  /** How many packages have each name in the target, which `L_package` can make more than one. */
  readonly #sharers = new Map<string, number>();
  readonly #takenByAll = new Set<string>();

  constructor(
    readonly map: TargetMap,
    packages: Package[],
  ) {
    this.#formats = new Formats(map);
    this.#names = new Names(this.#formats);
    this.copiesGenerics = Boolean(map.get("copy.struct"));
    this.copiesForConsts = map.get("copy.consts") !== "false";
    for (const name of packages.map((owner) => this.#names.ofPackage(owner)))
      this.#sharers.set(name, (this.#sharers.get(name) ?? 0) + 1);
    for (const kind of ["array", "vector", "set", "map", "optional"]) {
      if (map.get(`copy.${kind}`)) this.#bare.set(kind, splitWords(map.first(`copy.bare.${kind}`, "copy.bare")));
    }
  }

  wraps({ kind, elemType }: Type, place: Place, isRecursive: boolean): boolean {
    const bare = this.#bare.get(kind);
    if (!bare || this.map.lookup(kind, elemType!.resolved.kind) !== undefined) return false;
    return !bare.includes(place) || (isRecursive && !bare.includes("recursive"));
  }

  /** Uses with one key share a copy. */
  keyOf(type: Type): string {
    let key = String(type);
    forEachTypeIn(type, (inner) => (key += this.#hasOwnBounds(inner) ? ` ${inner.writtenAs!.fullName}` : " "));
    return key;
  }

  /** A copy's codec holds the bounds of an alias that has left no other trace, so the copy goes by that alias. */
  #hasOwnBounds(type: Type): boolean {
    return type.writtenAs !== type.decl && aliasBounds(type) !== null && this.map.isOn("codec.bounds");
  }

  /** Where two would have one name, the one that is made of built-in types keeps it. */
  name(copies: Generic[], owner: Package): void {
    // Where all packages share a name space, `a.b` and `a` can spell one name: `a_b_c`.
    const rules = this.#names.rules("struct");
    const taken = this.map.isOn("scope.global") ? this.#takenByAll : new Set<string>();
    const whole = (name: string): string =>
      rules.compose(rules.format ?? "%T%", { T: () => name, P: () => this.#names.ofPackage(owner) });
    const ranked = copies.map((copy) => ({ copy, rank: String(copy.copyOf).replace(/[^<> ,]*\./g, "~$&") }));
    for (const { copy } of ranked.sort((a, b) => (a.rank < b.rank ? -1 : 1))) {
      let name = this.#nameOf(copy.copyOf!, owner);
      if (this.#sharers.get(this.#names.ofPackage(owner))! > 1) name = this.#qualified(name, owner);
      while (taken.has(whole(name))) name = rules.escapeTaken(name);
      taken.add(whole(name));
      Object.assign(copy, { name });
    }
  }

  #nameOf(type: Type, owner: Package): string {
    const { kind, decl, args, keyType, elemType, n } = type;
    const part = (inner: Type): string => this.#nameOf(inner, owner);
    if (this.#hasOwnBounds(type)) return this.#nameOfDecl(type.writtenAs!, owner);
    if (elemType) {
      const key = (): string => (keyType ? part(keyType) : "");
      const parts = { T: () => part(elemType), V: () => part(elemType), K: key, N: () => String(n ?? "") };
      return this.#compose(`copy.${kind}`, keyType ? "map_%K%_%V%" : `${kind}%N%_%T%`, parts);
    }
    if (!decl) {
      const words = (type.text ?? kind).replaceAll("*", " ptr").match(/[\p{L}\p{N}]+/gu) ?? [];
      return this.#compose("copy.builtin", "%T%", { T: () => words.join("_") });
    }
    const name = this.#nameOfDecl(decl, owner);
    if (args.length === 0) return name;
    const separator = this.map.get("copy.separator") ?? "_";
    return this.#compose("copy.struct", "%T%_%A%", { T: () => name, A: () => args.map(part).join(separator) });
  }

  #nameOfDecl(decl: TypeDecl, owner: Package): string {
    const rules = this.#names.rules(NAME_KINDS[decl.block]);
    const name = setting(decl, `${this.map.lang}_name`) ?? rules.convert(decl.name, setting(decl, "tokens"));
    return decl.package === owner ? name : this.#qualified(name, decl.package);
  }

  #qualified(name: string, owner: Package): string {
    const from = owner.name.split(".").map((part) => this.#names.rules("package").convert(part));
    return this.#compose("copy.imported", "%P%_%T%", { T: () => name, P: () => from.join("_") });
  }

  #compose(key: string, otherwise: string, parts: Record<string, () => string>): string {
    return this.#names.rules("struct").compose(this.map.get(key) || otherwise, parts);
  }
}
