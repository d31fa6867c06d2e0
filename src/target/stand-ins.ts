import type { Report } from "../diagnostics";
import { Comment, createOpenRecord, Field, forEachUsedType, mapInnerTypes, primitiveType, renumber } from "../model";
import { Struct, Type, TypeParam, Union, Value, Variant } from "../model";
import type { Annotation, Decl, Generic, Package, Project } from "../model";
import { addDecls, dependenciesFirst, placedAt } from "./added";
import type { Edits } from "./edits";
import { setting, type Nameable } from "./members";
import type { TargetMap } from "./target-map";
import { retype, visitItems } from "./uses";

/**
 * Says in plain structs, unions and fields what a language has no word for, so that its templates need nothing more: a
 * result, an optional inside an optional, and what an open struct does not know.
 */
export function applyStandIns(project: Project, map: TargetMap, edits: Edits, report: Report): void {
  const named = project.packages.map((owner) => setting(owner, `${map.lang}_package`));
  project.packages.forEach((owner, index) => {
    const isShared =
      named[index] !== undefined && named.some((name, other) => name === named[index] && other !== index);
    new PackageStandIns(owner, isShared, map, edits, report).apply();
  });
}

/** Looking is much quicker than rewriting, and most declarations have nothing to rewrite. */
function mayNeedStandIns(decl: Decl): boolean {
  const mayNeed = ({ kind, args, elemType }: Type): boolean =>
    args.length > 0 || kind === "optional" || (elemType !== null && mayNeed(elemType));
  let found = false;
  forEachUsedType(decl, (type) => (found ||= mayNeed(type) || type.kind === "alias" || type.kind === "native"));
  return found;
}

class PackageStandIns {
  #result: Union | undefined;
  #nullable: Struct | undefined;
  /** What is being rewritten. A stand-in takes its file and its place in the source. */
  #user!: Nameable;

  constructor(
    readonly owner: Package,
    /** Whether another package has the same name in the target. */
    readonly isShared: boolean,
    readonly map: TargetMap,
    readonly edits: Edits,
    readonly report: Report,
  ) {}

