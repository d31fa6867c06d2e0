import { resolve } from "node:path";
import type { Report } from "../diagnostics";
import { LoadCache } from "./cache";
import { Disk } from "./disk";
import { ImportGraph } from "./graph";
import { compareText, realPathOf, showPath } from "./paths";
import { Roots } from "./roots";
import { findSources } from "./sources";
import type { LoadOptions, LoadResult } from "./types";

/** Finds, reads and parses the sources and all that they import. */
export function loadSources(options: LoadOptions, report: Report): LoadResult {
  const disk = new Disk(resolve(options.cwd), report);
  for (const [path, text] of options.overlay ?? []) disk.overlay.set(realPathOf(path), text);
  const sources = findSources(options.sources, disk, report);
  const include = (options.include ?? []).flatMap((given) => {
    const path = resolve(disk.cwd, given);
    const entry = disk.find(path);
    if (entry?.isFolder) return [entry];
    report("include-not-found", undefined, { path: showPath(disk.cwd, path) });
    return [];
  });
  const roots = new Roots([...sources.folders, ...include], disk);
  const cache = options.cache ?? new LoadCache();
  cache.startRun(options.changed);
  const files = new ImportGraph({ disk, roots, include, cache, report }).load(sources.files);
  return { files, folders: [...disk.folders].sort(compareText), missing: [...disk.missing].sort(compareText) };
}
