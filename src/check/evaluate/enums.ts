import { describe, kindOf, naturalIntegerType, naturalType, toValue, type Exact } from "../../constant";
import { primitiveType, type EnumMember, type Scalar, type Type } from "../../model";
import { resolveType } from "../resolve/types";
import { INVALID } from "../state/builtins";
import { nameRange } from "../state/scope";
import type { EnumSymbol, MemberSymbol } from "../state/symbols";
import { asTypeNode, findParameter, isSwitchedOn } from "./annotation-values";

interface Evaluated {
  member: MemberSymbol;
  exact: Exact;
}

export function resolveBacking({ node, scope }: EnumSymbol): Type | null | undefined {
  const argument = findParameter(node.annotations, "type");
  const annotated = argument?.value ? asTypeNode(argument.value) : undefined;
  if (argument && !annotated) return undefined;
  const [first, second] = [node.type, annotated].flatMap((at) => (at ? { at, type: resolveType(scope, at) } : []));
  if (!first) return null;
  if (first.type === INVALID || second?.type === INVALID) return undefined;
  const type = first.type.resolved;
  if (type.bits === null && type.kind !== "string") {
    return scope.report("invalid-backing-type", first.at, { type: String(first.type) });
  }
  if (second && second.type.resolved !== type) {
    return scope.report("duplicate-parameter", second.at, { name: "type", first: scope.span(first.at) });
  }
  return type;
}

export function completeEnum(symbol: EnumSymbol): true | undefined {
  const { decl, node, scope, declared: members } = symbol;
  const backing = scope.get(symbol.backing);
  decl.backed = backing !== null;
  decl.flags = isSwitchedOn(scope, node.annotations, "flags");
  if (members.length === 0 && node.lost.length === 0) {
    scope.report("empty-declaration", nameRange(node), { kind: "enum", name: decl.name, part: "member" });
  }
  const evaluated: Evaluated[] = [];
  for (const member of members) {
    const exact = scope.get(member.value);
    if (exact !== undefined) evaluated.push({ member, exact });
  }
  const sound = backing || evaluated.every(({ exact }) => typeof exact === "bigint") ? evaluated : ofOneKind(evaluated);
  const memberType = backing ?? (sound.length > 0 ? inferMemberType(sound) : undefined);
  if (!memberType) return undefined;
  decl.memberType = memberType;
  return assignValues(sound, memberType) === members.length && members.length > 0 ? true : undefined;
}

/** Reports and leaves out the members that are neither numbers nor strings, or are not what the first is. */
function ofOneKind(evaluated: Evaluated[]): Evaluated[] {
  const family = (exact: Exact): string => (kindOf(exact) === "integer" ? "float" : kindOf(exact));
  const isAllowed = ({ exact }: Evaluated): boolean => family(exact) === "float" || family(exact) === "string";
  const first = evaluated.find((each) => each.member.node.value && isAllowed(each));
  let hasMixed = false;
  return evaluated.filter((each) => {
    const { node, scope } = each.member;
    if (isAllowed(each) && (!first || family(each.exact) === family(first.exact))) return true;
    const found = `the ${kindOf(each.exact)} ${describe(each.exact)}`;
    if (!isAllowed(each)) {
      if (node.value) scope.report("invalid-enum-value", node.value, { found });
    } else if (!node.value) {
      if (!hasMixed) scope.report("missing-enum-value", nameRange(node), { name: node.name, kind: "string" });
    } else {
      scope.report("mixed-enum", node.value, { found, kind: kindOf(first!.exact), first: first!.member.decl.pos });
      hasMixed = true;
    }
    return false;
  });
}

function inferMemberType(evaluated: Evaluated[]): Type {
  if (typeof evaluated[0]!.exact === "string") return primitiveType("string");
  if (evaluated.some(({ exact }) => typeof exact !== "bigint")) {
    return primitiveType(evaluated.every(({ exact }) => fitsFloat32(exact)) ? "float32" : "float64");
  }
  let [least, greatest] = [0n, 0n];
  for (const { exact } of evaluated as { exact: bigint }[]) {
    if (exact < least) least = exact;
    if (exact > greatest) greatest = exact;
  }
  return naturalIntegerType(least, greatest) ?? primitiveType(least < 0n ? "int64" : "uint64");
}

function fitsFloat32(exact: Exact): boolean {
  if (typeof exact !== "bigint") return naturalType(exact).kind === "float32";
  const rounded = Math.fround(Number(exact));
  return Number.isFinite(rounded) && BigInt(rounded) === exact;
}

/** Gives the count of members that have their value. */
function assignValues(evaluated: Evaluated[], memberType: Type): number {
  const firstWith = new Map<Scalar | null, EnumMember>();
  let count = 0;
  let previousFailed = false;
  for (const { member, exact } of evaluated) {
    const { decl, node, scope } = member;
    if (previousFailed && !node.value) continue;
    const value = scope.attempt(node.value ?? nameRange(node), () => toValue(exact, memberType));
    previousFailed = !value;
    if (!value) continue;
    decl.value = value;
    decl.aliasOf = firstWith.get(value.scalar) ?? null;
    if (!decl.aliasOf) firstWith.set(value.scalar, decl);
    count++;
  }
  return count;
}
