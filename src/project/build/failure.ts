import { createDiagnostic, DiagnosticError, type Diagnostic } from "../../diagnostics";

/** Whatever was thrown, as something short to show. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof DiagnosticError) return error.diagnostic;
  const { message, stack, syscall } = Object(error) as Partial<NodeJS.ErrnoException>;
  const reason = (process.env.NEXT_STACK ? stack : message) ?? String(error);
  return createDiagnostic(syscall ? "system-error" : "internal-error", undefined, { reason });
}
