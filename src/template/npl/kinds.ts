import { forEachTypeIn, forEachUsedType, Named, primitiveType, Type, type Decl, type TypeKind } from "../../model";
import { capitalize } from "../../target";

const KINDS = "bool string byte bytes any time duration array vector set map enum struct union interface".split(" ");
const COMPOUND = ["array", "vector", "set", "map", "enum", "struct", "union", "interface", "param", "native"];

/** The original has neither aliases nor optional types: an optional field has the type inside. */
export function actualType(type: Type): Type {
  const { resolved } = type;
  return resolved.kind === "optional" ? actualType(resolved.elemType!) : resolved;
}

/**
 * In the original, a declaration's `.Type`, and that of a type in use, is rendered by the block of its kind, and not by
 * `used.type`.
 */
export function typeOfItsKind(owner: unknown): Type | undefined {
  const isTypeDecl = owner instanceof Named && "fullName" in owner && owner.block !== "const";
  const whole = owner instanceof Type ? actualType(owner) : isTypeDecl ? (owner as Decl).type : undefined;
  if (!whole || whole.kind === "native" || whole.param) return whole;
  const block = whole.decl || whole.elemType ? `${whole.kind}.type` : "primitive.type";
  return Object.create(whole, { block: { value: block }, whole: { value: whole } }) as Type;
}

const INVALID = new Type("invalid" as TypeKind);

/** `.Type.Kind`. There is one for each kind, and its properties are in the original's spelling. */
export class Kind {
  static readonly #all = new Map<string, Kind>();
  readonly String: string;

  readonly #type: Type;

  private constructor(type: Type) {
    const { kind, bits, isInteger, isFloat } = (this.#type = type);
    this.String = kind;
    Object.assign(this, Object.fromEntries(KINDS.map((name) => [`Is${capitalize(name)}`, kind === name])), {
      Bits: bits ?? (kind === "bool" ? 1 : 0),
      Valid: kind !== INVALID.kind,
      IsInteger: isInteger,
      IsFloat: isFloat,
      IsNumeric: isInteger || isFloat,
      IsPrimitive: !COMPOUND.includes(kind) && kind !== INVALID.kind,
    });
  }

  static of(type: Type): Kind {
    const actual = actualType(type);
    if (!Kind.#all.has(actual.kind)) Kind.#all.set(actual.kind, new Kind(actual));
    return Kind.#all.get(actual.kind)!;
  }

  /** The kind that holds both: the wider of two numbers, and otherwise one that is not valid. */
  compatible(other: Kind): Kind {
    const [a, b] = [this.#type, other.#type];
    if (this === other || a.bits === null || b.bits === null) return this === other ? this : Kind.of(INVALID);
    if (a.isFloat || b.isFloat) return Kind.of(primitiveType(Math.max(a.bits, b.bits) > 32 ? "float64" : "float32"));
    return a.bits > b.bits ? this : other;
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
