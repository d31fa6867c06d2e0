import type { LoadedFile } from "../../load";
import type { ImportNode, NameNode, Range, UseNode } from "../../syntax";
import { isUnread, lastName } from "../state/parts";
import type { Scope } from "../state/scope";
import { LOST, placeOf, type NameSymbol } from "../state/symbols";
import type { Unit } from "../state/unit";
import { lookUp, lookUpInFull, memberOf, type Lookup } from "./lookup";
import { namesOf, recordLookup, recordName } from "./paths";
import { reportUnknown } from "./unknown";

/** Ties a `mod` to the scope around it, and binds what a scope imports and uses. Outer scopes must come first. */
export function bindScope(scope: Scope): void {
  const { parent, node } = scope.part;
  scope.parent = parent && (scope.unit.find(parent.packageName) as Unit).scopes.get(parent.node);
  for (const item of node.items) if (item.kind === "import") bindImport(scope, item);
  for (const item of node.items) if (item.kind === "use") bindUse(scope, item);
}

function bindImport(scope: Scope, node: ImportNode): void {
  const { target, as } = node;
  const files = scope.part.loaded.imports.get(node) ?? [];
  const spelling = target.kind === "path" ? target.path : target.value;
  if (files.length === 0 || files.some((file) => isUnread(file.tree))) {
    scope.lacksImport = true;
    if (as) bind(scope, as.name, LOST, as);
    return;
  }
  for (const { packageName, tree } of files) {
    scope.dependOn((scope.unit.find(packageName) as Unit).scopes.get(tree)!.file, target, spelling);
  }
  for (const name of importedNames(node, files)) {
    const symbol: NameSymbol = { kind: "package", name };
    bind(scope, as?.name ?? lastName(name), symbol, as ?? target);
    recordName(scope, target.kind === "path" ? namesOf(scope, target).at(-1)! : target, symbol);
    if (as) recordName(scope, as, symbol);
  }
}

/** A folder whose files are packages of their own is bound as a whole: `types.a.X` after `import common.types;`. */
function importedNames({ target, as }: ImportNode, files: readonly LoadedFile[]): Set<string> {
  const folder = target.kind === "path" ? target.path : undefined;
  const names = new Set(
    files.map(({ packageName }) => (folder && packageName.startsWith(`${folder}.`) ? folder : packageName)),
  );
  return as && folder && names.has(folder) ? new Set([folder]) : names;
}

function bindUse(scope: Scope, { target, as, names }: UseNode): void {
  const inFull = lookUpInFull(scope, target.path.split("."));
  const nearby = inFull.symbol ? inFull : lookUp(scope, target.path);
  const lookup = nearby.symbol || nearby.trail.length > inFull.trail.length ? nearby : inFull;
  recordLookup(scope, target, lookup);
  const symbol = lookup.symbol ?? reportUnknown(scope, namesOf(scope, target), lookup, "use") ?? LOST;
  if (as) recordName(scope, as, symbol);
  if (!names) return bind(scope, as?.name ?? lastName(target.path), symbol, as ?? target);
  for (const name of names) bind(scope, name.name, usedMember(scope, symbol, name), name);
}

function usedMember(scope: Scope, owner: NameSymbol, name: NameNode): NameSymbol {
  const symbol = memberOf(scope, owner, name.name, true);
  const miss: Lookup = { symbol: undefined, trail: [owner] };
  if (symbol) recordName(scope, name, symbol);
  return symbol ?? reportUnknown(scope, [name, name], miss, "use") ?? LOST;
}

function bind(scope: Scope, name: string, symbol: NameSymbol, at: Range): void {
  const bound = scope.bindings.get(name);
  const declared = scope.unit.symbols.get(name);
  // A package's name is always followed by a dot, so it can live beside a declaration that has no members.
  const isApart = symbol.kind === "package" && declared?.kind !== "package" && declared?.kind !== "enum";
  if (bound && bound.symbol !== LOST) {
    if (differ(bound.symbol, symbol)) scope.report("import-collision", at, { name, first: scope.span(bound.at) });
  } else if (declared && !isApart && differ(declared, symbol)) {
    scope.report("import-collision", at, { name, first: placeOf(declared) });
    scope.bindings.set(name, { symbol: LOST, at });
  } else {
    scope.bindings.set(name, { symbol, at });
  }
}

function differ(a: NameSymbol, b: NameSymbol): boolean {
  if (a === LOST || b === LOST) return false;
  return a.kind === "package" && b.kind === "package" ? a.name !== b.name : a !== b;
}
