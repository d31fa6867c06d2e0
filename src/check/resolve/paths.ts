import { pathParts, type NamedTypeNode, type NameNode, type PathNode, type Range } from "../../syntax";
import type { Context, Scope, Target } from "../state/scope";
import { LOST, type NameSymbol } from "../state/symbols";
import { lookUp, type Lookup } from "./lookup";
import { reportUnknown, type Wanted } from "./unknown";

type Path = PathNode | NamedTypeNode;

/** What a path stands for, with the use recorded. Undefined after a report. */
export function resolvePath(
  context: Context,
  node: Path,
  wanted: Wanted,
  lookup: Lookup = lookUp(context, node.path),
): NameSymbol | undefined {
  const { scope } = context;
  const { symbol } = lookup;
  recordLookup(scope, node, lookup);
  if (!symbol) return reportUnknown(context, namesOf(scope, node), lookup, wanted);
  if ("decl" in symbol) scope.dependOn(symbol.decl.file, node);
  return symbol === LOST ? undefined : symbol;
}

export function namesOf(scope: Scope, node: Path): readonly NameNode[] {
  const { path, start } = node;
  return path.includes(".")
    ? pathParts(scope.part.loaded.source.text, path, start)
    : [{ name: path, start, end: start + path.length }];
}

export function recordLookup(scope: Scope, node: Path, { trail }: Lookup): void {
  if (!scope.references) return;
  const names = namesOf(scope, node);
  trail.forEach((symbol, index) => recordName(scope, names[index]!, symbol));
}

export function recordName(scope: Scope, { start, end }: Range, symbol: NameSymbol): void {
  const target = scope.references && targetOf(scope, symbol);
  if (target) scope.record(start, end, target);
}

export function targetOf(scope: Scope, symbol: NameSymbol): Target | undefined {
  if (symbol.kind === "lost") return undefined;
  if (symbol.kind !== "package") return symbol.decl;
  const unit = scope.unit.find(symbol.name);
  return typeof unit === "object" ? unit.package : undefined;
}
