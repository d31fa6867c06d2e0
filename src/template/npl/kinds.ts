import { forEachTypeIn, forEachUsedType, Type, type Decl } from "../../model";
import { capitalize } from "../../target";

const KINDS = "bool string byte bytes any time duration array vector set map enum struct union interface".split(" ");
const COMPOUND = ["array", "vector", "set", "map", "enum", "struct", "union", "interface", "param", "native"];

/** The original has neither aliases nor optional types: an optional field has the type inside. */
export function actualType(type: Type): Type {
  const { resolved } = type;
  return resolved.kind === "optional" ? actualType(resolved.elemType!) : resolved;
}

/** `.Type.Kind`. There is one for each kind, and its properties are in the original's spelling. */
export class Kind {
  static readonly #all = new Map<string, Kind>();
  readonly String: string;

  private constructor({ kind, bits, isInteger, isFloat }: Type) {
    this.String = kind;
    Object.assign(this, Object.fromEntries(KINDS.map((name) => [`Is${capitalize(name)}`, kind === name])), {
      Bits: bits ?? (kind === "bool" ? 1 : 0),
      Valid: true,
      IsInteger: isInteger,
      IsFloat: isFloat,
      IsNumeric: isInteger || isFloat,
      IsPrimitive: !COMPOUND.includes(kind),
    });
  }

  static of(type: Type): Kind {
    const actual = actualType(type);
    if (!Kind.#all.has(actual.kind)) Kind.#all.set(actual.kind, new Kind(actual));
    return Kind.#all.get(actual.kind)!;
  }

  toString(): string {
    return this.String;
  }
}

/** `.UsedKinds`: the kinds that are written in a type or in declarations, in lower case. */
export function usedKinds(subject: Type | readonly Decl[]): Set<string> {
  const kinds = new Set<string>();
  const note = (type: Type): void =>
    forEachTypeIn(type, (inner) => (inner.kind === "alias" ? note(inner.resolved) : void kinds.add(inner.kind)));
  if (subject instanceof Type) note(subject);
  for (const decl of subject instanceof Type ? [] : subject) {
    if (decl.block !== "const") note(decl.type);
    if (decl.block === "enum") note(decl.memberType);
    forEachUsedType(decl, note);
  }
  return kinds;
}
