import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Report } from "../diagnostics";
import { showPath } from "../load";
import type { OutputCache } from "./compare";
import { lstatIfExists, type LinkResolver } from "./links";
import { manifestText, type Manifest, type ManifestEntry } from "./manifest";
import { isBelow, plainRelativePath } from "./paths";
import { foldPath } from "./place";
import type { PlacedFile, WriteOptions } from "./types";

/** What a project's build does to one output folder, besides writing its files. */
export interface FolderPlan {
  directory: string;
  /** The manifest as it was read, as it is while files change, and as it ends. */
  before: string | undefined;
  during: string;
  after: string;
  leftOver: { lang: string; path: string }[];
}

export interface FolderContext {
  options: WriteOptions;
  projectFile: string;
  /** Of all folders, since one may lie inside another. */
  outputs: PlacedFile[];
  links: LinkResolver;
  report: Report;
  cache: OutputCache | undefined;
}

/** Line ends do not count, because Git may change them without anybody editing the file. */
function hashOf(content: string): string {
  return createHash("sha256").update(content.replaceAll("\r\n", "\n")).digest("hex");
}

export function planFolder(directory: string, manifest: Manifest, context: FolderContext): FolderPlan {
  const { options, outputs, cache } = context;
  const project = showPath(directory, context.projectFile);
  const here = new Map(outputs.filter((output) => output.directory === directory).map((each) => [each.name, each]));
  const earlier = new Map<string, ManifestEntry>();
  const foreign: ManifestEntry[] = [];
  for (const entry of manifest.entries) {
    if (entry.project === project) earlier.set(entry.name, entry);
    // A project file that was renamed takes its files along.
    else if (!here.has(entry.name) || existsSync(resolve(directory, entry.project))) foreign.push(entry);
  }

  const made = [...here.values()]
    .filter((output) => !output.file.once)
    .map((output): ManifestEntry => {
      const hash = cache ? cache.hash(output, hashOf) : hashOf(output.file.content);
      return { project, lang: output.lang, name: output.name, hashes: [hash] };
    });
  const dropped = [...earlier.values()].filter((entry) => !here.has(entry.name));
  const oldOrNew = made.map((entry) => ({
    ...entry,
    hashes: [...new Set([...entry.hashes, ...(earlier.get(entry.name)?.hashes ?? [])])],
  }));
  const claimed = new Set(foreign.map((entry) => entry.name));
  const unclaimed = options.prune ? dropped.filter((entry) => !claimed.has(entry.name)) : [];
  return {
    directory,
    before: manifest.text,
    during: manifestText([...foreign, ...oldOrNew, ...dropped]),
    after: manifestText([...foreign, ...made, ...(options.prune ? [] : dropped)]),
    leftOver: unclaimed.length > 0 ? findLeftOver(directory, unclaimed, context) : [],
  };
}

/** The files that are still just as a build wrote them. A manifest is not trusted to stay inside its folder. */
function findLeftOver(directory: string, entries: ManifestEntry[], context: FolderContext): FolderPlan["leftOver"] {
  const { options, links, report } = context;
  const current = new Map(context.outputs.map((output) => [foldPath(output.realPath), output]));
  return entries.flatMap(({ lang, name, hashes }) => {
    if (plainRelativePath(name) !== name) return [];
    const path = join(directory, name);
    try {
      const stats = lstatIfExists(path);
      if (!stats || options.inputs.has(path)) return [];
      // The file is still made: by another target, or in another letter case where that is the same file.
      if (current.get(foldPath(path))?.stats?.ino === stats.ino) return [];
      const isInside = isBelow(directory, join(links.folder(dirname(path)).path, "_"));
      if (isInside && stats.isFile() && hashes.includes(hashOf(readFileSync(path, "utf8")))) return [{ lang, path }];
    } catch {
      // What cannot be read cannot be shown to be unedited.
    }
    report("output-edited", undefined, { path: showPath(options.cwd, path) });
    return [];
  });
}
