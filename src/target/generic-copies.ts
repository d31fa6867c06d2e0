import { Field, renumber, Struct, substitute, Type, Union, Value, Variant } from "../model";
import type { Decl, Generic, Package, Project } from "../model";
import { addDecls, dependenciesFirst, placedAt } from "./added";
import type { Edits } from "./edits";
import { CopyRules, type Place } from "./generic-copies-rules";
import type { Nameable } from "./members";
import type { TargetMap } from "./target-map";
import { visitItems } from "./uses";

/**
 * For a target without generics, declares a type for each use of one: a copy of a generic, or a wrapper around
 * a collection. It belongs to the package that uses it, so that no package's output depends on its users.
 */
export function applyCopies(project: Project, map: TargetMap, edits: Edits): void {
  if (!map.keys().some((key) => key.startsWith("copy."))) return;
  const rules = new CopyRules(map, project.packages);
  for (const owner of project.packages) new PackageCopies(owner, rules, edits).apply();
}

class PackageCopies {
  /** By the type that each stands for, as a schema would say it. */
  readonly #uses = new Map<string, Type>();
  readonly #copies: Generic[] = [];
  /** Copies of generics that have no members yet. */
  readonly #unfilled: Generic[] = [];
  /** What is being rewritten. A new copy takes its file and its place in the source. */
  #user!: Nameable;

  constructor(
    readonly owner: Package,
    readonly rules: CopyRules,
    readonly edits: Edits,
  ) {}

  apply(): void {
    const { owner, rules } = this;
    const isGeneric = (decl: Decl): boolean =>
      rules.copiesGenerics && "typeParams" in decl && decl.typeParams.length > 0;
    const kept = dependenciesFirst(owner.files)
      .flatMap((file) => file.decls.list)
      .filter((decl) => !isGeneric(decl));
    for (const decl of kept) {
      visitItems(decl, (item) => this.#rewrite(item));
      this.#fillCopies();
    }
    // A value follows its type through aliases, so it waits until all of them are rewritten.
    for (const decl of kept) visitItems(decl, (item) => this.#retypeValue(item));
    for (const copy of this.#copies) visitItems(copy, (item) => this.#retypeValue(item));
    if (this.#copies.length === 0 && kept.length === owner.decls.list.length) return;

    rules.name(this.#copies, owner);
    addDecls(owner, kept, this.#copies, this.edits);
  }

  #rewrite(item: Nameable): void {
    const { edits } = this;
    this.#user = item;
    switch (item.block) {
      case "const":
        if (this.rules.copiesForConsts)
          edits.set(item, "value", retyped(item.value, this.#use(item.type, "const"), false));
        return;
      case "alias":
        return edits.set(item, "target", this.#use(item.target, "alias"));
      case "struct.field":
        return edits.set(item, "type", this.#use(item.type, item.recursive ? "recursive" : "field"));
      case "union.variant":
        return edits.set(item, "type", item.type && this.#use(item.type, "variant", item.recursive));
      case "interface.method":
        return edits.set(item.result, "type", item.result.type && this.#use(item.result.type, "result"));
      case "interface.method.parameter":
        return edits.set(item, "type", this.#use(item.type, "parameter"));
    }
  }

  #retypeValue(item: Nameable): void {
    if (item.block === "const" && item.value.scalar === null) {
      this.edits.set(item, "value", retyped(item.value, item.type));
    } else if (item.block === "struct.field" && item.default?.scalar === null) {
      this.edits.set(item, "default", retyped(item.default, item.optional ? item.type.resolved.elemType! : item.type));
    }
  }

  /** The type that takes a type's place. */
  #use(type: Type, place: Place, isRecursive = false): Type {
    const isCopied =
      type.args.length > 0
        ? this.rules.copiesGenerics && type.decl !== null
        : this.rules.wraps(type, place, isRecursive);
    if (!isCopied) return this.#withParts(type);
    return (
      this.#uses.get(this.rules.keyOf(type)) ?? (type.args.length > 0 ? this.#copyGeneric(type) : this.#wrap(type))
    );
  }

  #withParts(type: Type): Type {
    if (!type.elemType) return type;
    const elemType = this.#use(type.elemType, type.kind);
    return elemType === type.elemType ? type : type.with({ elemType });
  }

  #declare<Of extends Generic>(copy: Of, type: Type): Of {
    placedAt(this.#user, copy);
    copy.copyOf = type;
    this.#copies.push(copy);
    return copy;
  }

  #copyGeneric(type: Type): Type {
    const generic = type.decl as Generic;
    const { annotations, doc, comment, deprecated, open, reserved, reservedRanges, reservedNames } = generic;
    const { file } = this.#user;
    const copy = this.#declare(
      generic.block === "struct"
        ? Object.assign(new Struct("", file, 0), { shape: generic.shape, isNullable: generic.isNullable })
        : Object.assign(new Union("", file, 0), { isResult: generic.isResult }),
      type,
    );
    Object.assign(copy, { annotations, doc, comment, deprecated, open, reserved, reservedRanges, reservedNames });
    this.#uses.set(this.rules.keyOf(type), copy.type);
    this.#unfilled.push(copy);
    return copy.type;
  }

  /** In a loop, since each of many levels of generics can nest deeply. */
  #fillCopies(): void {
    for (let copy = this.#unfilled.pop(); copy; copy = this.#unfilled.pop()) {
      if (copy.block === "struct") this.#fillStruct(copy, copy.copyOf!.decl as Struct);
      else this.#fillUnion(copy, copy.copyOf!.decl as Union);
    }
  }

  #fillStruct(copy: Struct, generic: Struct): void {
    for (const field of generic.fields) {
      const held = substitute(field.type, generic, copy.copyOf!.args);
      const own = { decl: copy, file: copy.file, type: this.#use(held, field.recursive ? "recursive" : "field") };
      copy.fields.push(placedAt(field, Object.assign(new Field(field.name, copy.file, 0), field, own)));
    }
  }

  #fillUnion(copy: Union, generic: Union): void {
    for (const variant of generic.variants) {
      const held = variant.type && substitute(variant.type, generic, copy.copyOf!.args);
      const type = held && held.kind !== "void" ? this.#use(held, "variant", variant.recursive) : null;
      const own = { decl: copy, file: copy.file, type };
      copy.variants.push(placedAt(variant, Object.assign(new Variant(variant.name, copy.file, 0), variant, own)));
    }
  }

  /** The use keeps its kind and its parts, and gains the wrapper as its `decl`. */
  #wrap(type: Type): Type {
    const wrapper = this.#declare(new Struct("", this.#user.file, 0), type);
    const use = type.with({ decl: wrapper });
    this.#uses.set(this.rules.keyOf(type), use);
    const { kind, keyType, n } = type;
    use.elemType = this.#use(type.elemType!, kind);
    const own = { decl: wrapper, type: new Type(kind, { keyType, elemType: use.elemType, n }), number: 1n };
    wrapper.fields.push(placedAt(wrapper, Object.assign(new Field("value", wrapper.file, 0), own)));
    renumber(wrapper.fields);
    return use;
  }
}

function retyped(value: Value, type: Type, withParts = true): Value {
  if (value.scalar !== null) return value;
  if (!withParts || !type.resolved.elemType) return new Value(type, null, value);
  const { elemType } = type.resolved;
  return new Value(type, null, {
    items: value.items?.map((item) => retyped(item, elemType)),
    entries: value.entries?.map((entry) => ({ key: entry.key, value: retyped(entry.value, elemType) })),
  });
}
