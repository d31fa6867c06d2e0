import { innerTypes, Type, type TypeKind, type TypeParts } from "../model";
import { MAX_NESTING, MAX_TYPE_PARTS } from "./limits";

interface Measure {
  readonly depth: number;
  readonly parts: number;
}

const LEAF: Measure = { depth: 0, parts: 1 };

/** Of composite types and aliases, as if every alias were written out. */
const measures = new WeakMap<Type, Measure>();

/** Makes one object of a package's equal composite types. */
export class TypeTable {
  readonly #ids = new Map<object, number>();
  readonly #types = new Map<string, Type>();

  get(kind: TypeKind, parts: TypeParts): Type {
    const { decl, keyType, elemType, n, args } = parts;
    const inner = args ? args.map((arg) => this.#id(arg)).join() : `${this.#id(keyType)},${this.#id(elemType)}`;
    const key = `${kind},${n ?? this.#id(decl)},${inner}`;
    let type = this.#types.get(key);
    if (!type) {
      this.#types.set(key, (type = new Type(kind, parts)));
      measures.set(type, measure(type));
    }
    return type;
  }

  /** `type` as this table has it, with `args` in place of any type parameters. */
  instantiate(type: Type, args: readonly Type[]): Type {
    if (type.param) return args[type.param.index] ?? type;
    const { kind, decl, keyType, elemType, n } = type;
    if (elemType) {
      return this.get(kind, {
        keyType: keyType && this.instantiate(keyType, args),
        elemType: this.instantiate(elemType, args),
        n,
      });
    }
    if (type.args.length === 0) return type;
    return this.get(kind, { decl, args: type.args.map((arg) => this.instantiate(arg, args)) });
  }

  #id(part: object | null | undefined): number {
    if (!part) return 0;
    let id = this.#ids.get(part);
    if (!id) this.#ids.set(part, (id = this.#ids.size + 1));
    return id;
  }
}

function measure(type: Type): Measure {
  const whole = { ...LEAF };
  for (const inner of innerTypes(type)) {
    const { depth, parts } = measures.get(inner) ?? LEAF;
    whole.depth = Math.max(whole.depth, depth + 1);
    whole.parts += parts;
  }
  return whole;
}

export function measureAlias(alias: Type, target: Type): void {
  const measured = measures.get(target);
  if (measured) measures.set(alias, measured);
}

/** The limit that a type is past, in words. */
export function exceededLimit(type: Type): string | undefined {
  const { depth, parts } = measures.get(type) ?? LEAF;
  if (depth > MAX_NESTING) return `${MAX_NESTING} levels`;
  return parts > MAX_TYPE_PARTS ? `${MAX_TYPE_PARTS.toLocaleString("en-US")} parts` : undefined;
}
