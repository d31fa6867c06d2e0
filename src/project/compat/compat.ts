import { existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { compareProjects, LEVELS, type Change, type Level } from "../../compat";
import { Diagnostics, fail, Source, type Diagnostic, type Span } from "../../diagnostics";
import { traitsIn } from "../../generate";
import { showPath } from "../../load";
import { builtinTargets } from "../../load/installation";
import type { Project } from "../../model";
import { inTemporaryFolder } from "../../output/temporary";
import { compile } from "../build/compile";
import { Run } from "../build/run";
import { optionsForTarget } from "../build/targets";
import { findProjectFile, PROJECT_ENDING, projectFilesIn, requireProjectFile } from "../options/find";
import { resolvePortably, type Options } from "../options/options";
import { collecting, resolveOptions } from "../options/resolve";
import type { RunSettings } from "../options/settings";
import { copyRevision } from "./revision";

export interface CompatRequest {
  cwd: string;
  /** Each is a file, a folder, a project file, `git:REV` or `git:REV:PATH`. Without `after`, the nearest project. */
  before: string;
  after: string | undefined;
  /** What a change is asked whether it breaks; by default everything. */
  levels: readonly Level[] | undefined;
  settings: Pick<RunSettings, "include" | "env">;
}

export interface CompatResult {
  diagnostics: Diagnostic[];
  /** Nothing if either side has errors. */
  changes: Change[] | undefined;
}

interface Operand {
  revision?: string | undefined;
  path?: string | undefined;
}

/** One of the two schemas, read in a folder that stands for the current one. */
interface Side {
  project: Project | undefined;
  diagnostics: Diagnostic[];
  isOneFile: boolean;
  options?: Options;
  /** Its spans, as the user should see them. */
  shown: Map<Source, Source>;
}

export async function runCompat(request: CompatRequest): Promise<CompatResult> {
  const failures = new Diagnostics();
  const result = await collecting(failures, () => compareOperands(request));
  return result ?? { diagnostics: failures.list, changes: undefined };
}

async function compareOperands({
  cwd,
  before,
  after,
  levels = LEVELS,
  settings,
}: CompatRequest): Promise<CompatResult> {
  // A slip here must not pass for "nothing breaks".
  const found = levels.length === 0 ? "" : levels.find((level) => !LEVELS.includes(level));
  if (found !== undefined)
    fail("bad-flag-value", undefined, { flag: "--for", expected: "`source`, `json` or `binary`", found });
  const operands = [before, after].map(parseOperand);
  const read = async ({ revision, path }: Operand, other: Operand): Promise<Side> => {
    if (revision === undefined) return readSide(cwd, path, settings);
    return inTemporaryFolder((folder) => {
      const top = copyRevision(revision, cwd, folder);
      const twinOf = (real: string): string => join(folder, relative(top, resolvePortably(realpathSync(cwd), real)));
      const twin = twinOf(".");
      mkdirSync(twin, { recursive: true });
      const otherPath = other.path !== undefined && existsSync(twinOf(other.path)) ? other.path : undefined;
      const wanted = path ?? otherPath ?? projectIn(twin, folder) ?? other.path;
      if (wanted === undefined) fail("no-project", undefined, { place: `in this folder or above it at ${revision}` });
      const live = (copy: string): string => (existsSync(copy) ? copy : resolve(top, relative(folder, copy)));
      return readSide(twin, relative(twin, twinOf(wanted)) || ".", settings, { revision, live });
    });
  };
  const sides = [await read(operands[0]!, operands[1]!), await read(operands[1]!, operands[0]!)] as const;
  const [old, current] = sides;
  const show = (span: Span): Span =>
    (old.shown.get(span.source) ?? current.shown.get(span.source) ?? span.source).span(span.start, span.end);
  const diagnostics = sides
    .flatMap((side) => side.diagnostics.filter(({ severity }) => severity === "error"))
    .map(({ span, related, ...rest }) => ({
      ...rest,
      span: span && show(span),
      related: related?.map((place) => ({ ...place, span: show(place.span) })),
    }));
  const judge = (change: Change): Change => ({
    ...change,
    breaks: change.breaks.filter((level) => levels.includes(level)),
    span: show(change.span),
  });
  if (!old.project || !current.project) return { diagnostics, changes: undefined };
  // Without a project that names its targets, any of them may be in use.
  const named = [old, current].flatMap(({ options }) => Object.keys(options!.output));
  const traits = [...new Set(named.length > 0 ? named : builtinTargets())].map((lang) => {
    const of = ({ project, options }: Side): ReturnType<typeof traitsIn> =>
      traitsIn(project!, optionsForTarget(options!, lang));
    return { lang, before: of(old), after: of(current) };
  });
  const changes = compareProjects(old.project, current.project, old.isOneFile && current.isOneFile, traits);
  return { diagnostics, changes: changes.map(judge) };
}

function parseOperand(text: string | undefined): Operand {
  const [, revision, path] = /^git:([^:]*)(?::(.*))?$/s.exec(text ?? "") ?? [];
  if (text === "" || revision === "") fail("usage", undefined, { message: `\`${text}\` names no schema or revision` });
  return revision === undefined ? { path: text } : { revision, path: path || undefined };
}

/** The nearest project file of a copied revision, from `twin`. */
function projectIn(twin: string, folder: string): string | undefined {
  const found = findProjectFile(twin);
  return found?.startsWith(folder) ? relative(twin, found) : undefined;
}

/** `live` leads from the copy of a revision to the working tree, for what git does not hold. */
interface Copy {
  revision: string;
  live(path: string): string;
}

async function readSide(cwd: string, path: string | undefined, settings: RunSettings, copy?: Copy): Promise<Side> {
  const full = resolvePortably(cwd, path ?? ".");
  const isProject = path === undefined || path.endsWith(PROJECT_ENDING) || projectFilesIn(full).length > 0;
  if (copy && !existsSync(full))
    fail("bad-revision", undefined, { revision: copy.revision, reason: `it has no schema at ${path}` });
  const request = isProject
    ? { cwd, projectFile: requireProjectFile(cwd, path), settings }
    : { cwd, projectFile: undefined, settings: { ...settings, sources: [path] } };
  const early = new Diagnostics();
  const resolved = await resolveOptions(request, early);
  const shown = new Map<Source, Source>();
  const prefix = copy ? `git:${copy.revision}:` : "";
  const showFrom = (root: string, spans: (Span | undefined)[]): void => {
    for (const { source } of spans.filter((span) => span !== undefined))
      shown.set(source, new Source(prefix + showPath(cwd, resolve(root, source.path)), source.text));
  };
  showFrom(cwd, spansOf(early.list));
  if (!resolved) return { project: undefined, diagnostics: early.list, isOneFile: false, shown };

  // Neither solvers nor house rules bear on the types, and the programs of an old revision should not be run.
  const include = copy ? resolved.include.map(copy.live) : resolved.include;
  const options: Options = { ...resolved, include, solvers: {}, grammar: undefined, strict: false };
  const run = new Run(options, true, {});
  const project = await collecting(run.diagnostics, () => compile(run));
  showFrom(options.root, [...spansOf(run.diagnostics.list), ...(project?.files.map(({ pos }) => pos) ?? [])]);
  const isOneFile = project !== undefined && !isProject && statSync(full).isFile();
  return { project, diagnostics: run.diagnostics.list, isOneFile, options, shown };
}

function spansOf(diagnostics: Diagnostic[]): (Span | undefined)[] {
  return diagnostics.flatMap(({ span, related = [] }) => [span, ...related.map((place) => place.span)]);
}
