import { Field, renumber, Variant, type Named, type Type } from "../../model";
import type { FieldNode, ParameterNode } from "../../syntax";
import { optionalOf, resolveType } from "../resolve/types";
import { checkDelta } from "../rules/delta";
import { assignNumbers, checkOpenStruct } from "../rules/numbers";
import { checkUniqueJsonNames, checkUniqueNames } from "../rules/unique-names";
import { checkVariableLength } from "../rules/variable-length";
import { INVALID, RESERVED_NAMES } from "../state/builtins";
import { MAX_FIELD_NUMBER, MAX_OPEN_FIELD_NUMBER } from "../state/limits";
import { nameRange, type Context } from "../state/scope";
import type { ParamSymbol, StructSymbol, UnionSymbol } from "../state/symbols";
import { describeNamed } from "./annotations";
import { defineBounds } from "./bounds";
import { defineDefault, zeroOf } from "./defaults";
import { defineReserved } from "./reserved";

export function defineStruct(symbol: StructSymbol): void {
  const { decl, node, scope } = symbol;
  const { fields: nodes } = node;
  const { report } = scope.unit;
  const context = defineHead(symbol);
  // A tuple's JSON has no way to leave a field out.
  const levels = decl.shape === "tuple" ? 1 : 2;
  let hasSettings = decl.annotations.next !== undefined;
  for (const fieldNode of nodes) {
    const field = new Field(fieldNode.name, scope.file, fieldNode.nameStart);
    field.decl = decl;
    describeNamed(context, field, fieldNode, "struct.field");
    field.type = resolveMemberType(context, field, fieldNode, levels);
    if (field.annotations.next && field.type !== INVALID) {
      defineDefault(context, field, fieldNode);
      defineBounds(context, field, field.type, fieldNode.annotations);
      checkVariableLength(scope, field, fieldNode);
      hasSettings = true;
    }
    if (decl.annotations.next?.zero_defaults === true && field.annotations.next?.required !== true)
      field.default ??= zeroOf(scope, field.type);
    decl.fields.push(field);
  }
  renumber(decl.fields);
  checkUniqueNames(decl.fields, report);
  checkUniqueJsonNames(decl.fields, report);
  if (decl.open) checkOpenStruct(symbol);
  // A syntax error may have taken the `@open` with it.
  const mayBeOpen = decl.open || scope.part.node.lost.length > 0;
  assignNumbers(scope, decl.fields, nodes, "field", mayBeOpen ? MAX_OPEN_FIELD_NUMBER : MAX_FIELD_NUMBER);
  defineReserved(symbol);
  if (hasSettings) checkDelta(symbol);
}

export function defineUnion(symbol: UnionSymbol): void {
  const { decl, node, scope } = symbol;
  const context = defineHead(symbol);
  if (node.variants.length === 0 && node.lost.length === 0) {
    scope.report("empty-declaration", nameRange(node), { kind: "union", name: decl.name, part: "variant" });
  }
  for (const variantNode of node.variants) {
    const variant = new Variant(variantNode.name, scope.file, variantNode.nameStart);
    variant.decl = decl;
    describeNamed(context, variant, variantNode, "union.variant");
    variant.type = variantNode.type && resolveType(context, variantNode.type);
    decl.variants.push(variant);
  }
  renumber(decl.variants);
  checkUniqueNames(decl.variants, scope.unit.report);
  checkUniqueJsonNames(decl.variants, scope.unit.report);
  assignNumbers(scope, decl.variants, node.variants, "variant", MAX_FIELD_NUMBER);
  defineReserved(symbol);
}

/** Gives the context of the members. */
function defineHead(symbol: StructSymbol | UnionSymbol): Context {
  const { decl, scope } = symbol;
  decl.open = decl.annotations.next?.open === true;
  for (const param of decl.typeParams) {
    if (RESERVED_NAMES.has(param.name)) scope.unit.report("reserved-name", param, { name: param.name });
    scope.record(param.pos.start, param.pos.end, param, true);
  }
  checkUniqueNames(decl.typeParams, scope.unit.report);
  return genericContext(symbol);
}

export function genericContext({ decl, scope }: StructSymbol | UnionSymbol): Context {
  if (decl.typeParams.length === 0) return scope;
  const params = decl.typeParams.filter((param) => !RESERVED_NAMES.has(param.name));
  return {
    scope,
    typeParams: new Map<string, ParamSymbol>(params.map((param) => [param.name, { kind: "param", decl: param }])),
  };
}

/** The type of a field or parameter, which `@optional` wraps. */
export function resolveMemberType(context: Context, member: Named, node: FieldNode | ParameterNode, levels = 1): Type {
  const type = resolveType(context, node.type, levels);
  if (member.annotations.next?.optional !== true) return type;
  return optionalOf(context.scope, node.type, type, levels) ?? INVALID;
}
