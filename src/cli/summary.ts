import type { Diagnostic } from "../diagnostics";
import type { BuildResult, Goal } from "../project";

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function counts(diagnostics: Diagnostic[], severity: Diagnostic["severity"]): string[] {
  const number = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  return number > 0 ? [count(number, severity)] : [];
}

export function summaryOf(result: BuildResult, goal: Goal, comparing: boolean): string {
  const { ok, diagnostics, project, files } = result;
  const problems = [...counts(diagnostics, "error"), ...counts(diagnostics, "warning")];
  const having = (status: string): number => files.filter((file) => file.status === status).length;
  const [written, removed, unchanged] = [having("written"), having("removed"), having("unchanged") + having("kept")];
  if (comparing && written + removed > 0) {
    return `${count(written + removed, "file")} not up to date; run this without --check to mend that`;
  }
  if (!ok) return problems.join(", ");
  if (goal === "check" || goal === "model") {
    const sources = new Set(project?.files.map((file) => file.path));
    return [`checked ${count(sources.size, "file")}`, "no errors", ...problems].join(", ");
  }
  if (written + removed === 0) return [`${count(unchanged, "file")} up to date`, ...problems].join(", ");
  const rest = [...(unchanged > 0 ? [`${unchanged} unchanged`] : []), ...(removed > 0 ? [`${removed} removed`] : [])];
  return [`wrote ${count(written, "file")}`, ...rest, ...problems].join(", ");
}
