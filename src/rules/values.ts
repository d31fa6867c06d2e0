import { DiagnosticError, type Report, type Span } from "../diagnostics";
import { Type, Value, type AnnotationValue } from "../model";
import type { TypesRule, Validator } from "./types";

/** One of `VALUE_TYPES`. A member of an enum has the type of its value. */
function typeOf(value: AnnotationValue): string {
  if (value instanceof Type) return "type";
  if (!(value instanceof Value))
    return typeof value === "bigint" ? "int" : typeof value === "boolean" ? "bool" : "string";
  if (value.scalar === null) return value.items ? "list" : "map";
  if (value.type.resolved.kind === "duration") return "duration";
  return typeof value.scalar === "number" ? "float" : typeOf(value.scalar);
}

/** `what` names the value's owner in a message. Says whether the type is allowed. */
export function checkType(
  rule: TypesRule | undefined,
  value: AnnotationValue,
  what: string,
  at: Span,
  report: Report,
): boolean {
  const found = typeOf(value);
  if (!rule || rule.names.includes("any") || rule.names.includes(found)) return true;
  report("type-not-allowed", at, { what, found, allowed: rule.names, rule: rule.pos });
  return false;
}

export function validate(validators: Validator[], subject: unknown, what: string, at: Span, report: Report): void {
  for (const { name, message, pos, run } of validators) {
    try {
      const result = run(subject).trim();
      if (result === "false") report("rule-broken", at, { what, name, message, rule: pos });
      else if (result !== "true") report("validator-not-boolean", pos, { result, subject: at });
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      report("relayed", error.diagnostic.span, error.diagnostic);
    }
  }
}
