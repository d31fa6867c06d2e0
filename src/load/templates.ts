import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { normalizeText } from "./decode";
import type { Probes } from "./stamps";

/** The files directly in a folder, sorted by name; nothing if the path is no folder. */
export function filesInFolder(path: string): string[] | undefined {
  if (!existsSync(path) || !statSync(path).isDirectory()) return undefined;
  const paths = readdirSync(path)
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => join(path, name));
  return paths.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

export function pathExists(folder: string, path: string, probes?: Probes): boolean {
  probes?.see(resolve(folder, path));
  return existsSync(resolve(folder, path));
}

export interface FoundFile {
  text: string;
  /** The way from the file's folder down to where the search began; empty if they are the same. */
  below: string;
}

export function findUp(folder: string, name: string, probes?: Probes): FoundFile | null {
  for (let at = folder; ; at = dirname(at)) {
    const path = join(at, name);
    probes?.see(path);
    if (existsSync(path) && statSync(path).isFile()) {
      const text = normalizeText(readFileSync(path, "utf8"));
      return { text, below: relative(at, folder).replaceAll("\\", "/") };
    }
    if (dirname(at) === at) return null;
  }
}

/** The texts of the other files in a path's folder that have its ending, without those that are ours. */
export function textsBeside(path: string, isOurs: (name: string, text: string) => boolean, probes?: Probes): string[] {
  probes?.folders.add(dirname(path));
  const others = (filesInFolder(dirname(path)) ?? []).filter(
    (file) => file !== path && extname(file) === extname(path),
  );
  return others.flatMap((file) => {
    const text = readFileSync(file, "utf8");
    if (isOurs(file, text)) return [];
    probes?.see(file);
    return text;
  });
}

export function namesIn(folder: string): string[] {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
}
