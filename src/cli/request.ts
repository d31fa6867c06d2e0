import { Diagnostics, fail } from "../diagnostics";
import type { Project } from "../model";
import {
  failedBuild,
  PROJECT_ENDING,
  requireProjectFile,
  resolveOptions,
  runBuild,
  type BuildResult,
  type Goal,
  type Observer,
  type Options,
  type Request,
} from "../project";
import type { Call, ExitStatus } from "./command";
import { settingsOf } from "./flags";
import { statusOf } from "./status";
import { count, summaryOf } from "./summary";
import { readStandardInput } from "./terminal";

/** Standard input stands as a file of this name in the current folder. */
const STDIN_NAME = "<stdin>";

/** The flags, over the project file: the one named, or else the nearest. */
export function projectRequest({ cwd, flags }: Call, given: string | undefined): Request {
  return { cwd, settings: settingsOf(flags), projectFile: requireProjectFile(cwd, given) };
}

/** The flags with these sources. No sources, or a project file in their place, mean a project. */
export async function requestOf(call: Call, sources: readonly string[] = call.operands): Promise<Request> {
  const projectFile = sources.find((source) => source.endsWith(PROJECT_ENDING));
  if (projectFile !== undefined && sources.length > 1) {
    fail("usage", undefined, { message: `${projectFile} is a project file, and cannot stand beside other sources` });
  }
  if (projectFile !== undefined || sources.length === 0) return projectRequest(call, projectFile);
  const settings = settingsOf(call.flags);
  if (sources.includes("")) fail("usage", undefined, { message: "an empty argument names no source" });
  if (sources.includes("-") && call.flags.has("watch")) {
    fail("usage", undefined, { message: "--watch cannot follow standard input" });
  }
  const piped = sources.includes("-") ? [{ path: STDIN_NAME, text: await readStandardInput() }] : [];
  const files = sources.filter((source) => source !== "-");
  return { cwd: call.cwd, projectFile: undefined, settings: { ...settings, sources: [...files, ...piped] } };
}

function observerOf({ terminal }: Call): Observer {
  return { log: (text) => terminal.log(text), progress: (step) => terminal.progress(step) };
}

/** Nothing if the project file has errors, which are printed. */
export async function optionsOf(call: Call, request: Request): Promise<Options | undefined> {
  const diagnostics = new Diagnostics();
  const options = await resolveOptions(request, diagnostics);
  call.terminal.diagnostics(diagnostics.list);
  return options;
}

/** The checked model of some sources, or of the project. Nothing if there are errors, which are printed. */
export async function checkedProject(
  call: Call,
  sources: readonly string[] = call.operands,
): Promise<{ project: Project; options: Options } | undefined> {
  const options = await optionsOf(call, await requestOf(call, sources));
  if (!options) return undefined;
  const { project, diagnostics } = await runBuild(options, "model", observerOf(call));
  call.terminal.endProgress();
  call.terminal.diagnostics(diagnostics);
  return project && { project, options };
}

/** Runs a build, or with `--watch` one after another, and prints how each went. */
export async function buildAndReport(call: Call, request: Request, wanted: Goal): Promise<ExitStatus> {
  const { terminal, flags } = call;
  const goal = flags.has("t") ? "check" : wanted;
  const show = (result: BuildResult, milliseconds: number): ExitStatus => {
    const took = durationText(milliseconds);
    const ending = flags.has("watch") ? ` (${took}); watching` : result.ok ? ` (${took})` : "";
    terminal.diagnostics(result.diagnostics);
    terminal.summary(result.ok, summaryOf(result, goal, flags.has("check")) + ending);
    return statusOf(result.diagnostics);
  };
  if (flags.has("watch")) {
    const { watchBuilds } = await import("../project/watch/watch");
    watchBuilds(request, goal, observerOf(call), show);
    return 0;
  }
  const start = Date.now();
  const problems = new Diagnostics();
  const options = await resolveOptions(request, problems);
  if (!options) return show(failedBuild(problems, request), 0);
  const last =
    options.projectFile && (goal === "build" || goal === "generate") && (await import("../project/build/last-build"));
  const unchanged = last ? last.unchangedBuild(options, goal) : undefined;
  if (unchanged !== undefined) {
    terminal.summary(true, `${count(unchanged, "file")} up to date (${durationText(Date.now() - start)})`);
    return 0;
  }
  const result = await runBuild(options, goal, observerOf(call));
  if (last) last.keepBuild(options, goal, result, start);
  return show(result, Date.now() - start);
}

function durationText(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
