import { join } from "node:path";
import { writeFiles } from "../../support/workspace";
import { complaintsOf, filesIn, withScratch } from "./tools";

export const C_WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/** Compiles a folder's C or C++ headers all together, and then each alone. */
export function complaintsOfHeaders(folder: string, compiler: string, flags: string[], sourceEnding: string) {
  const includes = filesIn(folder, ".h").map((file) => `#include "${join(folder, file)}"\n`);
  const main = "int main(void) { return 0; }\n";
  const all = `all${sourceEnding}`;
  const alone = Object.fromEntries(includes.map((line, index) => [`alone${index}${sourceEnding}`, line + main]));
  return withScratch((cwd) => {
    // Each is included twice, which tries its guard.
    writeFiles(cwd, { ...alone, [all]: includes.join("").repeat(2) + main });
    const compile = (...args: string[]) => complaintsOf(compiler, [...flags, "-I", folder, ...args], { cwd });
    return compile("-c", all) || (includes.length > 1 ? compile("-fsyntax-only", ...Object.keys(alone)) : "");
  });
}
