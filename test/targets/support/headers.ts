import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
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
  const chains = headers.map((paths) => chainsOf(distinct(paths)));
  const alone: Record<string, string> = {};
  for (const [, ...others] of chains) {
    others.forEach((chain, index) => {
      const name = `alone${index}${sourceEnding}`;
      alone[name] = chain.map(include).join("") + (alone[name] ?? main);
    });
  }
  // Each schema's first chain is tried at the top of the file that has them all.
  const ordered = [...chains.flatMap(([first = []]) => first), ...headers.flat()];
  return withScratch((cwd) => {
    // Each is included twice, which tries its guard.
    writeFiles(cwd, { ...alone, [all]: ordered.map(include).join("").repeat(2) + uses + main });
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

/** A header is as good as alone after one that it includes anyway, so a chain of such needs only one source file. */
function chainsOf(headers: string[]) {
  const reached = new Map(headers.map((path) => [path, reachedFrom(path)]));
  const chains: string[][] = [];
  for (const path of headers.toSorted((a, b) => reached.get(b)!.size - reached.get(a)!.size)) {
    const chain = chains.find(([first]) => reached.get(first)!.has(path));
    if (chain) chain.unshift(path);
    else chains.push([path]);
  }
  return chains;
}

function reachedFrom(header: string) {
  const reached = new Set([header]);
  for (const path of reached) {
    const names = existsSync(path) ? (readFileSync(path, "utf8").match(/(?<=^#include ").*(?=")/gm) ?? []) : [];
    for (const name of names) reached.add(join(dirname(path), name));
  }
  return reached;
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
