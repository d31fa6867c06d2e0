import { Alias, Const, Enum, File, Interface, renumber, Struct, TypeParam, Union } from "../model";
import type { DeclNode, ModNode } from "../syntax";
import { compareText } from "../load";
import { resolveAlias } from "./aliases";
import { INVALID, RESERVED_NAMES } from "./builtins";
import { evaluateConst } from "./constants";
import { declareMembers } from "./enum-members";
import { completeEnum, resolveBacking } from "./enums";
import { Lazy } from "./lazy";
import type { Part } from "./parts";
import { Scope } from "./scope";
import { LOST, placeOf, type AliasSymbol, type ConstSymbol, type DeclSymbol, type EnumSymbol } from "./symbols";
import { placeOfPart, type Unit } from "./unit";
import { invalidValue } from "./values";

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

function createSymbol(scope: Scope, node: DeclNode): DeclSymbol {
  const { file } = scope;
  const { name, nameStart } = node;
  switch (node.kind) {
    case "const": {
      const symbol = { kind: node.kind, decl: new Const(name, file, nameStart), node, scope } as ConstSymbol;
      symbol.decl.value = invalidValue();
      symbol.value = new Lazy(symbol, () => evaluateConst(symbol));
      return symbol;
    }
    case "alias": {
      const decl = new Alias(name, file, nameStart);
      const symbol = { kind: node.kind, decl, node, scope, inline: false } as AliasSymbol;
      decl.target = INVALID;
      symbol.type = new Lazy(symbol, () => resolveAlias(symbol));
      return symbol;
    }
    case "enum": {
      const decl = new Enum(name, file, nameStart);
      const symbol = { kind: node.kind, decl, node, scope, members: new Map() } as EnumSymbol;
      const members = declareMembers(symbol);
      decl.memberType = INVALID;
      symbol.backing = new Lazy(symbol, () => resolveBacking(symbol));
      symbol.complete = new Lazy(symbol, () => completeEnum(symbol, members));
      return symbol;
    }
    case "struct": {
      const decl = new Struct(name, file, nameStart);
      decl.shape = node.shape;
      for (const param of node.typeParams) {
        decl.typeParams.push(Object.assign(new TypeParam(param.name, file, param.start), { decl }));
      }
      renumber(decl.typeParams);
      if (decl.typeParams.length > 0) decl.type.args = decl.typeParams.map((param) => param.type);
      return { kind: node.kind, decl, node, scope };
    }
    case "union":
      return { kind: node.kind, decl: new Union(name, file, nameStart), node, scope };
    case "interface":
      return { kind: node.kind, decl: new Interface(name, file, nameStart), node, scope };
  }
}
