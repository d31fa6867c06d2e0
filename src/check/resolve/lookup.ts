import type { Enum } from "../../model";
import { isBuiltinType } from "../state/builtins";
import type { Context, Scope } from "../state/scope";
import { hasMembers, LOST, type EnumSymbol, type NameSymbol } from "../state/symbols";

export interface Lookup {
  /** Undefined unless the whole path was found. */
  readonly symbol: NameSymbol | undefined;
  /** What each name of the path stands for, as far as they were found. */
  readonly trail: readonly NameSymbol[];
  /** Where several sibling files declare the first name. */
  readonly rivals?: readonly NameSymbol[];
}

const MISSING: Lookup = { symbol: undefined, trail: [] };

/** Finds a dotted path from the inside out, and failing that as a full name. It reports nothing. */
export function lookUp(context: Context, path: string): Lookup {
  const { scope } = context;
  const isBare = !path.includes(".");
  const names = isBare ? [path] : path.split(".");
  const first = names[0]!;
  const start = (isBare ? localNamed(context, first) : undefined) ?? scopedNamed(scope, first, isBare);
  if (!start && isBare && isBuiltinType(first)) return MISSING;

  const rivals = start ? [start] : siblingsNamed(scope, first);
  const nearby = rivals.length === 1 ? follow(scope, rivals[0]!, names) : { ...MISSING, rivals };
  if (nearby.symbol || (isBare && rivals.length > 1)) return nearby;
  const inFull = lookUpInFull(scope, names);
  return inFull.trail.length > nearby.trail.length ? inFull : nearby;
}

export function lookUpInFull(scope: Scope, names: readonly string[]): Lookup {
  const root = packageNamed(scope, names[0]!);
  return root ? follow(scope, root, names) : MISSING;
}

function localNamed({ scope, typeParams, members, self }: Context, name: string): NameSymbol | undefined {
  // In `enum E { Max = Max; }` the second can only be meant as a constant.
  const outer = name === self ? scopedNamed(scope, name, true) : undefined;
  return (outer?.kind === "const" ? outer : members?.members.get(name)) ?? typeParams?.get(name);
}

function scopedNamed(innermost: Scope, name: string, isBare: boolean): NameSymbol | undefined {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const bound = scope.bindings.get(name)?.symbol;
    const declared = scope.unit.symbols.get(name);
    const symbol = isBare && bound?.kind === "package" ? (declared ?? bound) : (bound ?? declared);
    if (symbol) return symbol;
  }
  return undefined;
}

function siblingsNamed(scope: Scope, name: string): NameSymbol[] {
  const { folder } = scope.part.loaded;
  if (folder === null) return [];
  const symbols = scope.unit.siblingsWith(folder, name).flatMap((owner) => owner.symbols.get(name) ?? []);
  const whole = symbols.filter((symbol) => symbol !== LOST);
  return whole.length > 0 ? whole : symbols.slice(0, 1);
}

function follow(scope: Scope, start: NameSymbol, names: readonly string[]): Lookup {
  const trail = [start];
  while (trail.length < names.length) {
    const next = memberOf(scope, trail.at(-1)!, names[trail.length]!, trail.length === names.length - 1);
    if (!next) return { symbol: undefined, trail };
    trail.push(next);
  }
  return { symbol: trail.at(-1), trail };
}

export function memberOf(scope: Scope, owner: NameSymbol, name: string, isLast: boolean): NameSymbol | undefined {
  if (owner.kind === "lost") return LOST;
  if (owner.kind !== "package") {
    const named = enumBehind(scope, owner);
    return named?.kind === "enum" ? named.members.get(name) : named;
  }
  const unit = scope.unit.find(owner.name);
  const declared = typeof unit === "object" ? unit.symbols.get(name) : undefined;
  if (declared && (isLast || hasMembers(declared))) return declared;
  const isOpen = typeof unit === "object" && unit.hasUnreadFile;
  return packageNamed(scope, `${owner.name}.${name}`) ?? declared ?? (isOpen ? LOST : undefined);
}

/** The enum that a symbol is, or is an alias of. */
export function enumBehind(scope: Scope, symbol: NameSymbol): EnumSymbol | typeof LOST | undefined {
  if (symbol.kind === "enum") return symbol;
  // An alias cannot be resolved while the names that it may need are still being bound.
  if (symbol.kind !== "alias" || !symbol.scope.unit.isBound) return undefined;
  const type = scope.get(symbol.type)?.resolved;
  if (!type) return LOST;
  return type.kind === "enum" ? enumSymbolOf(scope, type.decl as Enum) : undefined;
}

export function enumSymbolOf(scope: Scope, decl: Enum): EnumSymbol | undefined {
  return scope.unit.world.symbolOf(decl) as EnumSymbol | undefined;
}

function packageNamed(scope: Scope, name: string): NameSymbol | undefined {
  return scope.unit.find(name) ? { kind: "package", name } : undefined;
}
