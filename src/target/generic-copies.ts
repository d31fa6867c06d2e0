import { components, definitionOrder, Field, forEachTypeIn, renumber, Struct, substitute, Type, Value } from "../model";
import type { Decl, File, Package, Project } from "../model";
import type { Edits } from "./edits";
import { CopyRules, type Place } from "./generic-copies-rules";
import type { Nameable } from "./members";
import type { TargetMap } from "./target-map";
import { ownTypes, visitItems } from "./uses";

/**
 * For a target without generics, declares a struct for each use of one: a copy of a generic struct, or a wrapper around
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
  readonly #copies: Struct[] = [];
  /** Copies of generic structs that have no fields yet. */
  readonly #unfilled: Struct[] = [];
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
    for (const copy of this.#copies) for (const field of copy.fields) this.#retypeValue(field);
    if (this.#copies.length === 0 && kept.length === owner.decls.list.length) return;

    rules.name(this.#copies, owner);
    const structs = [...owner.decls.structs.filter((decl) => !isGeneric(decl)), ...this.#copies];
    this.edits.renumber(structs);
    const list = definitionOrder([...kept, ...this.#copies]);
    for (const part of [owner, ...owner.files]) {
      const isIn = (decl: Decl): boolean => part === owner || decl.file === part;
      this.edits.setItems(part.decls.structs, structs.filter(isIn));
      this.edits.setItems(part.decls.list, list.filter(isIn));
    }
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
    const isCopied = type.args.length > 0 ? this.rules.copiesGenerics : this.rules.wraps(type, place, isRecursive);
    if (!isCopied) return this.#withParts(type);
    return this.#uses.get(String(type)) ?? (type.args.length > 0 ? this.#copyGeneric(type) : this.#wrap(type));
  }

  #withParts(type: Type): Type {
    const { kind, keyType, n } = type;
    if (!type.elemType) return type;
    const elemType = this.#use(type.elemType, kind);
    return elemType === type.elemType ? type : new Type(kind, { keyType, elemType, n });
  }

  #declare(type: Type): Struct {
    const copy = placedAt(this.#user, new Struct("", this.#user.file, 0));
    copy.copyOf = type;
    this.#copies.push(copy);
    return copy;
  }

  #copyGeneric(type: Type): Type {
    const copy = this.#declare(type);
    const { annotations, doc, comment, deprecated, shape } = type.decl as Struct;
    Object.assign(copy, { annotations, doc, comment, deprecated, shape });
    this.#uses.set(String(type), copy.type);
    this.#unfilled.push(copy);
    return copy.type;
  }

  /** In a loop, since each of many levels of generics can nest deeply. */
  #fillCopies(): void {
    for (let copy = this.#unfilled.pop(); copy; copy = this.#unfilled.pop()) {
      const { decl, args } = copy.copyOf!;
      for (const field of (decl as Struct).fields) {
        const type = this.#use(substitute(field.type, decl as Struct, args), field.recursive ? "recursive" : "field");
        const own = { decl: copy, file: copy.file, type };
        copy.fields.push(placedAt(field, Object.assign(new Field(field.name, copy.file, 0), field, own)));
      }
    }
  }

  /** The use keeps its kind and its parts, and gains the wrapper as its `decl`. */
  #wrap(type: Type): Type {
    const wrapper = this.#declare(type);
    const use = new Type(type.kind, { keyType: type.keyType, n: type.n, decl: wrapper });
    this.#uses.set(String(type), use);
    const { kind, keyType, n } = type;
    use.elemType = this.#use(type.elemType!, kind);
    const own = { decl: wrapper, type: new Type(kind, { keyType, elemType: use.elemType, n }), number: 1n };
    wrapper.fields.push(placedAt(wrapper, Object.assign(new Field("value", wrapper.file, 0), own)));
    renumber(wrapper.fields);
    return use;
  }
}

function placedAt<T extends object>(origin: Nameable, item: T): T {
  return Object.defineProperty(item, "pos", { get: () => origin.pos });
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

/** A copy goes to the first file that uses it. In this order, that makes no cycle between outputs of single files. */
function dependenciesFirst(files: File[]): File[] {
  if (files.length === 1) return files;
  const usedBy = (file: File): File[] => {
    const used = new Set<File>();
    const note = ({ decl }: Type): unknown => decl?.package === file.package && used.add(decl.file);
    for (const decl of file.decls.list)
      visitItems(decl, (item) => ownTypes(item).forEach((type) => forEachTypeIn(type, note)));
    return [...used];
  };
  return components(files, usedBy).flat();
}
