import { toValue } from "../../constant";
import { primitiveType, Value, type Type } from "../../model";
import type { ListNode, MapNode, ValueNode } from "../../syntax";
import type { Context } from "../state/scope";
import { Enumerated, type Operand } from "../state/symbols";
import { createList, createMap } from "./collections";
import { evaluate } from "./expressions";
import { convert } from "./values";

// Values that nothing gives a type, as in an annotation.

export function inferCollection(context: Context, node: ListNode | MapNode): Value | undefined {
  const { scope } = context;
  const infer = (part: ValueNode): Value | undefined => inferValue(context, part, evaluate(context, part));
  if (node.kind === "list") {
    const items = node.items.map(infer);
    return createList(scope, { whole: node }, scope.unit.types.get("vector", { elemType: commonType(items) }), items);
  }
  const parts = node.entries.map((entry) => entry.key);
  const keys = parts.map(infer);
  const values = node.entries.map((entry) => infer(entry.value));
  const type = scope.unit.types.get("map", { keyType: commonType(keys), elemType: commonType(values) });
  return createMap(scope, { whole: node, parts }, type, keys, values);
}

export function inferValue({ scope }: Context, node: ValueNode, operand: Operand | undefined): Value | undefined {
  if (operand === undefined || operand instanceof Value) return operand;
  if (!(operand instanceof Enumerated)) return scope.attempt(node, () => toValue(operand));
  const { exact, owner, member } = operand;
  return member ? convert(scope, node, operand, owner.type) : scope.attempt(node, () => toValue(exact));
}

function commonType(values: (Value | undefined)[]): Type {
  const types = [...new Set(values.flatMap((value) => value?.type ?? []))];
  if (types.length === 1) return types[0]!;
  if (types.length > 1 && types.every((type) => type.isFloat)) return primitiveType("float64");
  const isSigned = types.length > 1 && types.every((type) => type.isInteger && !type.isUnsigned);
  return primitiveType(isSigned ? "int64" : "any");
}
