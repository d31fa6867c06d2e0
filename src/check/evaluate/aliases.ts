import type { Type } from "../../model";
import { resolveType } from "../resolve/types";
import { INVALID } from "../state/builtins";
import type { AliasSymbol } from "../state/symbols";
import { measureAlias } from "../state/type-table";
import { isSwitchedOn } from "./annotation-values";

export function resolveAlias(symbol: AliasSymbol): Type | undefined {
  const { decl, node, scope } = symbol;
  symbol.inline = isSwitchedOn(scope, node.annotations, "inline");
  const target = resolveType(scope, node.type);
  if (target === INVALID) return undefined;
  decl.target = target;
  measureAlias(decl.type, target);
  return symbol.inline ? target : decl.type;
}
