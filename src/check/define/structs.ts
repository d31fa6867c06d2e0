import { Field, renumber, Variant, type Named, type Type } from "../../model";
import type { FieldNode, ParameterNode } from "../../syntax";
import { annotationValueOf, findParameter } from "../evaluate/annotation-values";
import { checkValue, convert, requireConstantType } from "../evaluate/values";
import { optionalOf, resolveType } from "../resolve/types";
import { assignNumbers } from "../rules/numbers";
import { checkUniqueJsonNames, checkUniqueNames } from "../rules/unique-names";
import { checkVariableLength } from "../rules/variable-length";
import { INVALID, RESERVED_NAMES } from "../state/builtins";
import { nameRange, type Context } from "../state/scope";
import type { ParamSymbol, StructSymbol, UnionSymbol } from "../state/symbols";
import { describeNamed } from "./annotations";

export function defineStruct(symbol: StructSymbol): void {
  const { decl, node, scope } = symbol;
  const { report } = scope.unit;
  const context = structContext(symbol);
  for (const param of decl.typeParams) {
    if (RESERVED_NAMES.has(param.name)) report("reserved-name", param, { name: param.name });
    scope.record(param.pos.start, param.pos.end, param, true);
  }
  checkUniqueNames(decl.typeParams, report);

  for (const fieldNode of node.fields) {
    const field = new Field(fieldNode.name, scope.file, fieldNode.nameStart);
    field.decl = decl;
    describeNamed(context, field, fieldNode, "struct.field");
    field.type = resolveMemberType(context, field, fieldNode);
    if (field.annotations.next && field.type !== INVALID) {
      defineDefault(context, field, fieldNode);
      checkVariableLength(scope, field, fieldNode);
    }
    decl.fields.push(field);
  }
  renumber(decl.fields);
  checkUniqueNames(decl.fields, report);
  checkUniqueJsonNames(decl.fields, report);
  assignNumbers(scope, decl.fields, node.fields, "field");
}

export function structContext({ decl, scope }: StructSymbol): Context {
  if (decl.typeParams.length === 0) return scope;
  const params = decl.typeParams.filter((param) => !RESERVED_NAMES.has(param.name));
  return {
    scope,
    typeParams: new Map<string, ParamSymbol>(params.map((param) => [param.name, { kind: "param", decl: param }])),
  };
}

/** The type of a field or parameter, which `@optional` wraps. */
export function resolveMemberType(context: Context, member: Named, node: FieldNode | ParameterNode): Type {
  const type = resolveType(context, node.type);
  return member.annotations.next?.optional === true ? (optionalOf(context.scope, node.type, type) ?? INVALID) : type;
}

function defineDefault(context: Context, field: Field, node: FieldNode): void {
  const { scope } = context;
  const argument = findParameter(node.annotations, "default");
  const type = field.optional ? field.type.resolved.elemType! : field.type;
  if (!argument || !requireConstantType(scope, argument, type, "default")) return;
  const written = argument.value;
  if (written?.kind === "type" || written?.kind === "array") {
    return scope.report("invalid-parameter-value", written, { name: "default", expected: "a value", found: "a type" });
  }
  const value = written ? checkValue(context, written, type) : convert(scope, argument, true, type);
  if (!value) return;
  field.default = value;
  field.annotations.next!.default = annotationValueOf(value);
}

export function defineUnion({ decl, node, scope }: UnionSymbol): void {
  decl.open = decl.annotations.next?.open === true;
  if (node.variants.length === 0 && node.lost.length === 0) {
    scope.report("empty-declaration", nameRange(node), { kind: "union", name: decl.name, part: "variant" });
  }
  for (const variantNode of node.variants) {
    const variant = new Variant(variantNode.name, scope.file, variantNode.nameStart);
    variant.decl = decl;
    describeNamed(scope, variant, variantNode, "union.variant");
    variant.type = variantNode.type && resolveType(scope, variantNode.type);
    decl.variants.push(variant);
  }
  renumber(decl.variants);
  checkUniqueNames(decl.variants, scope.unit.report);
  checkUniqueJsonNames(decl.variants, scope.unit.report);
  assignNumbers(scope, decl.variants, node.variants, "variant");
}
