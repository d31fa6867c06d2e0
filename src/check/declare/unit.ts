import { compareText } from "../../load";
import { File, renumber } from "../../model";
import type { ModNode } from "../../syntax";
import { RESERVED_NAMES } from "../state/builtins";
import type { Part } from "../state/parts";
import { Scope } from "../state/scope";
import { LOST, placeOf, type DeclSymbol } from "../state/symbols";
import { placeOfPart, type Unit } from "../state/unit";
import { createSymbol } from "./symbols";

/** Makes a package's files and declarations and enters their names. It looks at nothing outside the package. */
export function declareUnit(unit: Unit): void {
  let scope: Scope | undefined;
  for (const part of unit.parts) {
    scope = createScope(unit, part, scope);
    unit.scopes.set(part.node, scope);
    for (const node of part.node.items) {
      if (node.kind === "mod") declareMod(scope, node);
      else if ("nameStart" in node) declare(createSymbol(scope, node));
    }
  }
  for (const name of unit.parts.flatMap((part) => part.node.lost.flatMap((gap) => gap.names))) {
    if (!unit.symbols.has(name) && !RESERVED_NAMES.has(name)) unit.symbols.set(name, LOST);
  }
  unit.package.files.sort((a, b) => compareText(a.name, b.name) || compareText(a.path, b.path));
  renumber(unit.package.files);
}

function createScope(unit: Unit, part: Part, previous: Scope | undefined): Scope {
  const { loaded, node } = part;
  // A `mod` that one file opens twice is still one file of the model.
  if (previous?.part.loaded === loaded) return new Scope(unit, part, previous.file, previous.imports);
  const file = new File(node.kind === "mod" ? node.name : loaded.name, placeOfPart(part), unit.package);
  unit.package.files.push(file);
  return new Scope(unit, part, file, new Map());
}

function declareMod(scope: Scope, { name, nameStart }: ModNode): void {
  const { unit } = scope;
  const pos = scope.span({ start: nameStart, end: nameStart + name.length });
  const first = unit.symbols.get(name);
  if (!first) unit.symbols.set(name, { kind: "package", name: `${unit.name}.${name}`, pos });
  else if (first.kind !== "package") unit.report("duplicate-name", pos, { name, first: placeOf(first) });
}

function declare(symbol: DeclSymbol): void {
  const { decl, scope } = symbol;
  const { unit } = scope;
  const { name } = decl;
  const first = unit.symbols.get(name);
  if (first) unit.report("duplicate-name", decl, { name, first: placeOf(first) });
  else if (RESERVED_NAMES.has(name)) unit.report("reserved-name", decl, { name });
  else unit.symbols.set(name, symbol);
  unit.declared.push(symbol);
}
