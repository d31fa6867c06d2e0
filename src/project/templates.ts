import { DiagnosticError, Diagnostics } from "../diagnostics";
import { BlockCatalog } from "../generate/blocks";
import { findProjectFile, requireProjectFile } from "./options/find";
import { resolveOptions } from "./options/resolve";
import type { RunSettings } from "./options/settings";
import { optionsForTarget } from "./build/targets";

/** A target's blocks under some settings and the project file, which need not exist unless it is named. */
export async function catalogOf(
  lang: string,
  cwd: string,
  settings: RunSettings,
  project?: string,
): Promise<BlockCatalog> {
  const projectFile = project === undefined ? findProjectFile(cwd) : requireProjectFile(cwd, project);
  const diagnostics = new Diagnostics();
  const options = await resolveOptions({ cwd, projectFile, settings }, diagnostics);
  if (!options) throw new DiagnosticError(diagnostics.list[0]!);
  const catalog = new BlockCatalog({ ...optionsForTarget(options, lang), cwd }, diagnostics);
  const fault = diagnostics.list.find(({ severity }) => severity === "error");
  if (fault) throw new DiagnosticError(fault);
  return catalog;
}
