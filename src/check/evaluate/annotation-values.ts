import { describe, kindOf, type Exact } from "../../constant";
import { Type, Value, type AnnotationValue } from "../../model";
import type { AnnotationNode, ArgumentNode, TypeNode, ValueNode } from "../../syntax";
import { lookUp } from "../resolve/lookup";
import { resolvePath } from "../resolve/paths";
import { resolveType } from "../resolve/types";
import { INVALID, isBuiltinType } from "../state/builtins";
import { SHORTHANDS, type NextParameter } from "../state/next-parameters";
import type { Context } from "../state/scope";
import { isTypeSymbol, isValueSymbol, LOST, type Operand } from "../state/symbols";
import { evaluate } from "./expressions";
import { inferValue } from "./infer";
import { collectionNoun, plainOf } from "./operands";

const EXPECTED: Record<NextParameter["takes"], string> = {
  switch: "no value, `true` or `false`",
  string: "a string",
  name: "a string that is not blank",
  code: "source code, as a string",
  "switch or string": "no value, or a string",
  type: "a type",
  value: "a value",
};

/** A parameter of `@next`, or the annotation that is short for it, as one argument. */
export function findParameter(annotations: readonly AnnotationNode[], name: string): ArgumentNode | undefined {
  for (const annotation of annotations) {
    const { start, end, args } = annotation;
    if (annotation.name === "next") {
      const found = args.find((argument) => argument.name === name);
      if (found) return found;
    } else if (annotation.name === name && SHORTHANDS.has(name)) {
      return args.find((argument) => (argument.name ?? "value") === "value") ?? { start, end, name, value: null };
    }
  }
  return undefined;
}

/** Reads one switch ahead of the other annotations, which may need what it decides. */
export function isSwitchedOn(context: Context, annotations: readonly AnnotationNode[], name: string): boolean {
  const argument = findParameter(annotations, name);
  return !!argument && readBuiltin(context, argument, name, "switch") === true;
}

export function asTypeNode(node: ValueNode | TypeNode): TypeNode | undefined {
  if (node.kind === "path") return { kind: "type", path: node.path, args: [], start: node.start, end: node.end };
  return node.kind === "type" || node.kind === "array" ? node : undefined;
}

/** The value of a parameter of the user's own. */
export function readCustom(context: Context, { value: node }: ArgumentNode): AnnotationValue | undefined {
  if (!node) return true;
  const read = readTypeOrOperand(context, node);
  if (typeof read !== "object" || read instanceof Type) return read;
  const value = inferValue(context, node as ValueNode, read);
  return value && annotationValueOf(value);
}

export function annotationValueOf(value: Value): AnnotationValue {
  const { kind, isInteger } = value.type.resolved;
  return isInteger || kind === "bool" || kind === "string" ? (value.scalar as bigint | boolean | string) : value;
}

export function readBuiltin(
  context: Context,
  argument: ArgumentNode,
  name: string,
  takes: NextParameter["takes"],
): AnnotationValue | undefined {
  const node = argument.value;
  const typeNode = takes === "type" && node ? asTypeNode(node) : undefined;
  const read = typeNode ? validType(context, typeNode) : node ? readTypeOrOperand(context, node) : true;
  if (read === undefined || typeNode) return read as Type | undefined;

  const plain = read instanceof Type || read instanceof Value ? read : plainOf(read);
  if (typeof plain === "boolean" && takes.startsWith("switch")) return plain;
  if (typeof plain === "string" && takes !== "switch" && takes !== "type" && (takes !== "name" || plain.trim())) {
    return plain;
  }
  if (takes === "code" && node && (typeof plain === "boolean" || typeof plain === "bigint")) return String(plain);
  const details = { name, expected: EXPECTED[takes], found: node ? describeRead(plain) : "no value" };
  return context.scope.report("invalid-parameter-value", node ?? argument, details);
}

function describeRead(read: Type | Value | Exact): string {
  if (read instanceof Type) return `the type \`${read}\``;
  return read instanceof Value ? collectionNoun(read) : `the ${kindOf(read)} ${describe(read)}`;
}

function readTypeOrOperand(context: Context, node: ValueNode | TypeNode): Type | Operand | undefined {
  if (node.kind === "type" || node.kind === "array") return validType(context, node);
  if (node.kind !== "path") return evaluate(context, node);
  const lookup = lookUp(context, node.path);
  const { symbol } = lookup;
  const isBuiltin = isBuiltinType(node.path) && !(symbol && (symbol === LOST || isValueSymbol(symbol)));
  if (isBuiltin || (symbol && isTypeSymbol(symbol))) return validType(context, asTypeNode(node)!);
  return resolvePath(context, node, "type or value", lookup) && evaluate(context, node);
}

function validType(context: Context, node: TypeNode): Type | undefined {
  const type = resolveType(context, node);
  return type === INVALID ? undefined : type;
}
