import { posix } from "node:path";
import { toText } from "../values";
import { fixed, variadic, type Helpers } from "./helper";

function pathOf(value: unknown): string {
  return toText(value).replaceAll("\\", "/");
}

/** Between two paths that start at the same folder, without asking which folder that is. */
export function relativePath(from: string, to: string): string {
  const base = "/_".repeat(Math.max(from.split("..").length, to.split("..").length));
  return posix.relative(posix.resolve(base, from), posix.resolve(base, to)) || ".";
}

export const pathHelpers: Helpers = {
  basename: fixed((path: unknown) => posix.basename(pathOf(path))),
  dirname: fixed((path: unknown) => posix.dirname(pathOf(path))),
  extname: fixed((path: unknown) => posix.extname(pathOf(path))),
  joinPath: variadic(1, (...parts: unknown[]) => posix.join(...parts.map(pathOf))),
  relPath: fixed((from: unknown, to: unknown) => relativePath(pathOf(from), pathOf(to))),
};
