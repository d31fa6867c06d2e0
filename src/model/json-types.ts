import type { PlaceJson } from "../diagnostics";
import type { Deprecation } from "./named";
import type { TypeKind } from "./type";

// The model as `next model` prints it. A reference to a declaration is its full name; integers and durations
// (in nanoseconds) are decimal strings. Later releases may add properties within a version.

export interface ModelJson {
  version: 1;
  block: "project";
  /** Dependencies first. */
  packages: PackageJson[];
}

export interface CommentJson {
  text: string;
  lines: string[];
}

/** Floats, durations, enum members, lists and maps are a `ValueJson`. */
export type AnnotationValueJson = boolean | string | ValueJson | TypeJson;

export interface NamedJson<Block> {
  block: Block;
  name: string;
  annotations: Record<string, Record<string, AnnotationValueJson>>;
  doc: CommentJson | null;
  comment: CommentJson | null;
  deprecated: Deprecation | null;
  pos: PlaceJson;
}

export interface ImportJson {
  block: "import";
  path: string;
  /** The `path` of a file of `package`. */
  target: string;
  package: string;
}

export interface PackageJson extends NamedJson<"package"> {
  imported: boolean;
  files: FileJson[];
  imports: ImportJson[];
  decls: DeclsJson;
  instances: TypeJson[];
}

export interface FileJson extends NamedJson<"file"> {
  path: string;
  package: string;
  imports: ImportJson[];
  /** By full name; the declarations themselves are in the package. */
  decls: Record<keyof DeclsJson, string[]>;
}

export interface DeclsJson {
  consts: ConstJson[];
  enums: EnumJson[];
  aliases: AliasJson[];
  structs: StructJson[];
  unions: UnionJson[];
  interfaces: InterfaceJson[];
  /** The full names of all, in an order that a C compiler takes. */
  list: string[];
}

export interface DeclJson<Block> extends NamedJson<Block> {
  fullName: string;
  package: string;
  /** The file's `path`. */
  file: string;
  type: TypeJson;
}

export interface ConstJson extends DeclJson<"const"> {
  value: ValueJson;
  untyped: boolean;
}

export interface NumberedJson {
  open: boolean;
  reserved: string[];
  reservedRanges: string[][];
  reservedNames: string[];
}

export interface BoundsJson {
  min: ValueJson | null;
  max: ValueJson | null;
  minLen: number | null;
  maxLen: number | null;
}

export interface EnumJson extends DeclJson<"enum">, NumberedJson {
  memberType: TypeJson;
  backed: boolean;
  flags: boolean;
  members: (NamedJson<"enum.member"> & { value: ValueJson; aliasOf: string | null })[];
}

export interface AliasJson extends DeclJson<"alias"> {
  target: TypeJson;
  bounds: BoundsJson | null;
}

export interface StructJson extends DeclJson<"struct">, NumberedJson {
  shape: "named" | "tuple" | "unit";
  typeParams: string[];
  fields: FieldJson[];
}

export interface FieldJson extends NamedJson<"struct.field"> {
  type: TypeJson;
  number: string;
  optional: boolean;
  default: ValueJson | null;
  recursive: boolean;
  bounds: BoundsJson | null;
  delta: boolean;
}

export interface UnionJson extends DeclJson<"union">, NumberedJson {
  typeParams: string[];
  variants: (NamedJson<"union.variant"> & { type: TypeJson | null; number: string; recursive: boolean })[];
}

export interface InterfaceJson extends DeclJson<"interface"> {
  methods: MethodJson[];
}

export interface MethodJson extends NamedJson<"interface.method"> {
  params: (NamedJson<"interface.method.parameter"> & { type: TypeJson; optional: boolean; mut: boolean })[];
  result: { type: TypeJson | null };
  error: boolean;
  mut: boolean;
}

/** It has only the properties that its kind gives a meaning. */
export interface TypeJson {
  block: "type";
  kind: TypeKind;
  bits?: number;
  keyType?: TypeJson;
  elemType?: TypeJson;
  n?: number;
  decl?: string;
  args?: TypeJson[];
  /** The name of a type parameter. */
  param?: string;
  /** Those of all the aliases that it was written as, `@inline` ones too. */
  bounds?: BoundsJson;
}

/** It has one of `value`, `items` and `entries`. */
export interface ValueJson {
  block: "value";
  type: TypeJson;
  value?: boolean | string | number;
  /** The name of a member of the enum that `type` is. */
  member?: string;
  items?: ValueJson[];
  entries?: { key: ValueJson; value: ValueJson }[];
}
