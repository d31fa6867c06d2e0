import { Lazy } from "../state/lazy";
import type { Unit } from "../state/unit";
import { resolveAlias } from "./aliases";
import { evaluateConst } from "./constants";
import { deferMembers } from "./enum-members";
import { completeEnum, resolveBacking } from "./enums";

/** Says how to work out what each of a package's symbols is worth. That happens when it is first asked for. */
export function deferUnit(unit: Unit): void {
  for (const symbol of unit.declared) {
    if (symbol.kind === "const") symbol.value = new Lazy(symbol, evaluateConst);
    else if (symbol.kind === "alias") symbol.type = new Lazy(symbol, resolveAlias);
    else if (symbol.kind === "enum") {
      deferMembers(symbol);
      symbol.backing = new Lazy(symbol, resolveBacking);
      symbol.complete = new Lazy(symbol, completeEnum);
    }
  }
}
