import { describe, Fraction } from "../../constant";
import { forEachTypeIn, type ContainerKind, type Type, type TypeKind, type TypeParts } from "../../model";
import type { ArrayTypeNode, NamedTypeNode, Range, TypeNode } from "../../syntax";
import { CONTAINERS, INVALID, isBuiltinType, primitiveNamed, VOID } from "../state/builtins";
import { MAX_ARRAY_LENGTH } from "../state/limits";
import type { Context, Scope } from "../state/scope";
import { isTypeSymbol, LOST, NOUNS, placeOf, type NameSymbol } from "../state/symbols";
import { exceededLimit } from "../state/type-table";
import { lookUp } from "./lookup";
import { resolvePath } from "./paths";

/** `INVALID` if the type, or any part of it, has a fault. It may start with so many `levels` of optional. */
export function resolveType(context: Context, node: TypeNode, levels = 1): Type {
  const { scope } = context;
  const isPlain = node.kind === "type" && node.args.length === 0 && !context.typeParams;
  const known = isPlain && scope.typesByName.get(node.path);
  if (known) return known;

  const { agenda } = scope.unit.world;
  agenda.depth++;
  const type = (node.kind === "array" ? resolveArray(context, node) : resolveNamed(context, node, levels)) ?? INVALID;
  agenda.depth--;
  // Each use of a declaration is a reference to record.
  const mayRepeat = !scope.references || (node.kind === "type" && !scope.references.has(node.start));
  if (isPlain && type !== INVALID && mayRepeat && !node.path.includes(".")) scope.typesByName.set(node.path, type);
  return type;
}

function resolveNamed(context: Context, node: NamedTypeNode, levels: number): Type | undefined {
  const { scope } = context;
  const lookup = lookUp(context, node.path);
  const isBuiltin = !namesType(lookup.symbol) && isBuiltinType(node.path);
  const takesVoid = isBuiltin && node.path === "result";
  const args = node.args.map((arg) => (takesVoid && isVoid(context, arg) ? VOID : resolveType(context, arg)));
  if (isBuiltin) return resolveBuiltin(scope, node, args, levels);
  if (isVoid(context, node)) return scope.report("misplaced-void", node, {});

  const symbol = resolvePath(context, node, "type", lookup);
  const type = symbol && typeOfSymbol(scope, symbol, node);
  if (!type) return undefined;
  const params = symbol.kind === "struct" || symbol.kind === "union" ? symbol.decl.typeParams : [];
  if (args.length !== params.length) {
    const details = { name: node.path, params: params.map(String), given: args.length, pos: placeOf(symbol) };
    return scope.report("type-argument-count", node, details);
  }
  return args.length === 0 ? type : compose(scope, node, type.kind, { decl: type.decl, args });
}

function namesType(symbol: NameSymbol | undefined): boolean {
  return symbol !== undefined && (symbol === LOST || isTypeSymbol(symbol));
}

function isVoid(context: Context, node: TypeNode): boolean {
  return (
    node.kind === "type" && node.path === "void" && node.args.length === 0 && !namesType(lookUp(context, "void").symbol)
  );
}

function typeOfSymbol(scope: Scope, symbol: NameSymbol, node: NamedTypeNode): Type | undefined {
  switch (symbol.kind) {
    case "alias": {
      const type = scope.get(symbol.type);
      if (!type || !symbol.inline) return type;
      forEachTypeIn(type, ({ decl }) => decl && scope.dependOn(decl.file, node));
      return scope.unit.types.instantiate(type, []);
    }
    case "enum":
    case "struct":
    case "union":
    case "interface":
    case "param":
      return symbol.decl.type;
    default:
      return scope.report("not-a-type", node, { name: node.path, noun: NOUNS[symbol.kind], pos: placeOf(symbol) });
  }
}

function resolveBuiltin(scope: Scope, node: NamedTypeNode, args: Type[], levels: number): Type | undefined {
  const name = node.path;
  const count = CONTAINERS.get(name) ?? 0;
  if (args.length !== count || name === "array") {
    const params = name === "map" ? ["K", "V"] : ["T", name === "result" ? "E" : "N"].slice(0, count);
    return scope.report("type-argument-count", node, { name, params, given: args.length, pos: undefined });
  }
  const [first, second] = args;
  if (!first) return primitiveNamed(name);
  if (name === "optional") return optionalOf(scope, node, first, levels);
  if (name === "result") return compose(scope, node, name, { args });
  if (name !== "vector" && !isKeyType(first)) {
    const details = { type: String(first), container: name, isParam: first.kind === "param" };
    return scope.report("invalid-key-type", node.args[0]!, details);
  }
  return compose(
    scope,
    node,
    name as ContainerKind,
    second ? { keyType: first, elemType: second } : { elemType: first },
  );
}

export function optionalOf(scope: Scope, at: Range, elemType: Type, levels: number): Type | undefined {
  const inner = elemType.resolved;
  if (inner.kind === "optional" && (levels === 1 || inner.elemType!.resolved.kind === "optional"))
    return scope.report("nested-optional", at, { type: String(elemType) });
  return compose(scope, at, "optional", { elemType });
}

function isKeyType(type: Type): boolean {
  const { kind, isInteger } = type.resolved;
  return type === INVALID || isInteger || kind === "bool" || kind === "string" || kind === "enum";
}

function resolveArray(context: Context, node: ArrayTypeNode): Type | undefined {
  const { scope } = context;
  const elemType = resolveType(context, node.element);
  const value = scope.unit.world.evaluator.evaluateExact(context, node.length);
  if (value === undefined) return undefined;
  const length = value instanceof Fraction && value.isWhole ? value.numerator : value;
  if (typeof length !== "bigint" || length < 1 || length > MAX_ARRAY_LENGTH) {
    return scope.report("invalid-array-length", node.length, { length: describe(value), limit: MAX_ARRAY_LENGTH });
  }
  return compose(scope, node, "array", { elemType, n: Number(length) });
}

function compose(scope: Scope, at: Range, kind: TypeKind, parts: TypeParts): Type | undefined {
  if (parts.elemType === INVALID || parts.keyType === INVALID || parts.args?.includes(INVALID)) return undefined;
  const type = scope.unit.types.get(kind, parts);
  const limit = exceededLimit(type);
  return limit ? scope.report("type-too-large", at, { limit }) : type;
}
