import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const PREFIX = "npm:";
const SPECIFIER = /^((?:@[^/\\]+\/)?[^./\\][^/\\]*)(?:\/(.*))?$/;

export function isPackage(path: string): boolean {
  return path.startsWith(PREFIX);
}

/** The package's name in `npm:name` or `npm:name/path`. */
export function packageNameOf(specifier: string): string {
  return SPECIFIER.exec(specifier.slice(PREFIX.length))?.[1] ?? specifier.slice(PREFIX.length);
}

/** Looks where Node would from a folder. A package of templates need not export anything, so `resolve` alone would not do. */
export function findPackage(specifier: string, from: string): string | undefined {
  const [, name, inner = ""] = SPECIFIER.exec(specifier.slice(PREFIX.length)) ?? [];
  if (!name) return undefined;
  const folders = createRequire(join(from, "any.js")).resolve.paths(`${name}/package.json`) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(join(path, "package.json")));
  return found && join(realpathSync(found), inner);
}
