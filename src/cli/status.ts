import type { Diagnostic } from "../diagnostics";
import type { ExitStatus } from "./command";

const WRONG_USAGE = new Set([
  "usage",
  "unknown-flag",
  "bad-flag-value",
  "unknown-command",
  "unknown-target",
  "no-project",
  "several-projects",
]);

export function statusOf(diagnostics: readonly Diagnostic[]): ExitStatus {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return errors.some(({ code }) => WRONG_USAGE.has(code)) ? 2 : errors.length > 0 ? 1 : 0;
}
