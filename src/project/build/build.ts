import { Diagnostics, type Diagnostic } from "../../diagnostics";
import { showPath } from "../../load";
import type { Project } from "../../model";
import { Spool, writeOutputs, type FileOutcome } from "../../output";
import type { Options } from "../options/options";
import { collecting, resolveOptions, type Request } from "../options/resolve";
import { compile } from "./compile";
import { Inputs, Run, type BuildCache, type Observer } from "./run";
import { formatTargets, generateTargets, guardPaths, headOf } from "./targets";

/**
 * How far a run goes: `model` checks the sources, `check` also renders the targets, `generate` also writes them, and
 * `build` also removes what is no longer made.
 */
export type Goal = "model" | "check" | "generate" | "build";

export interface BuildResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Unless the sources have errors. */
  project: Project | undefined;
  files: FileOutcome[];
  inputs: Inputs;
}

/** Reads the project file, if the request has one, and runs the build that it describes. */
export async function runRequest(
  request: Request,
  goal: Goal,
  observer?: Observer,
  cache?: BuildCache,
): Promise<BuildResult> {
  const diagnostics = new Diagnostics();
  const options = await resolveOptions(request, diagnostics);
  return options ? runBuild(options, goal, observer, cache) : failedBuild(diagnostics, request);
}

/** The result of a request whose project file has errors. */
export function failedBuild(diagnostics: Diagnostics, request: Request): BuildResult {
  const inputs = new Inputs();
  inputs.add(request.projectFile!);
  return { ok: false, diagnostics: diagnostics.list, project: undefined, files: [], inputs };
}

export async function runBuild(
  options: Options,
  goal: Goal,
  observer: Observer = {},
  cache?: BuildCache,
): Promise<BuildResult> {
  const run = new Run(options, options.check || goal === "model" || goal === "check", observer, cache);
  const project = await collecting(run.diagnostics, () => compile(run));
  const spool = new Spool();
  const files =
    project &&
    goal !== "model" &&
    (await collecting(run.diagnostics, () => emit(run, project, goal, spool).finally(() => spool.close())));
  return { ok: !run.failed, diagnostics: run.diagnosticsForUser(), project, files: files || [], inputs: run.inputs };
}

async function emit(run: Run, project: Project, goal: Goal, spool: Spool): Promise<FileOutcome[]> {
  const { cwd, force, perm, check, projectFile, depfile, stamp } = run.options;
  // A cache keeps the files for the next build.
  const generated = await generateTargets(run, project, run.cache ? {} : { hold: (file) => spool.hold(file) });
  if (run.failed) return [];
  if (goal === "check") {
    guardPaths(run, generated);
    return [];
  }
  if (generated.length === 0) run.report("no-output", undefined, {});
  const forBuildTool = (depfile ?? stamp) === undefined ? undefined : await import("./depfile");
  forBuildTool?.guardDepfile(run, generated);
  const targets = await formatTargets(run, generated);
  if (run.failed) return [];

  run.step(check ? "comparing files" : "writing files");
  const [inputs, head, prune] = [run.inputs.files, headOf(run.options), goal === "build"];
  const writing = { cwd, inputs, head, force, perm, check, projectFile, prune };
  const files = await writeOutputs(targets, writing, run.diagnostics, run.cache?.output);
  if (check || run.failed) return files;
  if (run.options.verbose >= 2) for (const { status, path } of files) run.log(2, `${status} ${showPath(cwd, path)}`);
  if (forBuildTool) await collecting(run.diagnostics, () => forBuildTool.writeDepfile(run, files));
  return files;
}
