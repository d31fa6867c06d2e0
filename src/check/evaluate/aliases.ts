import type { Type } from "../../model";
import { resolveType } from "../resolve/types";
import { INVALID } from "../state/builtins";
import { BOUNDS } from "../state/next-parameters";
import type { AliasSymbol } from "../state/symbols";
import { measureAlias } from "../state/type-table";
import { findParameter, isSwitchedOn } from "./annotation-values";

export function resolveAlias(symbol: AliasSymbol): Type | undefined {
  const { decl, node, scope } = symbol;
  symbol.inline = isSwitchedOn(scope, node.annotations, "inline");
  const target = resolveType(scope, node.type);
  if (target === INVALID) return undefined;
  decl.target = target;
  measureAlias(decl.type, target);
  if (!symbol.inline) return decl.type;
  return BOUNDS.some((name) => findParameter(node.annotations, name)) ? scope.unit.types.bounded(target, decl) : target;
}
