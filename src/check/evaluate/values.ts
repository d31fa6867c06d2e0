import { describe, fromScalar, kindOf, toValue } from "../../constant";
import { Value, type Enum, type Named, type Type } from "../../model";
import type { ArgumentNode, Range, ValueNode } from "../../syntax";
import { enumSymbolOf } from "../resolve/lookup";
import type { Context, Scope } from "../state/scope";
import { Enumerated, type Operand } from "../state/symbols";
import { annotationValueOf } from "./annotation-values";
import { createList, createMap } from "./collections";
import { convertToEnum } from "./enum-values";
import { evaluate } from "./expressions";
import { collectionNoun, plainOf } from "./operands";

const LIST_KINDS = new Set(["vector", "array", "set"]);
const SCALAR_KINDS = new Set(["bool", "string", "duration", "enum"]);

export function requireConstantType(scope: Scope, at: Range, type: Type, role: string): boolean {
  let inner = type.resolved;
  while (inner.elemType && inner.kind !== "optional") inner = inner.elemType.resolved;
  if (inner.bits !== null || SCALAR_KINDS.has(inner.kind)) return true;
  scope.report("invalid-constant-type", at, { role, type: String(inner) });
  return false;
}

/** Reads a parameter of `@next` that takes a value of `type`, and enters it among its owner's annotations. */
export function readTypedParameter(
  context: Context,
  owner: Named,
  argument: ArgumentNode,
  type: Type,
): Value | undefined {
  const { scope } = context;
  const [name, written] = [argument.name!, argument.value];
  if (written?.kind === "type" || written?.kind === "array")
    return scope.report("invalid-parameter-value", written, { name, expected: "a value", found: "a type" });
  const value = written ? checkValue(context, written, type) : convert(scope, argument, true, type);
  if (value) owner.annotations.next![name] = annotationValueOf(value);
  return value;
}

/** Evaluates a value as one of `type`, which has passed `requireConstantType`. */
export function checkValue(context: Context, node: ValueNode, type: Type): Value | undefined {
  const { scope } = context;
  const { kind, decl, keyType, elemType } = type.resolved;
  const { agenda } = scope.unit.world;
  const checkPart = (part: ValueNode, partType: Type): Value | undefined => {
    agenda.depth++;
    const value = checkValue(context, part, partType);
    agenda.depth--;
    return value;
  };

  if (node.kind === "list") {
    if (!LIST_KINDS.has(kind)) return reportMismatch(scope, node, type, "a list");
    const items = node.items.map((item) => checkPart(item, elemType!));
    return createList(scope, { whole: node, parts: node.items }, type, items);
  }
  if (node.kind === "map") {
    if (kind !== "map") return reportMismatch(scope, node, type, "a map");
    const parts = node.entries.map((entry) => entry.key);
    const keys = parts.map((key) => checkPart(key, keyType!));
    const values = node.entries.map((entry) => checkPart(entry.value, elemType!));
    return createMap(scope, { whole: node, parts }, type, keys, values);
  }
  const inEnum = kind === "enum" ? { scope, members: enumSymbolOf(scope, decl as Enum) } : context;
  const operand = evaluate(inEnum, node);
  return operand === undefined ? undefined : convert(scope, node, operand, type);
}

export function convert(scope: Scope, at: Range, operand: Operand, type: Type): Value | undefined {
  const { kind, elemType } = type.resolved;
  if (operand instanceof Value) return convertCollection(scope, at, operand, type);
  if (kind === "enum") return convertToEnum(scope, at, operand, type);
  const exact = plainOf(operand);
  if (elemType) return reportMismatch(scope, at, type, `the ${kindOf(exact)} ${describe(exact)}`);
  return scope.attempt(at, () => toValue(exact, type));
}

function convertCollection(scope: Scope, at: Range, value: Value, type: Type): Value | undefined {
  if (value.type === type) return value;
  const { kind, keyType, elemType } = type.resolved;
  // The parts share one place, so one fault among them is enough to tell.
  let hasFailed = false;
  const convertPart = (part: Value, partType: Type): Value | undefined => {
    const converted = hasFailed ? undefined : convert(scope, at, operandOf(part), partType);
    hasFailed = !converted;
    return converted;
  };
  if (value.items && LIST_KINDS.has(kind)) {
    const items = value.items.map((item) => convertPart(item, elemType!));
    return hasFailed ? undefined : createList(scope, { whole: at }, type, items);
  }
  if (!value.entries || kind !== "map") return reportMismatch(scope, at, type, collectionNoun(value));
  const keys = value.entries.map((entry) => convertPart(entry.key, keyType!));
  const values = value.entries.map((entry) => convertPart(entry.value, elemType!));
  return createMap(scope, { whole: at }, type, keys, values);
}

/** What a checked value is worth in an expression. */
export function operandOf(value: Value): Operand {
  if (value.scalar === null) return value;
  const { kind, decl } = value.type.resolved;
  if (kind !== "enum") return fromScalar(value.scalar, value.type);
  return new Enumerated(fromScalar(value.scalar, (decl as Enum).memberType), decl as Enum, value.member);
}

function reportMismatch(scope: Scope, at: Range, type: Type, found: string): undefined {
  const { kind } = type.resolved;
  const form = kind === "map" ? "{key: value, …}" : LIST_KINDS.has(kind) ? "[a, b, …]" : undefined;
  return scope.report("type-mismatch", at, { expected: String(type), found, hint: form && `write it as \`${form}\`` });
}
