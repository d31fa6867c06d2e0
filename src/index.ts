import { resolve } from "node:path";
import type { ChangeJson, Level } from "./compat/change";
import { DiagnosticError, diagnosticToJson, type DiagnosticJson } from "./diagnostics";
import { builtinTargets } from "./generate";
import type { Project } from "./model";
import type { FileOutcome } from "./output/outcome";
import { requireProjectFile, runRequest, type Goal } from "./project";
import type { RunSettings } from "./project/options/settings";
import { catalogOf } from "./project/templates";
import type { Transcoder } from "./project/transcode";

export { modelToJson } from "./model";
export { version } from "./project/version";
export type { Alias, Const, Decl, Enum, EnumMember, Field, File, Interface, Method, Package } from "./model";
export type { ModelJson } from "./model/json-types";
export type { Parameter, Project, Struct, Type, Union, Value, Variant } from "./model";
export type { ChangeJson as Change, DiagnosticJson as Diagnostic, FileOutcome };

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

export interface CompatOptions extends Pick<Options, "cwd" | "include" | "env"> {
  /** Each is a file, a folder, a project file or `git:REV`. Without `after`, the nearest project. */
  before: string;
  after?: string;
  /** What must not break; by default all three. */
  for?: readonly Level[];
}

export interface CompatResult {
  /** Whether there is no error, and nothing breaks. */
  ok: boolean;
  diagnostics: DiagnosticJson[];
  changes: ChangeJson[];
}

/** As `next compat`. */
export async function compat({
  cwd = ".",
  before,
  after,
  for: levels,
  include,
  env,
}: CompatOptions): Promise<CompatResult> {
  const [{ runCompat }, { changeToJson }] = [await import("./project/compat/compat"), await import("./compat")];
  const { diagnostics, changes } = await runCompat({
    cwd: resolve(cwd),
    before,
    after,
    levels,
    settings: { include, env },
  });
  return {
    ok: changes?.every(({ breaks }) => breaks.length === 0) ?? false,
    diagnostics: diagnostics.map(diagnosticToJson),
    changes: changes?.map(changeToJson) ?? [],
  };
}

export interface CodecOptions extends Options {
  /** A struct or union, with its package if need be. */
  type: string;
}

export interface CodecResult<Output> {
  ok: boolean;
  diagnostics: DiagnosticJson[];
  output: Output | undefined;
}

/** As `next encode`: from JSON text to the binary format. */
export function encode(json: string, options: CodecOptions): Promise<CodecResult<Uint8Array>> {
  return transcode(options, (transcoder) => transcoder.encode(json));
}

/** As `next decode`: from the binary format to JSON text. */
export function decode(bytes: Uint8Array, options: CodecOptions): Promise<CodecResult<string>> {
  return transcode(options, (transcoder) => transcoder.decode(bytes));
}

async function transcode<Output>(
  { type, ...options }: CodecOptions,
  work: (transcoder: Transcoder) => Output,
): Promise<CodecResult<Output>> {
  const { diagnostics, model } = await run("model", options);
  try {
    const { loadTranscoder } = await import("./project/transcode");
    const { importModules } = await import("./project/import-modules");
    const output = model && work(await loadTranscoder(model, type, importModules));
    return { ok: output !== undefined, diagnostics, output };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return { ok: false, diagnostics: [...diagnostics, diagnosticToJson(error.diagnostic)], output: undefined };
  }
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

export interface TemplatesOptions extends Pick<Options, "cwd" | "project" | "templates" | "mapping"> {
  lang?: string;
  block?: string;
}

export interface TemplatesResult extends Pick<Result, "ok" | "diagnostics"> {
  /** The built-in ones. */
  targets: string[];
  /** Those of `lang`. The places go from the definition that wins down. */
  blocks: { name: string; places: { path: string; line: number }[] }[];
  /** `block`, as a template that changes nothing until it is edited. */
  override: string | undefined;
}

/** As `next templates`. */
export async function templates(options: TemplatesOptions = {}): Promise<TemplatesResult> {
  const { cwd = ".", project, lang, block, ...settings } = options;
  const result: TemplatesResult = {
    ok: true,
    diagnostics: [],
    targets: builtinTargets(),
    blocks: [],
    override: undefined,
  };
  if (lang === undefined) return result;
  try {
    const catalog = await catalogOf(lang, resolve(cwd), settings, project);
    const blocks = catalog.names.map((name) => ({
      name,
      places: catalog.places(name).map(({ span: { path, line } }) => ({ path, line })),
    }));
    return { ...result, blocks, override: block === undefined ? undefined : catalog.override(block) };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return { ...result, ok: false, diagnostics: [diagnosticToJson(error.diagnostic)] };
  }
}
