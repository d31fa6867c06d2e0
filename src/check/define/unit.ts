import { runStatement } from "../evaluate/statements";
import { checkBitEnum } from "../rules/bit-enums";
import { checkInlineAlias } from "../rules/inline-alias";
import { checkUniqueJsonNames, checkUniqueNames } from "../rules/unique-names";
import type { DeclSymbol, EnumSymbol } from "../state/symbols";
import type { Unit } from "../state/unit";
import { describeNamed } from "./annotations";
import { defineBounds } from "./bounds";
import { defineInterface } from "./interfaces";
import { describePackage } from "./package-annotations";
import { defineReserved } from "./reserved";
import { defineStruct, defineUnion } from "./structs";

/** Fills in a package's declarations, once the names of all packages are bound. */
export function defineUnit(unit: Unit): void {
  describePackage(unit);
  for (const symbol of unit.declared) define(symbol);
  for (const scope of unit.scopes.values()) {
    for (const item of scope.part.node.items) if (item.kind === "call") runStatement(scope, item);
  }
}

function define(symbol: DeclSymbol): void {
  const { decl, node, scope } = symbol;
  describeNamed(scope, decl, node, decl.block);
  switch (symbol.kind) {
    case "const":
      return void scope.get(symbol.value);
    case "alias":
      scope.get(symbol.type);
      if (decl.annotations.next) defineBounds(scope, symbol.decl, symbol.decl.target, node.annotations);
      return checkInlineAlias(symbol);
    case "enum":
      return defineEnum(symbol);
    case "struct":
      return defineStruct(symbol);
    case "union":
      return defineUnion(symbol);
    case "interface":
      return defineInterface(symbol);
  }
}

function defineEnum(symbol: EnumSymbol): void {
  const { decl, node, scope } = symbol;
  checkUniqueNames(decl.members, scope.unit.report);
  scope.get(symbol.complete);
  decl.open = decl.annotations.next?.open === true;
  const context = { scope, members: symbol };
  decl.members.forEach((member, index) => describeNamed(context, member, node.members[index]!, "enum.member"));
  checkUniqueJsonNames(decl.members, scope.unit.report);
  checkBitEnum(symbol);
  defineReserved(symbol);
}
