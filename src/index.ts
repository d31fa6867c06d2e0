import { resolve } from "node:path";
import { DiagnosticError, diagnosticToJson, type DiagnosticJson } from "./diagnostics";
import type { Project } from "./model";
import type { FileOutcome } from "./output/outcome";
import { requireProjectFile, runRequest, type Goal } from "./project";
import type { RunSettings } from "./project/settings";

export { modelToJson } from "./model";
export { version } from "./project/version";
export type { Alias, Const, Decl, Enum, EnumMember, Field, File, Interface, Method, Package } from "./model";
export type { ModelJson } from "./model/json-types";
export type { Parameter, Project, Struct, Type, Union, Value, Variant } from "./model";
export type { DiagnosticJson as Diagnostic, FileOutcome };

/** The keys of a project file, and what only a call can say. Paths are relative to `cwd`. */
export interface Options extends RunSettings {
  /** By default the current folder. */
  cwd?: string;
  /** A project file or its folder, which the other options add to. Without it and `sources`, the nearest one. */
  project?: string;
  /** Gets the lines that `verbose` lets through. */
  log?: (text: string) => void;
}

export interface Result {
  /** Whether there is no error. */
  ok: boolean;
  diagnostics: DiagnosticJson[];
  /** Unless the schemas have errors. */
  model: Project | undefined;
  files: FileOutcome[];
}

/** As `next check`: writes nothing. */
export function check(options: Options = {}): Promise<Result> {
  return run("check", options);
}

/** As `next [flags] SOURCE...`: writes the targets, and removes nothing. */
export function generate(options: Options = {}): Promise<Result> {
  return run("generate", options);
}

/** As `next build`: writes a project's targets, and removes what it no longer makes. */
export function build(options: Options = {}): Promise<Result> {
  return run("build", options);
}

async function run(goal: Goal, { cwd: folder = ".", project, log, ...settings }: Options): Promise<Result> {
  try {
    const cwd = resolve(folder);
    const needsProject = goal === "build" || project !== undefined || !settings.sources?.length;
    const projectFile = needsProject ? requireProjectFile(cwd, project) : undefined;
    const { ok, diagnostics, project: model, files } = await runRequest({ cwd, projectFile, settings }, goal, { log });
    return { ok, diagnostics: diagnostics.map(diagnosticToJson), model, files };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return { ok: false, diagnostics: [diagnosticToJson(error.diagnostic)], model: undefined, files: [] };
  }
}
