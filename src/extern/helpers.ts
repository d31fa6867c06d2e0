import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Report } from "../diagnostics";
import { showPath } from "../load";
import { reasonOf } from "../output";

/** From the command's launcher, because code that comes from V8's cache cannot use `import()` itself. */
declare const importModule: ((url: string) => Promise<unknown>) | undefined;

const loadedVersions = new Map<string, number>();

/** The functions that these modules export; a later module wins. */
export async function loadHelpers(
  paths: readonly string[],
  root: string,
  report: Report,
): Promise<Record<string, unknown>> {
  const helpers: [string, unknown][] = [];
  for (const path of paths) {
    try {
      const { default: main, ...named } = await importLatest(realpathSync(path));
      // The exports of CommonJS come as the default.
      const exported = Object.entries({ ...(typeof main === "object" && main), ...named });
      const functions = exported.filter(([, value]) => typeof value === "function");
      if (functions.length === 0) throw new Error("it exports no function by name");
      helpers.push(...functions);
    } catch (error) {
      report("helpers-not-loaded", undefined, { path: showPath(root, path), reason: reasonOf(error) });
    }
  }
  return Object.fromEntries(helpers);
}

/** Node keeps a module for good, so in watch mode an edited one needs a new address. */
async function importLatest(path: string): Promise<Record<string, unknown>> {
  const version = statSync(path).ctimeMs;
  if (loadedVersions.get(path) !== version) delete createRequire(path).cache[path];
  loadedVersions.set(path, version);
  const url = `${pathToFileURL(path).href}?version=${version}`;
  return (await importFile(url)) as Record<string, unknown>;
}

export function importFile(url: string): Promise<unknown> {
  return typeof importModule === "function" ? importModule(url) : import(url);
}
