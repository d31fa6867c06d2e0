import { basename, dirname, join, resolve } from "node:path";
import { nearest, type Report } from "../diagnostics";
import { Disk, type Entry } from "./disk";
import { compareText, ENDING, realPathOf, showPath } from "./paths";
import type { MemorySource } from "./types";

export interface FoundSources {
  /** Each once, in an order that does not depend on the arguments'. */
  files: Entry[];
  folders: Entry[];
}

export function findSources(sources: readonly (string | MemorySource)[], disk: Disk, report: Report): FoundSources {
  const paths = sources.map((source) => {
    if (typeof source === "string") return resolve(disk.cwd, source);
    const path = resolve(disk.cwd, source.path);
    disk.overlay.set(realPathOf(path), source.text);
    return path;
  });
  const files = new Map<string, Entry>();
  const folders: Entry[] = [];
  for (const path of [...new Set(paths)].sort(compareText)) {
    const entry = disk.find(path);
    const found = entry?.isFolder ? disk.walk(entry) : entry ? [entry] : [];
    const shown = found.length === 0 ? showPath(disk.cwd, path) : "";
    if (!entry) report("source-not-found", undefined, { path: shown, suggestion: suggestPath(path, disk) });
    else if (found.length === 0) report("empty-source-folder", undefined, { path: shown });
    if (entry?.isFolder) folders.push(entry);
    for (const file of found) {
      if (!files.has(file.realPath) || file.path === file.realPath) files.set(file.realPath, file);
    }
  }
  return { files: [...files.values()].sort((a, b) => compareText(a.path, b.path)), folders };
}

/** The absolute paths of the schemas that the arguments name, without following imports. */
export function listSourceFiles(sources: readonly string[], cwd: string, report: Report): string[] {
  return findSources(sources, new Disk(resolve(cwd), report), report).files.map((file) => file.path);
}

/** The name beside a missing path that was most likely meant. */
export function suggestName(path: string, disk: Disk): string | undefined {
  const [name, names] = [basename(path), disk.namesBeside(path)];
  return names.includes(name + ENDING) ? name + ENDING : nearest(name, names);
}

function suggestPath(path: string, disk: Disk): string | undefined {
  const name = suggestName(path, disk);
  return name && showPath(disk.cwd, join(dirname(path), name));
}
