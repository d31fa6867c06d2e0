import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { writeFiles } from "../../support/workspace";
import { complaintsOf, filesIn, withScratch } from "./tools";

export const C_WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/**
 * Compiles the C or C++ headers of folders all together, and then each without the others of its folder.
 * `uses` is code to go after all of them. Folders know nothing of each other, so one source file can try a header of each.
 */
export function complaintsOfHeaders(
  folders: string[],
  compiler: string,
  flags: string[],
  sourceEnding: string,
  uses = "",
) {
  const headers = folders.flatMap(bySchema);
  const main = "int main(void) { return 0; }\n";
  const all = `all${sourceEnding}`;
  const alone: Record<string, string> = {};
  for (const paths of headers.filter(({ length }) => length > 1)) {
    distinct(paths).forEach((path, index) => {
      const name = `alone${index}${sourceEnding}`;
      alone[name] = include(path) + (alone[name] ?? main);
    });
  }
  return withScratch((cwd) => {
    // Each is included twice, which tries its guard.
    writeFiles(cwd, { ...alone, [all]: headers.flat().map(include).join("").repeat(2) + uses + main });
    const search = folders.flatMap((folder) => ["-I", folder]);
    const compile = (...args: string[]) => complaintsOf(compiler, [...flags, ...search, ...args], { cwd });
    const sources = Object.keys(alone);
    return compile("-c", all) || (sources.length > 0 ? compile("-fsyntax-only", ...sources) : "");
  });
}

/** A folder may hold many random schemas, which know nothing of each other either. */
function bySchema(folder: string) {
  const schemas = new Map<string, string[]>();
  for (const file of filesIn(folder, ".h")) {
    const root = /^fuzz\d+\b/.exec(file)?.[0] ?? "";
    schemas.set(root, [...(schemas.get(root) ?? []), join(folder, file)]);
  }
  return [...schemas.values()];
}

const include = (path: string) => `#include "${path}"\n`;

/** Headers that differ only in their own name need the same includes, so one stands for the thousand reserved words. */
function distinct(headers: string[]) {
  const shapeOf = (path: string) => {
    const name = basename(path, ".h").replace(/^_+|_+$/g, "");
    return readFileSync(path, "utf8").replace(new RegExp(`(?<![a-z\\d<])_*${name}_*(?![a-z\\d])`, "gi"), "");
  };
  return [...new Map(headers.map((path) => [shapeOf(path), path])).values()];
}
