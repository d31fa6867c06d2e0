import { dirname, resolve } from "node:path";
import { didYouMean, nearest } from "../diagnostics";
import type { Disk, Entry } from "./disk";
import type { KnownPackages } from "./packages";
import { showPath } from "./paths";
import type { Roots } from "./roots";
import { suggestName } from "./sources";

interface MissingImport {
  path: string;
  hint: string;
  replacement?: string;
}

/** `tried` are the absolute paths that the string could have meant. */
export function explainMissingFile(path: string, tried: readonly string[], disk: Disk): MissingImport {
  if (tried.some((candidate) => disk.peek(candidate)?.isFolder)) {
    return { path, hint: "that is a folder; name a file in it, or import its package by name: `import a.b;`" };
  }
  const name = tried.map((candidate) => suggestName(candidate, disk)).find(Boolean);
  if (name === undefined) {
    const places = tried.map((candidate) => showPath(disk.cwd, candidate)).join(", ");
    return { path, hint: `looked for ${places}; \`-I FOLDER\` adds a folder to search` };
  }
  const meant = path.replaceAll("\\", "/").replace(/[^/]*$/, () => name);
  return { path, hint: didYouMean(meant)!, replacement: JSON.stringify(meant) };
}

export function explainMissingPackage(
  path: string,
  from: Entry,
  disk: Disk,
  roots: Roots,
  known: KnownPackages,
): MissingImport {
  const parts = path.split(".");
  for (const folder of [dirname(from.path), disk.cwd]) {
    const entry = disk.peek(resolve(folder));
    if (entry?.isFolder && roots.findIn(entry, parts).length > 0) {
      return { path, hint: `only source and include folders are searched: add \`-I ${showPath(disk.cwd, folder)}\`` };
    }
  }
  const last = nearest(parts.at(-1)!, roots.namesBeside(parts));
  const meant = last ? [...parts.slice(0, -1), last].join(".") : nearest(path, known.names);
  if (meant) return { path, hint: didYouMean(meant)!, replacement: meant };
  const place = parts.join("/");
  return { path, hint: `no source or include folder has ${place}.next or ${place}/; \`-I FOLDER\` adds one` };
}
