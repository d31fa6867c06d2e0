import { describe, kindOf, toScalar, type Exact } from "../../constant";
import { Value, type Enum, type EnumMember, type Type } from "../../model";
import type { Range } from "../../syntax";
import { enumSymbolOf } from "../resolve/lookup";
import type { Scope } from "../state/scope";
import { Enumerated } from "../state/symbols";
import { plainOf } from "./operands";

/** A value of an enum type is a member, a plain value that a member has, or any mix of the bits of `@flags`. */
export function convertToEnum(scope: Scope, at: Range, operand: Exact | Enumerated, type: Type): Value | undefined {
  const decl = type.resolved.decl as Enum;
  const symbol = enumSymbolOf(scope, decl);
  if (!symbol || !scope.get(symbol.complete)) return undefined;
  const mismatch = (found: string, hint: string): undefined =>
    scope.report("type-mismatch", at, { expected: String(type), found, hint });
  const example = `name a member, such as \`${decl.name}.${decl.members[0]}\``;

  if (operand instanceof Enumerated && operand.owner !== decl) {
    return mismatch(`one of \`${operand.owner.fullName}\``, example);
  }
  const exact = plainOf(operand);
  const member = (operand instanceof Enumerated && operand.member) || memberWith(scope, at, decl, exact);
  if (member) return new Value(type, member.value.scalar, { member });
  if (member === undefined) return undefined;
  if (decl.flags && typeof exact === "bigint" && (exact & ~allBits(decl)) === 0n) return new Value(type, exact);

  const isMix = operand instanceof Enumerated && !decl.flags;
  const hint = isMix ? "only the members of a `@flags` enum can be combined" : example;
  return mismatch(`the ${kindOf(exact)} ${describe(exact)}, which no member has`, hint);
}

/** Null if there is none, and undefined after a report. */
function memberWith(scope: Scope, at: Range, decl: Enum, exact: Exact): EnumMember | null | undefined {
  const isRounded = decl.memberType.isFloat && ["integer", "float"].includes(kindOf(exact));
  const scalar = isRounded ? scope.attempt(at, () => toScalar(exact, decl.memberType)) : exact;
  return scalar === undefined ? undefined : (decl.members.find((member) => member.value.scalar === scalar) ?? null);
}

function allBits(decl: Enum): bigint {
  return decl.members.reduce((bits, member) => bits | (member.value.scalar as bigint), 0n);
}
