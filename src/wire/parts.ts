import {
  forEachTypeIn,
  forEachUsedType,
  type Decl,
  type Field,
  type Type,
  type TypeDecl,
  type Variant,
} from "../model";

export type Encoding = "varint" | "zigzag";

export function fieldEncoding({ annotations }: Field): Encoding | undefined {
  return annotations.next?.varint === true ? "varint" : annotations.next?.zigzag === true ? "zigzag" : undefined;
}

export function wireOrder<Item extends Field | Variant>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => Number(a.number - b.number));
}

/** The form of a type that a target has put in the place of a built-in one, or else its kind. */
export function kindOnWire({ kind, decl }: Type): string {
  if (decl?.block === "union" && decl.isResult) return "result";
  return decl?.block === "struct" && decl.isNullable ? "nullable" : kind;
}

/** The declarations that a type's own text names. What an interface takes and gives is never on the wire. */
export function declsNamedBy(decl: Decl): TypeDecl[] {
  const named: TypeDecl[] = [];
  if (decl.block !== "interface")
    forEachUsedType(decl, (used) => forEachTypeIn(used, (type) => type.decl && named.push(type.decl)));
  return named;
}

/** Integers and floats by value, and text by its UTF-8 bytes. */
export function compareScalars(a: unknown, b: unknown): number {
  if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}
