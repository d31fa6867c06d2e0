/** What a random schema holds, as plain data. Declarations are named in full. */
export interface RandomSchema {
  seed: number;
  /** Every package is this one or lies below it, so that many schemas can share a compiler run. */
  root: string;
  /** Dependencies first. */
  packages: PackageInfo[];
  files: Record<string, string>;
}

export interface RandomOptions {
  /** Only types that have codecs: no `any` and no interface in a field. */
  codecs?: boolean;
  /** More pools of names. A name is as likely to come from each of them as from the plain or the awkward words. */
  words?: readonly (readonly string[])[];
  /** Names beyond ASCII. */
  unicodeNames?: boolean;
  /** No constant or default is a negative duration, which a target may refuse. */
  unsignedDurations?: boolean;
  /** What `available` says of the enums that some targets refuse: those of floats, and those wider than 32 bits. */
  available?: { floatEnums: string; wideEnums: string };
}

export interface PackageInfo extends Notes {
  name: string;
  decls: DeclInfo[];
}

export interface Notes {
  doc?: string[];
  comment?: string | undefined;
  /** Empty for a deprecation without a message. */
  deprecated?: string;
  /** Leaves out the targets that may refuse it. */
  available?: string | undefined;
}

export type TypeInfo =
  | { kind: "primitive"; name: string }
  | { kind: "vector" | "set" | "optional"; element: TypeInfo }
  | { kind: "array"; element: TypeInfo; length: number }
  | { kind: "map"; key: TypeInfo; element: TypeInfo }
  | { kind: "result"; args: TypeInfo[] }
  | { kind: "named"; name: string; args: TypeInfo[] }
  | { kind: "param"; name: string };

/** Integers and nanoseconds are `bigint`, an enum value is its member's name, and a map is a list of pairs. */
export type ValueInfo = boolean | string | bigint | number | ValueInfo[];

/** By the names of the parameters. */
export type BoundsInfo = Partial<Record<"min" | "max" | "min_len" | "max_len", bigint | number>>;

export interface Evolving {
  open: boolean;
  reserved?: number[];
  reservedNames?: string[];
  zeroDefaults?: boolean;
}

export interface FieldInfo extends Notes {
  name: string;
  type: TypeInfo;
  number: number;
  default?: ValueInfo;
  encoding?: "varint" | "zigzag";
  bounds?: BoundsInfo | undefined;
  delta?: boolean;
}

export interface VariantInfo extends Notes {
  name: string;
  type?: TypeInfo;
  number: number;
}

export interface MemberInfo extends Notes {
  name: string;
  value: bigint | number | string;
}

export interface MethodInfo extends Notes {
  name: string;
  params: { name: string; type: TypeInfo; mut: boolean }[];
  result?: TypeInfo;
  error: boolean;
  mut: boolean;
}

export interface DeclHead extends Notes {
  name: string;
  package: string;
}

export type DeclInfo = DeclHead &
  (
    | { kind: "const"; type: TypeInfo; typed: boolean; value: ValueInfo }
    | (Evolving & { kind: "enum"; backing?: string | undefined; flags: boolean; members: MemberInfo[] })
    | { kind: "alias"; type: TypeInfo; inline: boolean; bounds?: BoundsInfo | undefined }
    | (Evolving & { kind: "struct"; shape: "named" | "tuple" | "unit"; params: string[]; fields: FieldInfo[] })
    | (Evolving & { kind: "union"; params: string[]; variants: VariantInfo[] })
    | { kind: "interface"; methods: MethodInfo[] }
  );

export const fullName = (decl: DeclHead): string => `${decl.package}.${decl.name}`;

export type Declared = Map<string, DeclInfo>;

/** The type behind any aliases. */
export function resolve(type: TypeInfo, declared: Declared): TypeInfo {
  const decl = type.kind === "named" ? declared.get(type.name) : undefined;
  return decl?.kind === "alias" ? resolve(decl.type, declared) : type;
}

/** The type inside any optionals, behind any aliases. */
export function innermost(type: TypeInfo, declared: Declared): TypeInfo {
  const target = resolve(type, declared);
  return target.kind === "optional" ? innermost(target.element, declared) : target;
}

/** Whether an alias with bounds is the type, or one of its keys or elements. */
export function hasBounds(type: TypeInfo, declared: Declared): boolean {
  const decl = type.kind === "named" ? declared.get(type.name) : undefined;
  if (decl?.kind === "alias") return decl.bounds !== undefined || hasBounds(decl.type, declared);
  return ("key" in type && hasBounds(type.key, declared)) || ("element" in type && hasBounds(type.element, declared));
}