  apply(): void {
    const { owner, edits } = this;
    const rewrite = (item: Nameable): void => {
      this.#user = item;
      retype(item, this.#withResults, edits);
      if (item.block !== "struct.field") return;
      if (item.nullable) this.#wrapInner(item);
      if (item.default?.scalar === null) this.#retypeDefault(item, item.default);
    };
    for (const file of dependenciesFirst(owner.files)) {
      for (const decl of file.decls.list) {
        if (mayNeedStandIns(decl)) visitItems(decl, rewrite);
        if (decl.block === "struct" && decl.open) this.#keepUnknown(decl);
        if (decl.block === "union" && decl.typeParams.length > 0 && !this.map.get("copy.struct"))
          this.#require(decl, "generic.union", this.map.isOn("generic.union"));
      }
    }
    const added = [this.#nullable, this.#result].filter((decl) => decl !== undefined);
    if (this.#result) edits.setItems(owner.instances, owner.instances.map(this.#withResults));
    if (added.length > 0) addDecls(owner, [...owner.decls.list], added, edits);
  }

  /** Templates that spell no types, such as those of a manual, lose nothing without the key. */
  #require(item: Nameable, key: string, isThere: boolean): void {
    if (!isThere && this.map.get("string") !== undefined)
      this.report("unmapped-construct", item, { lang: this.map.lang, key });
  }

  readonly #withResults = (type: Type): Type => {
    if (!type.elemType && type.args.length === 0) return type;
    const own = mapInnerTypes(type, this.#withResults);
    const name = type.kind === "result" && this.map.get("result.union");
    return name ? own.with({ kind: "union", decl: (this.#result ??= this.#createResult(name)) }) : own;
  };

  /** Only an empty collection can have a result in its type. */
  #retypeDefault(field: Field, value: Value): void {
    const type = this.#withResults(value.type);
    if (type !== value.type) this.edits.set(field, "default", new Value(type, null, value));
  }

  #createResult(name: string): Union {
    const union = this.#declare(Union, name, ["T", "E"], "A value, or the error that came in its place.");
    union.isResult = true;
    ["ok", "err"].forEach((side, index) => {
      const own = { decl: union, type: union.typeParams[index]!.type, number: BigInt(index + 1) };
      union.variants.push(placedAt(union, Object.assign(new Variant(side, union.file, 0), own)));
    });
    renumber(union.variants);
    return union;
  }

  #wrapInner(field: Field): void {
    const { map } = this;
    const name = map.get("optional.wrapper");
    if (!name)
      return this.#require(
        field,
        "optional.wrapper",
        Boolean(map.lookup("optional", "optional") ?? map.get("copy.optional")),
      );
    const inner = field.type.elemType!;
    const decl = (this.#nullable ??= this.#createNullable(name));
    const args = [this.#withResults(inner.resolved.elemType!)];
    const elemType = new Type("struct", { decl, args, writtenAs: inner.writtenAs });
    this.edits.set(field, "type", new Type("optional", { elemType }));
  }

  #createNullable(name: string): Struct {
    const struct = this.#declare(Struct, name, ["T"], "A field that is given: as a value, or as null.");
    struct.isNullable = true;
    const own = { decl: struct, type: new Type("optional", { elemType: struct.typeParams[0]!.type }), number: 1n };
    struct.fields.push(placedAt(struct, Object.assign(new Field("value", struct.file, 0), own)));
    return struct;
  }

  #declare<Of extends Generic>(
    Kind: new (name: string, file: Decl["file"], start: number) => Of,
    name: string,
    params: string[],
    doc: string,
  ): Of {
    const { owner } = this;
    const { file } = this.#user;
    const wanted = this.isShared ? `${owner.name.replaceAll(".", "_")}_${name}` : name;
    const decl = placedAt(this.#user, new Kind(this.#freeName(wanted, owner.decls.list), file, 0));
    decl.doc = new Comment("doc", doc);
    for (const param of params)
      decl.typeParams.push(placedAt(decl, Object.assign(new TypeParam(param, file, 0), { decl })));
    renumber(decl.typeParams);
    decl.type.args = decl.typeParams.map((param) => param.type);
    return decl;
  }

  #keepUnknown(struct: Struct): void {
    const name = this.map.get("open.field");
    if (!name) return;
    const field = placedAt(struct, new Field(this.#freeName(name, struct.fields), struct.file, 0));
    const payloads = new Type("map", { keyType: primitiveType("uint32"), elemType: primitiveType("bytes") });
    const next = Object.assign(createOpenRecord<string>(), { json_name: "$unknown" });
    Object.assign(field, { decl: struct, type: new Type("optional", { elemType: payloads }), isUnknown: true });
    field.annotations = Object.assign(createOpenRecord<Annotation>(), { next });
    field.doc = new Comment("doc", "The fields that this version does not know, by number. They are written back.");
    this.edits.setItems(struct.fields, [...struct.fields, field]);
    this.edits.renumber(struct.fields);
    this.edits.set(struct, "shape", "named");
  }

  /** A name that no change of case can make one of the neighbours'. */
  #freeName(wanted: string, neighbours: readonly Nameable[]): string {
    const bare = (name: string): string => name.replaceAll("_", "").toLowerCase();
    const namesOf = (item: Nameable): (string | undefined)[] => [
      item.name,
      setting(item, `${this.map.lang}_name`),
      setting(item, "tokens")?.replaceAll(" ", ""),
      ...("typeParams" in item ? item.typeParams.map((param) => param.name) : []),
    ];
    const taken = new Set(neighbours.flatMap(namesOf).map((name) => bare(name ?? "")));
    let name = wanted;
    for (let count = 2; taken.has(bare(name)); count++) name = `${wanted}${count}`;
    return name;
  }
}
