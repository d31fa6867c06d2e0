import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { writeFiles } from "../../support/workspace";
import { complaintsOf, pathsIn, withScratch } from "./tools";

export const C_WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/** Compiles a folder's C or C++ headers all together, and then each alone. */
export function complaintsOfHeaders(folder: string, compiler: string, flags: string[], sourceEnding: string) {
  const headers = pathsIn([folder], ".h");
  const includes = headers.map(include);
  const main = "int main(void) { return 0; }\n";
  const all = `all${sourceEnding}`;
  const alone = Object.fromEntries(
    distinct(headers).map((path, index) => [`alone${index}${sourceEnding}`, include(path) + main]),
  );
  return withScratch((cwd) => {
    // Each is included twice, which tries its guard.
    writeFiles(cwd, { ...alone, [all]: includes.join("").repeat(2) + main });
    const compile = (...args: string[]) => complaintsOf(compiler, [...flags, "-I", folder, ...args], { cwd });
    return compile("-c", all) || (includes.length > 1 ? compile("-fsyntax-only", ...Object.keys(alone)) : "");
  });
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
