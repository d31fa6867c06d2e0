import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { filesIn } from "./tools";

export interface Failure {
  folder: string;
  output: string;
}

export interface Toolchain {
  tools: string[];
  /** The ending of generated files. */
  ending: string;
  /** Writes what has to stand above the output folders before they are generated. */
  prepare?(root: string): void;
  /** Takes absolute paths of generated folders, and returns those that fail. */
  check(folders: string[]): Failure[];
}

const TOOLCHAINS = join(__dirname, "../toolchains");

export const TARGETS = readdirSync(TOOLCHAINS)
  .filter((file) => /^\w+\.ts$/.test(file))
  .map((file) => file.slice(0, -".ts".length))
  .sort();

export function toolchainOf(target: string): Toolchain {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a new target only has to add a file
  return require(join(TOOLCHAINS, `${target}.ts`)).toolchain;
}

/** For a checker that starts quickly. `complain` returns nothing for a folder that passes. */
export function oneByOne(folders: string[], complain: (folder: string) => string): Failure[] {
  return folders.map((folder) => ({ folder, output: complain(folder) })).filter(({ output }) => output);
}

/**
 * For a checker that starts slowly: one run if all is well. Otherwise the folders that its output names have failed,
 * and the rest are tried again, since an error in an early phase hides those of later ones.
 * `mention` is how the output spells the start of a path in a folder.
 */
export function together(
  folders: string[],
  complain: (folders: string[]) => string,
  mention = (folder: string) => folder + sep,
): Failure[] {
  const output = folders.length > 0 ? complain(folders) : "";
  if (!output) return [];
  if (folders.length === 1) return [{ folder: folders[0], output }];

  const failures = splitByFolder(output, folders, mention);
  const rest = folders.filter((folder) => !failures.some((failure) => failure.folder === folder));
  if (failures.length > 0) return [...failures, ...together(rest, complain, mention)];

  const half = folders.length >> 1;
  const found = [folders.slice(0, half), folders.slice(half)].flatMap((part) => together(part, complain, mention));
  return found.length > 0 ? found : folders.map((folder) => ({ folder, output }));
}

function splitByFolder(output: string, folders: string[], mention: (folder: string) => string): Failure[] {
  const outputs = new Map<string, string>();
  let current: string | undefined;
  for (const line of output.split("\n")) {
    current = folders.find((folder) => line.includes(mention(folder))) ?? current;
    if (current) outputs.set(current, `${outputs.get(current) ?? ""}${line}\n`);
  }
  return [...outputs].map(([folder, output]) => ({ folder, output }));
}

/** For a language with one space of package names: folders that have a top-level name in common go in separate groups. */
export function withoutClashes(folders: string[], ending: string, shared?: string): string[][] {
  const groups: { folders: string[]; names: Set<string> }[] = [];
  for (const folder of folders) {
    const names = filesIn(folder, ending)
      .filter((file) => file !== shared)
      .map((file) =>
        file
          .split(/[\\/.]/)[0]
          .toLowerCase()
          .replaceAll("_", ""),
      );
    let group = groups.find((group) => !names.some((name) => group.names.has(name)));
    if (!group) groups.push((group = { folders: [], names: new Set() }));
    group.folders.push(folder);
    for (const name of names) group.names.add(name);
  }
  return groups.map((group) => group.folders);
}
