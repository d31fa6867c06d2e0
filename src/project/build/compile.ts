import { resolve, sep } from "node:path";
import { checkProject } from "../../check";
import type { Program } from "../../extern";
import { loadSources, showPath } from "../../load";
import type { Project } from "../../model";
import { collecting } from "../options/resolve";
import type { Run } from "./run";

/** From sources to the checked model, with its annotations solved and the house rules applied. Nothing after an error. */
export async function compile(run: Run): Promise<Project | undefined> {
  const { options, report, cache, inputs } = run;
  const { root, env } = options;
  const solvers = Object.entries(options.solvers);
  const fromRoot = (path: string): string => showPath(root, path);

  run.step("reading sources");
  const sources = options.sources.map((source) =>
    typeof source === "string" ? fromRoot(source) : { ...source, path: fromRoot(source.path) },
  );
  const loaded = loadSources(
    { sources, include: options.include.map(fromRoot), cwd: root, cache: cache?.load },
    report,
  );
  const inMemory = new Set(sources.flatMap((source) => (typeof source === "string" ? [] : source.path)));
  for (const { realPath, source } of loaded.files) {
    if (inMemory.has(source.path)) continue;
    inputs.files.add(realPath);
    // Where a link leads to the file, the link may change as well.
    if (!realPath.endsWith(sep + source.path)) inputs.files.add(resolve(root, source.path));
    run.log(3, `read ${source.path}`);
  }
  for (const path of loaded.folders) inputs.folders.add(path);
  for (const path of loaded.missing) inputs.missing.add(path);
  for (const path of [...options.sources, ...options.include]) {
    if (typeof path === "string" && !inputs.files.has(path) && !inputs.folders.has(path)) inputs.add(path);
  }

  run.step(`checking ${loaded.files.length} ${loaded.files.length === 1 ? "file" : "files"}`);
  // Solvers change the model, so the next build cannot start from it.
  const checkCache = solvers.length > 0 ? undefined : cache?.check;
  const print = (text: string): void => run.log(1, text.replace(/\n$/, ""));
  const project = checkProject(loaded, { env, print, cache: checkCache }, report);

  for (const [annotation, program] of solvers) {
    if (run.failed) break;
    run.step(`solving @${annotation}`);
    await withProgram(run, program, (extern) =>
      extern.runSolver(project, annotation, program, run.programContext, report),
    );
  }
  if (!run.failed && (options.grammar !== undefined || options.strict))
    await (await import("./house-rules")).applyHouseRules(run, project, loaded.files);
  return run.failed ? undefined : project;
}

/** Does work that starts a program. The files that its command names become inputs. Nothing if it fails. */
export async function withProgram<T>(
  run: Run,
  program: Program,
  work: (extern: typeof import("../../extern")) => Promise<T>,
): Promise<T | undefined> {
  const extern = await import("../../extern");
  return collecting(run.diagnostics, async () => {
    const before = extern.filesOf(program, run.options.root);
    try {
      return await work(extern);
    } finally {
      // What the program rewrites is its own state. Following that would start one build after another.
      const after = extern.filesOf(program, run.options.root);
      for (const [path, changedAt] of before) if (after.get(path) === changedAt) run.inputs.add(path);
    }
  });
}
