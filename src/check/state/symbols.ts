import type { Exact } from "../../constant";
import type { Span } from "../../diagnostics";
import type { Alias, Const, Enum, EnumMember, Interface, Struct, Type, TypeParam, Union, Value } from "../../model";
import type {
  AliasNode,
  ConstNode,
  EnumMemberNode,
  EnumNode,
  InterfaceNode,
  StructNode,
  UnionNode,
} from "../../syntax";
import type { Lazy } from "./lazy";
import type { Scope } from "./scope";

// A symbol is what a name stands for. It ties a piece of the model to its syntax, which the model never refers to.

interface Declared<Kind, Decl, Node> {
  readonly kind: Kind;
  readonly decl: Decl;
  readonly node: Node;
  readonly scope: Scope;
}

export interface ConstSymbol extends Declared<"const", Const, ConstNode> {
  value: Pending<Operand>;
}

export interface AliasSymbol extends Declared<"alias", Alias, AliasNode> {
  /** What a use of its name gives: its own type, or its target if it is `@inline`. */
  type: Pending<Type>;
  inline: boolean;
}

export interface EnumSymbol extends Declared<"enum", Enum, EnumNode> {
  readonly members: Map<string, MemberSymbol | LostSymbol>;
  /** In source order, with those whose name is taken. */
  readonly declared: MemberSymbol[];
  /** Null where the schema names none. */
  backing: Pending<Type | null>;
  /** Done once `memberType`, `flags` and the members' values are in the model. */
  complete: Pending<true>;
}

export interface MemberSymbol extends Declared<"member", EnumMember, EnumMemberNode> {
  readonly owner: EnumSymbol;
  /** The last member with an expression, up to this one. */
  anchor: MemberSymbol | undefined;
  value: Pending<Exact>;
}

export type StructSymbol = Declared<"struct", Struct, StructNode>;
export type UnionSymbol = Declared<"union", Union, UnionNode>;
export type InterfaceSymbol = Declared<"interface", Interface, InterfaceNode>;
export type DeclSymbol = ConstSymbol | AliasSymbol | EnumSymbol | StructSymbol | UnionSymbol | InterfaceSymbol;

/** A package, or only the start of some packages' names. */
export interface PackageSymbol {
  readonly kind: "package";
  readonly name: string;
  /** Of a `mod`. */
  readonly pos?: Span;
}

export interface ParamSymbol {
  readonly kind: "param";
  readonly decl: TypeParam;
}

/** A name that an error, already reported, has left without a meaning. */
export const LOST = { kind: "lost" } as const;
export type LostSymbol = typeof LOST;

export type NameSymbol = DeclSymbol | MemberSymbol | PackageSymbol | ParamSymbol | LostSymbol;
export type PendingOwner = ConstSymbol | AliasSymbol | EnumSymbol | MemberSymbol;
export type Pending<Result> = Lazy<Result, PendingOwner>;

/** A value that still knows its enum: a member, or members joined bit by bit. */
export class Enumerated {
  constructor(
    readonly exact: Exact,
    readonly owner: Enum,
    readonly member: EnumMember | null,
  ) {}
}

/** What an expression gives. A `Value` here is a list or a map. */
export type Operand = Exact | Enumerated | Value;

export function isTypeSymbol({ kind }: NameSymbol): boolean {
  return kind !== "const" && kind !== "member" && kind !== "package" && kind !== "lost";
}

export function isValueSymbol(symbol: NameSymbol): symbol is ConstSymbol | MemberSymbol {
  return symbol.kind === "const" || symbol.kind === "member";
}

export function hasMembers({ kind }: NameSymbol): boolean {
  return kind === "package" || kind === "enum" || kind === "alias" || kind === "lost";
}

export function placeOf(symbol: NameSymbol): Span | undefined {
  if (symbol.kind === "lost") return undefined;
  return symbol.kind === "package" ? symbol.pos : symbol.decl.pos;
}

export const NOUNS: Record<NameSymbol["kind"], string> = {
  const: "a constant",
  alias: "an alias",
  enum: "an enum",
  member: "an enum member",
  struct: "a struct",
  union: "a union",
  interface: "an interface",
  package: "a package",
  param: "a type parameter",
  lost: "unknown",
};
