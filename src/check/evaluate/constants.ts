import { toValue } from "../../constant";
import { Value } from "../../model";
import { resolveType } from "../resolve/types";
import { INVALID, invalidValue } from "../state/builtins";
import type { ConstSymbol, Operand } from "../state/symbols";
import { evaluate } from "./expressions";
import { plainOf } from "./operands";
import { checkValue, operandOf, requireConstantType } from "./values";

/** Puts a constant's value in the model, and gives what its name is worth in other expressions. */
export function evaluateConst({ decl, node, scope }: ConstSymbol): Operand | undefined {
  if (node.type) {
    const type = resolveType(scope, node.type);
    if (type === INVALID || !requireConstantType(scope, node.type, type, "constant")) return undefined;
    const value = checkValue(scope, node.value, type);
    decl.value = value ?? invalidValue(type);
    return value && operandOf(value);
  }

  const operand = evaluate(scope, node.value);
  if (operand === undefined) return undefined;
  if (operand instanceof Value) {
    if (node.value.kind === "list" || node.value.kind === "map") {
      const type = String(operand.type).replaceAll(/\bany\b/g, "T");
      return scope.report("untyped-collection", node.value, { name: decl.name, type });
    }
    return (decl.value = operand);
  }
  // An untyped constant stays exact for those that use it.
  decl.untyped = true;
  const exact = plainOf(operand);
  const value = scope.attempt(node.value, () => toValue(exact));
  if (value) decl.value = value;
  return value && exact;
}
