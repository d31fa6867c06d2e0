import { createDiagnostic, nearest, type Diagnostic, type Span } from "../../diagnostics";
import type { NameNode } from "../../syntax";
import { BUILTIN_TYPE_NAMES } from "../state/builtins";
import { lastName } from "../state/parts";
import type { Context } from "../state/scope";
import { hasMembers, isTypeSymbol, isValueSymbol, NOUNS, placeOf, type NameSymbol } from "../state/symbols";
import { builtinMeantBy } from "./habits";
import type { Lookup } from "./lookup";
import { symbolsIn, visibleSymbols } from "./visible";

export type Wanted = "type" | "value" | "type or value" | "use";

interface Miss {
  context: Context;
  span: Span;
  name: string;
  /** What stands before the dot. */
  owner: NameSymbol | undefined;
  isLast: boolean;
  wanted: Wanted;
}

interface Advice {
  suggestion?: string | undefined;
  hint?: string | undefined;
}

/** Reports the first name of a path that `lookup` did not find, unless an earlier error may be the cause. */
export function reportUnknown(context: Context, names: readonly NameNode[], lookup: Lookup, wanted: Wanted): undefined {
  const { scope } = context;
  const { unit } = scope;
  const { trail, rivals = [] } = lookup;
  const missing = names[trail.length]!;
  const { name } = missing;
  if (rivals.length > 1) return scope.report("ambiguous-name", missing, { name, rivals: rivals.map(describeRival) });

  const span = scope.span(missing);
  const miss = { context, span, name, owner: trail.at(-1), isLast: trail.length === names.length - 1, wanted };
  if (!isExcused(miss)) unit.diagnostics.push(() => describeMiss(miss, advise(miss)));
  return undefined;
}

function describeRival(symbol: NameSymbol): { fullName: string; pos: Span | undefined } {
  const fullName = "decl" in symbol ? `${symbol.decl.package.name}.${symbol.decl.name}` : ownerName(symbol);
  return { fullName, pos: placeOf(symbol) };
}

function isExcused({ context, owner, isLast }: Miss): boolean {
  if (owner && owner.kind !== "package") return false;
  return context.scope.chain.some(
    ({ part, unit, lacksImport }) =>
      unit.hasUnreadFile || part.node.lost.some((gap) => gap.binds) || (lacksImport && (!isLast || !!owner)),
  );
}

function describeMiss({ span, name, owner, isLast, wanted }: Miss, advice: Advice): Diagnostic {
  const code = wanted === "type" ? "unknown-type" : "unknown-name";
  const within = owner && { name: ownerName(owner), noun: NOUNS[owner.kind] };
  const sought = !isLast || wanted === "use" ? "package or declaration" : wanted === "value" ? "constant" : wanted;
  return createDiagnostic(code, span, { name, within, sought, ...advice });
}

function ownerName(owner: NameSymbol): string {
  return owner.kind === "lost" ? "" : owner.kind === "package" ? owner.name : owner.decl.name;
}

function advise(miss: Miss): Advice {
  const { context, name, owner, isLast, wanted } = miss;
  const { world } = context.scope.unit;
  if (world.hintBudget <= 0) return {};
  const symbols = owner ? symbolsIn(context.scope, owner) : visibleSymbols(context);
  world.hintBudget -= symbols.size + world.units.size + BUILTIN_TYPE_NAMES.length;
  const candidates = [...symbols].filter(([, symbol]) => suits(symbol, miss)).map(([candidate]) => candidate);
  if (owner) return { suggestion: nearest(name, candidates) };

  const takesBuiltin = isLast && wanted.startsWith("type");
  const elsewhere = findElsewhere(miss, symbols);
  if (elsewhere) return elsewhere;
  const habit = takesBuiltin ? builtinMeantBy(name) : undefined;
  const sameLetters = candidates.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  const suggestion = sameLetters ?? habit ?? nearest(name, candidates.concat(takesBuiltin ? BUILTIN_TYPE_NAMES : []));
  return suggestion ? { suggestion } : { hint: generalHint(miss) };
}

function suits(symbol: NameSymbol, { isLast, wanted }: Miss): boolean {
  if (!isLast) return hasMembers(symbol);
  if (wanted === "use") return true;
  return (wanted !== "value" && isTypeSymbol(symbol)) || (wanted !== "type" && isValueSymbol(symbol));
}

/** The name may be right, and only lack its enum or package. */
function findElsewhere(miss: Miss, visible: Map<string, NameSymbol>): Advice | undefined {
  const { context, name, isLast, wanted } = miss;
  if (isLast && wanted.endsWith("value")) {
    const owner = [...visible].find(([, symbol]) => symbol.kind === "enum" && symbol.members.has(name));
    if (owner) return { suggestion: `${owner[0]}.${name}` };
  }
  for (const unit of context.scope.unit.world.units.values()) {
    const symbol = unit.symbols.get(name);
    const isPackage = (!isLast || wanted === "use") && lastName(unit.name) === name;
    if (!isPackage && !(symbol && symbol.kind !== "lost" && suits(symbol, miss))) continue;
    const suggestion = isPackage ? unit.name : `${unit.name}.${name}`;
    return {
      suggestion,
      hint: wanted === "use" ? undefined : `write \`${suggestion}\`, or add \`use ${suggestion};\``,
    };
  }
  return undefined;
}

function generalHint({ name, isLast, wanted }: Miss): string | undefined {
  if (!isLast || wanted === "use") return "to reach a package, import its file, or add its folder with `-I`";
  if (/^u?int\d+$/.test(name)) return "the integer types run from `uint1` to `uint64` and from `int2` to `int64`";
  if (name === "void") return "a method that returns nothing has no type after its `)`";
  return wanted === "type" ? undefined : `if it is meant as text, write "${name}"`;
}
