import { dirname } from "node:path";
import { DiagnosticError, type Diagnostics } from "../../diagnostics";
import { readSource, showPath } from "../../load";
import { defaultOptions, withSettings, type Options } from "./options";
import type { RunSettings } from "./settings";

/** What a front end was asked for. */
export interface Request {
  cwd: string;
  /** Absolute. */
  projectFile: string | undefined;
  /** They add to the project file or override it. Their paths are relative to `cwd`. */
  settings: RunSettings;
}

/** Nothing if the project file has errors. */
export async function resolveOptions(request: Request, diagnostics: Diagnostics): Promise<Options | undefined> {
  const { cwd, projectFile, settings } = request;
  if (projectFile === undefined) return withSettings(defaultOptions(cwd), settings, cwd);
  const errorsBefore = diagnostics.errorCount;
  const source = readSource(projectFile, cwd, diagnostics.report);
  const { parseProjectFile } = await import("./project-file");
  const stored = source && (await collecting(diagnostics, () => parseProjectFile(source, diagnostics.report)));
  if (!stored || diagnostics.errorCount > errorsBefore) return undefined;
  const root = dirname(projectFile);
  const options = withSettings(
    withSettings({ ...defaultOptions(cwd), root, projectFile }, stored, root),
    settings,
    cwd,
  );
  if (options.sources.length > 0) return options;
  diagnostics.report("project-without-sources", undefined, { path: showPath(cwd, projectFile) });
  return undefined;
}

/** Runs work that may end in `fail`, which then only adds its diagnostic. */
export async function collecting<T>(diagnostics: Diagnostics, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    diagnostics.add(error.diagnostic);
    return undefined;
  }
}
