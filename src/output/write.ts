import { statSync } from "node:fs";
import { join } from "node:path";
import { fail, type Diagnostics } from "../diagnostics";
import { showPath } from "../load";
import type { OutputCache } from "./compare";
import { LinkResolver } from "./links";
import { MANIFEST_NAME, readManifest, readManifestText, type Manifest } from "./manifest";
import type { FileOutcome } from "./outcome";
import { reasonOf } from "./paths";
import { placeFiles } from "./place";
import { planFile, type PlannedFile } from "./plan";
import type { FolderPlan, planFolder } from "./prune";
import { sweepScratch } from "./scratch";
import { Transaction } from "./transaction";
import type { TargetOutput, WriteOptions } from "./types";

interface Plan {
  directories: string[];
  files: PlannedFile[];
  /** Empty without a project file. */
  folders: FolderPlan[];
}

/** Brings the output folders up to date, or after an error leaves them as they were. */
export async function writeOutputs(
  targets: TargetOutput[],
  options: WriteOptions,
  diagnostics: Diagnostics,
  cache?: OutputCache,
): Promise<FileOutcome[]> {
  const pruning = options.projectFile === undefined ? undefined : await import("./prune");
  const makePlan = (): Plan => planOutputs(targets, options, diagnostics, pruning?.planFolder, cache);
  let plan = makePlan();
  if (diagnostics.errorCount > 0) return [];
  if (options.check) {
    reportStale(plan, options.cwd, diagnostics);
    return outcomesOf(plan);
  }

  plan.directories.forEach((directory) => sweepScratch(directory));
  const transaction = new Transaction(options.cwd);
  try {
    const changing = plan.folders.filter((folder) => isChanging(folder, plan)).map((folder) => folder.directory);
    if (changing.length === 0) apply(plan, transaction);
    else {
      changing.forEach((directory) => transaction.prepare(directory));
      const { withLocks } = await import("./lock");
      await withLocks(changing, options.cwd, () => {
        // Another build may have got there first.
        if (plan.folders.some(({ directory, before }) => readManifestText(directory) !== before)) plan = makePlan();
        if (diagnostics.errorCount === 0) apply(plan, transaction);
      });
    }
  } finally {
    transaction.close();
  }
  if (diagnostics.errorCount > 0) return [];
  for (const { output, status } of cache ? plan.files : []) {
    const stats = status === "written" && statSync(output.realPath, { throwIfNoEntry: false });
    if (stats) cache?.remember(output, stats);
  }
  return outcomesOf(plan);
}

function planOutputs(
  targets: TargetOutput[],
  options: WriteOptions,
  { report }: Diagnostics,
  planOneFolder: typeof planFolder | undefined,
  cache: OutputCache | undefined,
): Plan {
  const { cwd, projectFile } = options;
  const links = new LinkResolver();
  const realFolder = (path: string): string => {
    try {
      return links.folder(path).path;
    } catch (error) {
      fail("output-unwritable", undefined, { path: showPath(cwd, path), reason: reasonOf(error) });
    }
  };
  const manifests = new Map<string, Manifest>();
  const manifestOf = (directory: string): Manifest => {
    if (!manifests.has(directory)) manifests.set(directory, readManifest(directory, cwd, report));
    return manifests.get(directory)!;
  };
  const directories = [...new Set(targets.map((target) => realFolder(target.directory)))];
  // Manifests are read before files are looked at, so a build in between shows as a changed manifest.
  if (planOneFolder) directories.forEach((directory) => manifestOf(directory));
  const outputs = placeFiles(targets, options, links, report);
  const files = outputs.map((output) => planFile(output, options, manifestOf, report, cache));
  if (!planOneFolder || projectFile === undefined) return { directories, files, folders: [] };
  const context = { options, projectFile: links.file(projectFile).path, outputs, links, report, cache };
  const folders = directories.map((directory) => planOneFolder(directory, manifestOf(directory), context));
  return { directories, files, folders };
}

function isChanging({ directory, before, after }: FolderPlan, { files }: Plan): boolean {
  return before !== after || files.some(({ output, status }) => status === "written" && output.directory === directory);
}

/** Wherever this is cut short, the manifests know every file on disk by its old or its new hash. */
function apply({ files, folders }: Plan, transaction: Transaction): void {
  const writeManifest = (directory: string, text: string): void =>
    transaction.write(directory, join(directory, MANIFEST_NAME), text);
  const changed = folders.filter(({ before, after }) => before !== after);
  for (const { directory, during } of changed) writeManifest(directory, during);
  for (const { output, status, mode } of files) {
    if (status === "written") transaction.write(output.directory, output.realPath, output.file.content, mode);
  }
  for (const { directory, leftOver, during, after } of changed) {
    for (const { path } of leftOver) transaction.remove(directory, path);
    if (during !== after) writeManifest(directory, after);
  }
  transaction.commit();
}

function reportStale({ files, folders }: Plan, cwd: string, { report }: Diagnostics): void {
  for (const { output } of files.filter(({ status }) => status === "written")) {
    const state = output.stats ? "out of date" : "missing";
    report("output-stale", undefined, { path: showPath(cwd, output.path), state });
  }
  for (const { path } of folders.flatMap((folder) => folder.leftOver)) {
    report("output-stale", undefined, { path: showPath(cwd, path), state: "left over" });
  }
}

function outcomesOf({ files, folders }: Plan): FileOutcome[] {
  return [
    ...files.map(({ output: { path, lang }, status }) => ({ path, lang, status })),
    ...folders.flatMap((folder) => folder.leftOver).map((file) => ({ ...file, status: "removed" as const })),
  ];
}
