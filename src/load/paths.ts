import { realpathSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";

export const ENDING = ".next";

/** Code-unit order, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** For paths that are absolute and normal already. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** What is left of a path below a folder, if it is in it. Both are absolute and normal. */
export function pathBelow(folder: string, path: string): string | undefined {
  const prefix = childPath(folder, "");
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** An absolute, normal path as messages and stored files spell it: relative, with `/`. */
export function showPath(from: string, path: string): string {
  return (pathBelow(from, path) ?? relative(from, path)).replaceAll(sep, "/") || ".";
}

/** With links resolved, as far as the path exists. */
export function realPathOf(path: string): string {
  const rest: string[] = [];
  for (let head = resolve(path); ; head = dirname(head)) {
    try {
      return join(realpathSync.native(head), ...rest);
    } catch {
      if (dirname(head) === head) return resolve(path);
      rest.unshift(basename(head));
    }
  }
}

export function withoutEnding(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(0, dot) : name;
}

/** A file's or folder's name as a part of a package's. */
export function packagePart(name: string): string {
  return name.normalize("NFC").replace(/[-\s]/g, "_");
}

/** In lower case, since some systems save `.TPL`. */
export function endingOf(path: string): string {
  return extname(path).toLowerCase();
}
