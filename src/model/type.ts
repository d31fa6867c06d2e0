import type { Alias, Enum, Interface, Struct, TypeParam, Union } from "./declarations";

export type IntegerKind = "int" | "byte" | `int${number}` | `uint${number}`;
export type PrimitiveKind =
  IntegerKind | "bool" | "string" | "bytes" | "any" | "float32" | "float64" | "time" | "duration";
export type ContainerKind = "array" | "vector" | "set" | "map" | "optional";
export type DeclaredKind = "enum" | "struct" | "union" | "alias" | "interface";

/**
 * `param` is a generic's type parameter, and `void` only an argument of a `result`. `native` is what `L_alias` puts in a
 * type's place, in templates only.
 */
export type TypeKind = PrimitiveKind | ContainerKind | DeclaredKind | "result" | "void" | "param" | "native";
export type TypeDecl = Enum | Struct | Union | Alias | Interface;

const NO_ARGS: readonly Type[] = Object.freeze([]);

export type TypeParts = Partial<
  Pick<Type, "elemType" | "keyType" | "n" | "args" | "decl" | "param" | "text" | "writtenAs">
>;

/** A type has no place in the source, so equal types may be one object. An `@inline` alias never appears as one. */
export class Type {
  /** Of an array, vector, set or optional; of a map, its values. */
  elemType: Type | null;
  keyType: Type | null;
  /** An array's length. */
  n: number | null;
  /** The arguments of a generic or a result. */
  args: readonly Type[];
  decl: TypeDecl | null;
  param: TypeParam | null;
  /** A native type, as the target spells it. */
  text: string | null;
  /** The alias whose bounds hold for it. It stays when what the alias names is put in its place. */
  writtenAs: Alias | null;
  /** The width of an integer or float. */
  readonly bits: number | null;

  constructor(
    public kind: TypeKind,
    parts: TypeParts = {},
  ) {
    this.elemType = parts.elemType ?? null;
    this.keyType = parts.keyType ?? null;
    this.n = parts.n ?? null;
    this.args = parts.args ?? NO_ARGS;
    this.decl = parts.decl ?? null;
    this.param = parts.param ?? null;
    this.text = parts.text ?? null;
    this.writtenAs = parts.writtenAs ?? null;
    this.bits = widthOf(kind);
  }

  /** A copy with some parts changed. */
  with(parts: TypeParts & { kind?: TypeKind }): Type {
    return new Type(parts.kind ?? this.kind, { ...this, ...parts });
  }

  /** A copy with these in place of its `innerTypes`. */
  withInner(inner: readonly Type[]): Type {
    return this.with(this.elemType ? { keyType: this.keyType && inner[0]!, elemType: inner.at(-1)! } : { args: inner });
  }

  get block(): "type" {
    return "type";
  }

  /** The type behind any aliases. */
  get resolved(): Type {
    let target = aliasTarget(this);
    if (!target) return this;
    for (let next = aliasTarget(target); next; next = aliasTarget(target)) target = next;
    return target;
  }

  get isInteger(): boolean {
    return this.bits !== null && !this.isFloat;
  }

  get isFloat(): boolean {
    return this.kind === "float32" || this.kind === "float64";
  }

  get isUnsigned(): boolean {
    return this.kind === "byte" || (this.bits !== null && this.kind.startsWith("u"));
  }

  /** As a schema would say it, with declarations by their full names. */
  toString(): string {
    const name = this.text ?? this.decl?.fullName ?? this.param?.name ?? this.kind;
    const parts = [this.keyType, this.elemType, this.n, ...this.args].filter((part) => part !== null);
    return parts.length > 0 ? `${name}<${parts.join(", ")}>` : name;
  }
}

function aliasTarget(type: Type): Type | undefined {
  return type.kind === "alias" ? (type.decl as Alias).target : undefined;
}

function widthOf(kind: TypeKind): number | null {
  if (kind === "int") return 32;
  if (kind === "byte") return 8;
  const last = kind.charCodeAt(kind.length - 1);
  return last >= 48 && last <= 57 ? Number(kind.replace(/^\D+/, "")) : null;
}

const primitives = new Map<PrimitiveKind, Type>();

export function primitiveType(kind: PrimitiveKind): Type {
  let type = primitives.get(kind);
  if (!type) primitives.set(kind, (type = new Type(kind)));
  return type;
}

/** The types directly inside a type. */
export function innerTypes(type: Type): readonly Type[] {
  if (!type.elemType) return type.args;
  return type.keyType ? [type.keyType, type.elemType] : [type.elemType];
}
