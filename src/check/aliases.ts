import type { Type } from "../model";
import { isSwitchedOn } from "./annotation-values";
import { INVALID } from "./builtins";
import type { AliasSymbol } from "./symbols";
import { measureAlias } from "./type-table";
import { resolveType } from "./types";

export function resolveAlias(symbol: AliasSymbol): Type | undefined {
  const { decl, node, scope } = symbol;
  symbol.inline = isSwitchedOn(scope, node.annotations, "inline");
  const target = resolveType(scope, node.type);
  if (target === INVALID) return undefined;
  decl.target = target;
  measureAlias(decl.type, target);
  return symbol.inline ? target : decl.type;
}
