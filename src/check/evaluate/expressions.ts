import { binary, callFunction, parseNumber, unary, type Exact } from "../../constant";
import { Value } from "../../model";
import type { BinaryNode, CallNode, PathNode, Range, ValueNode } from "../../syntax";
import { lookUp } from "../resolve/lookup";
import { resolvePath } from "../resolve/paths";
import { isBuiltinType } from "../state/builtins";
import type { Context, Scope } from "../state/scope";
import { Enumerated, NOUNS, placeOf, type Operand } from "../state/symbols";
import { inferCollection } from "./infer";
import { collectionNoun, plainOf } from "./operands";

const BITWISE = new Set(["|", "&", "^", "&^"]);

/** Undefined if the expression has a fault, or needs something that has one. Either has been reported. */
export function evaluate(context: Context, node: ValueNode): Operand | undefined {
  const { agenda } = context.scope.unit.world;
  agenda.depth++;
  const result = evaluateNode(context, node);
  agenda.depth--;
  return result;
}

export function evaluateExact(context: Context, node: ValueNode): Exact | undefined {
  return exactOf(context.scope, node, evaluate(context, node));
}

function exactOf(scope: Scope, at: Range, operand: Operand | undefined): Exact | undefined {
  if (operand instanceof Value) return scope.report("unexpected-collection", at, { noun: collectionNoun(operand) });
  return operand === undefined ? undefined : plainOf(operand);
}

function evaluateNode(context: Context, node: ValueNode): Operand | undefined {
  const { scope } = context;
  switch (node.kind) {
    case "string":
    case "bool":
      return node.value;
    case "char":
      return BigInt(node.value);
    case "number":
      return scope.attempt(node, () => parseNumber(node.text + (node.unit ?? "")));
    case "iota":
      return context.iota ?? scope.report("misplaced-iota", node, {});
    case "paren":
      return evaluate(context, node.inner);
    case "path":
      return evaluatePath(context, node);
    case "unary": {
      const operand = evaluateExact(context, node.operand);
      return operand === undefined ? undefined : scope.attempt(node, () => unary(node.operator, operand));
    }
    case "binary":
      return evaluateBinary(context, node);
    case "call":
      return evaluateCall(context, node);
    case "list":
    case "map":
      return inferCollection(context, node);
  }
}

function evaluatePath(context: Context, node: PathNode): Operand | undefined {
  const { scope } = context;
  const name = node.path;
  const lookup = lookUp(context, name);
  if (!lookup.symbol && isBuiltinType(name)) {
    return scope.report("not-a-value", node, { name, noun: "a type", pos: undefined });
  }
  const symbol = resolvePath(context, node, "value", lookup);
  if (!symbol) return undefined;
  if (symbol.kind === "const") return scope.get(symbol.value);
  if (symbol.kind !== "member") {
    return scope.report("not-a-value", node, { name, noun: NOUNS[symbol.kind], pos: placeOf(symbol) });
  }
  const exact = scope.get(symbol.value);
  return exact === undefined ? undefined : new Enumerated(exact, symbol.owner.decl, symbol.decl);
}

function evaluateBinary(context: Context, node: BinaryNode): Operand | undefined {
  const { scope } = context;
  const first = evaluate(context, node.first);
  let owner = first instanceof Enumerated ? first.owner : undefined;
  let result = exactOf(scope, node.first, first);
  for (const { operator, operatorStart, operand } of node.rest) {
    const next = evaluate(context, operand);
    const [left, right] = [result, exactOf(scope, operand, next)];
    const at = { start: operatorStart, end: operatorStart + operator.length };
    const nextOwner = next instanceof Enumerated ? next.owner : undefined;
    if (!BITWISE.has(operator) || nextOwner !== owner) owner = undefined;
    result =
      left === undefined || right === undefined ? undefined : scope.attempt(at, () => binary(operator, left, right));
  }
  return owner && result !== undefined ? new Enumerated(result, owner, null) : result;
}

function evaluateCall(context: Context, node: CallNode): Operand | undefined {
  const { scope } = context;
  const operands = node.args.map((arg) => evaluate(context, arg));
  const [first] = operands;
  if (node.name === "len" && operands.length === 1 && first instanceof Value) {
    return BigInt((first.items ?? first.entries!).length);
  }
  const args = operands.map((operand, index) => exactOf(scope, node.args[index]!, operand));
  if (!args.every((arg) => arg !== undefined)) return undefined;
  return scope.attempt(node, () => callFunction(node.name, args, scope.unit.world.env));
}
