import { checkProject } from "../../src/check";
import { compareProjects } from "../../src/compat";
import { DiagnosticError, Diagnostics, type Span } from "../../src/diagnostics";
import { DEFAULT_HEAD, generateTarget, traitsIn, type TargetOptions } from "../../src/generate";
import { loadSources } from "../../src/load";
import type { Project } from "../../src/model";
import { isMessage } from "../../src/project/transcode";
import { blockNameOf, isPrivate, type Call } from "../../src/template";
import type { OutputFile, Place, Result, SchemaChange, Work, Writer } from "../protocol";
import { messageOf } from "./bits";
import { mount } from "./node/fs";

const ROOT = "/project";

export async function compile(work: Work): Promise<Result> {
  const diagnostics = new Diagnostics();
  const result: Result = { problems: [] };
  mount(ROOT, work.files);
  try {
    await fill(result, work, diagnostics);
  } catch (error) {
    if (error instanceof DiagnosticError) diagnostics.add(error.diagnostic);
    else result.problems.push({ severity: "error", message: `the compiler failed: ${String(error)}` });
  }
  for (const { severity, message, hint, span } of diagnostics.list)
    result.problems.push({ severity, message, hint, place: span && placeOf(span) });
  return result;
}

async function fill(result: Result, work: Work, diagnostics: Diagnostics): Promise<void> {
  const project = modelOf("schema", diagnostics);
  if (!project) return;
  if (work.view === "output") {
    result.output = outputOf(project, work, diagnostics);
  } else if (work.view === "changes") {
    const before = modelOf("before", diagnostics);
    result.changes = before && changesOf(before, project, work);
  } else {
    const all = project.packages.flatMap(({ decls }) => decls.list.filter(isMessage).map(({ fullName }) => fullName));
    const chosen = all.includes(work.type) ? work.type : (all[0] ?? "");
    result.types = { all, chosen };
    if (chosen && work.json.trim()) result.message = await messageOf(project, chosen, work);
  }
}

function modelOf(folder: string, diagnostics: Diagnostics): Project | undefined {
  const loaded = loadSources({ sources: [folder], cwd: ROOT }, diagnostics.report);
  const project = checkProject(loaded, { env: {} }, diagnostics.report);
  return diagnostics.errorCount === 0 ? project : undefined;
}

/** As the downloaded project file gives them. There are no helpers, which would be JavaScript. */
function optionsOf({ lang, files }: Work): TargetOptions {
  const hasTemplates = Object.keys(files).some((path) => path.startsWith(`templates/${lang}/`));
  return {
    ...{ lang, cwd: ROOT, output: `${ROOT}/gen/${lang}`, templates: hasTemplates ? [`${ROOT}/templates/${lang}`] : [] },
    ...{ mapping: {}, env: {}, helpers: {}, head: DEFAULT_HEAD, explain: false, skipImported: false },
  };
}

function outputOf(project: Project, work: Work, diagnostics: Diagnostics): OutputFile[] | undefined {
  const callsByPath = new Map<string, Call[][]>();
  const onCalls = (path: string, lines: Call[][]): unknown => callsByPath.set(path, lines);
  const { files } = generateTarget(project, { ...optionsOf(work), onCalls }, diagnostics.report);
  if (diagnostics.errorCount > 0) return undefined;

  const writers = new Map<Call, Writer>();
  const writerOf = (call: Call): Writer => {
    if (!writers.has(call)) {
      const { source, builtin } = call.block.file;
      const { name: fullName, at } = call.block.definition;
      const name = blockNameOf(fullName, builtin ?? work.lang);
      const isOffered = name !== "" && !(builtin && (isPrivate(name) || name.startsWith("list:")));
      writers.set(call, { name, path: source.path, line: source.lineAt(at), isBuiltin: Boolean(builtin), isOffered });
    }
    return writers.get(call)!;
  };
  return files.map(({ path, content }) => ({
    path,
    content,
    writers: callsByPath.get(path)!.map((calls) => calls.map(writerOf)),
  }));
}

function changesOf(before: Project, after: Project, work: Work): SchemaChange[] {
  const options = optionsOf(work);
  const traits = [{ lang: work.lang, before: traitsIn(before, options), after: traitsIn(after, options) }];
  return compareProjects(before, after, false, traits).map(({ message, help, breaks, span }) => {
    return { message, help, breaks, place: placeOf(span) };
  });
}

function placeOf({ path, line, column, start, end }: Span): Place {
  return { path, line, column, start, end };
}
