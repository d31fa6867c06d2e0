import { checkProject } from "../../../src/check";
import { Diagnostics, formatDiagnostic } from "../../../src/diagnostics";
import { loadSources } from "../../../src/load";
import { workspace } from "../../support/workspace";

export function modelOf(files: Record<string, string>) {
  const diagnostics = new Diagnostics();
  const loaded = loadSources({ sources: ["."], cwd: workspace(files) }, diagnostics.report);
  const project = checkProject(loaded, { env: {} }, diagnostics.report);
  if (diagnostics.errorCount > 0) throw new Error(diagnostics.list.map((one) => formatDiagnostic(one)).join("\n"));
  return project;
}
