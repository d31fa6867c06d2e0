import { fromScalar, kindOf, toScalar, type Exact } from "../constant";
import { EnumMember, renumber } from "../model";
import type { ValueNode } from "../syntax";
import { evaluateExact } from "./evaluate";
import { Lazy } from "./lazy";
import { checkUniqueNames } from "./rules/unique-names";
import { nameRange } from "./scope";
import { LOST, type EnumSymbol, type MemberSymbol } from "./symbols";
import { invalidValue } from "./values";

/** Where a member without an expression gets its value from. */
interface Run {
  /** The last member with an expression. */
  anchor: MemberSymbol | undefined;
  previous: MemberSymbol | undefined;
  /** The count of members since the anchor, or since the start. */
  steps: number;
}

export function declareMembers(owner: EnumSymbol): MemberSymbol[] {
  const { node, scope } = owner;
  let anchor: MemberSymbol | undefined;
  let previous: MemberSymbol | undefined;
  const members = node.members.map((memberNode, index) => {
    const decl = new EnumMember(memberNode.name, scope.file, memberNode.nameStart);
    decl.decl = owner.decl;
    decl.index = index;
    decl.value = invalidValue();
    const member = { kind: "member", decl, node: memberNode, scope, owner } as MemberSymbol;
    if (memberNode.value) anchor = member;
    const run = { anchor, previous, steps: index - (anchor?.decl.index ?? 0) };
    member.value = new Lazy(member, () => evaluateMember(member, run));
    owner.decl.members.push(decl);
    if (!owner.members.has(decl.name)) owner.members.set(decl.name, member);
    return (previous = member);
  });
  renumber(owner.decl.members);
  if (owner.members.size < members.length) checkUniqueNames(owner.decl.members, scope.unit.report);
  for (const name of node.lost.flatMap((gap) => gap.names)) {
    if (!owner.members.has(name)) owner.members.set(name, LOST);
  }
  return members;
}

function evaluateMember(member: MemberSymbol, run: Run): Exact | undefined {
  const { node, scope, owner } = member;
  const backing = scope.get(owner.backing);
  if (backing?.kind === "string" && !node.value) return node.name;
  if (backing === undefined && !node.value) return undefined;
  const exact = node.value ? evaluateIn(member, node.value, 0) : continueRun(member, run);
  if (exact === undefined || !backing) return exact;
  return scope.attempt(node.value ?? nameRange(node), () => fromScalar(toScalar(exact, backing), backing));
}

function evaluateIn({ scope, owner, node }: MemberSymbol, expression: ValueNode, iota: number): Exact | undefined {
  return evaluateExact({ scope, members: owner, self: node.name, iota: BigInt(iota) }, expression);
}

function continueRun(member: MemberSymbol, { anchor, previous, steps }: Run): Exact | undefined {
  const { node, scope, owner } = member;
  // After a syntax error, it is not known how many members went before.
  if (owner.node.lost.some((gap) => gap.start < node.start && gap.start >= (anchor?.node.start ?? 0))) return undefined;
  if (!previous) return 0n;
  const start = anchor && scope.get(anchor.value);
  if (anchor && start === undefined) return undefined;
  const expression = anchor?.node.value;
  const repeats = expression && holdsIota(expression);
  if (!repeats && start !== undefined && typeof start !== "bigint") {
    // A bool or a duration is itself the fault.
    if (kindOf(start) !== "string" && kindOf(start) !== "float") return undefined;
    return scope.report("missing-enum-value", nameRange(node), { name: node.name, kind: kindOf(start) });
  }
  // A run that has left its type once is one fault.
  if (scope.get(previous.value) === undefined) return undefined;
  return repeats ? evaluateIn(anchor, expression, steps) : ((start as bigint | undefined) ?? 0n) + BigInt(steps);
}

function holdsIota(node: ValueNode): boolean {
  switch (node.kind) {
    case "paren":
      return holdsIota(node.inner);
    case "unary":
      return holdsIota(node.operand);
    case "binary":
      return holdsIota(node.first) || node.rest.some((step) => holdsIota(step.operand));
    case "call":
      return node.args.some(holdsIota);
    default:
      return node.kind === "iota";
  }
}
