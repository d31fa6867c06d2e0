import { innerTypes, Type, type Alias, type TypeKind, type TypeParts } from "../../model";
import { MAX_NESTING, MAX_TYPE_PARTS } from "./limits";

interface Measure {
  readonly depth: number;
  readonly parts: number;
}

interface Branch {
  type?: Type;
  next?: Map<unknown, Branch>;
}

const LEAF: Measure = { depth: 0, parts: 1 };

/** Of composite types and aliases, as if every alias were written out. */
const measures = new WeakMap<Type, Measure>();

/** Makes one object of a package's equal composite types. */
export class TypeTable {
  hasGenerics = false;
  readonly #root: Branch = {};

  get(kind: TypeKind, parts: TypeParts): Type {
    const { decl, keyType, elemType, n, args } = parts;
    // A key type tells a map from the rest, a length an array, and a declaration a generic.
    let branch = descend(this.#root, decl ?? keyType ?? n ?? kind);
    branch = args ? args.reduce(descend, branch) : descend(branch, elemType);
    if (!branch.type) {
      branch.type = new Type(kind, parts);
      measures.set(branch.type, measure(branch.type));
      if (args) this.hasGenerics = true;
    }
    return branch.type;
  }

  /** What an `@inline` alias with bounds gives: what it names, with a way back to those. */
  bounded(type: Type, writtenAs: Alias): Type {
    const branch = descend(descend(this.#root, writtenAs), type);
    if (!branch.type) measureAlias((branch.type = type.with({ writtenAs })), type);
    return branch.type;
  }

  /** `type` as this table has it, with `args` in place of any type parameters. */
  instantiate(type: Type, args: readonly Type[]): Type {
    const own = this.#instantiate(type, args);
    return own.writtenAs === type.writtenAs || !type.writtenAs ? own : this.bounded(own, type.writtenAs);
  }

  #instantiate(type: Type, args: readonly Type[]): Type {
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
}

function descend(branch: Branch, key: unknown): Branch {
  let next = (branch.next ??= new Map()).get(key);
  if (!next) branch.next.set(key, (next = {}));
  return next;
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
