import type { Type, TypeDecl, Value } from "../model";
import type { Nameable } from "./members";

/** How a type or literal reaches its parts: through the templates, so that overrides hold at any depth. */
export interface Printer {
  type(type: Type): string;
  nativeType(type: Type): string;
  value(value: Value): string;
  ident(item: Nameable): string;
  /** The declaration's name as this output must spell it, with its import recorded. */
  reference(decl: TypeDecl): string;
  /** Whether the package being written declares the identifier. */
  declares(ident: string): boolean;
  need(what: string): void;
  /** Says that a spelling rests on this key, which differs so much between languages that the base can only guess it. */
  relyOn(key: string, ...others: string[]): void;
}
