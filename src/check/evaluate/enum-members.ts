import { fromScalar, kindOf, toScalar, type Exact } from "../../constant";
import type { ValueNode } from "../../syntax";
import { Lazy } from "../state/lazy";
import { nameRange } from "../state/scope";
import type { EnumSymbol, MemberSymbol } from "../state/symbols";
import { evaluateExact } from "./expressions";

export function deferMembers({ declared }: EnumSymbol): void {
  let anchor: MemberSymbol | undefined;
  for (const member of declared) {
    member.anchor = anchor = member.node.value ? member : anchor;
    member.value = new Lazy(member, evaluateMember);
  }
}

function evaluateMember(member: MemberSymbol): Exact | undefined {
  const { node, scope, owner } = member;
  const backing = scope.get(owner.backing);
  if (backing?.kind === "string" && !node.value) return node.name;
  if (backing === undefined && !node.value) return undefined;
  const exact = node.value ? evaluateIn(member, node.value, 0) : continueRun(member);
  if (exact === undefined || !backing) return exact;
  return scope.attempt(node.value ?? nameRange(node), () => fromScalar(toScalar(exact, backing), backing));
}

function evaluateIn({ scope, owner, node }: MemberSymbol, expression: ValueNode, iota: number): Exact | undefined {
  return evaluateExact({ scope, members: owner, self: node.name, iota: BigInt(iota) }, expression);
}

function continueRun({ decl, node, scope, owner, anchor }: MemberSymbol): Exact | undefined {
  const previous = owner.declared[decl.index - 1];
  const steps = decl.index - (anchor?.decl.index ?? 0);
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
