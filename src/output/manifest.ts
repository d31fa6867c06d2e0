import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../diagnostics";
import { showPath } from "../load";

export const MANIFEST_NAME = ".next-manifest.json";
const VERSION = 1;

/** A file that a build wrote. */
export interface ManifestEntry {
  /** The project file, from the output folder. */
  project: string;
  lang: string;
  name: string;
  /** One; while a build is replacing the file, also those that it had before. */
  hashes: string[];
}

export interface Manifest {
  /** As it stands on disk, if it does. */
  text: string | undefined;
  entries: ManifestEntry[];
}

export function readManifestText(directory: string): string | undefined {
  try {
    // Git may have checked it out with CRLF.
    return readFileSync(join(directory, MANIFEST_NAME), "utf8").replaceAll("\r\n", "\n");
  } catch {
    return undefined;
  }
}

export function readManifest(directory: string, cwd: string, report: Report): Manifest {
  const text = readManifestText(directory);
  if (text === undefined) return { text, entries: [] };
  const path = showPath(cwd, join(directory, MANIFEST_NAME));
  try {
    const { version, projects } = JSON.parse(text.trimStart()) as Record<string, unknown>;
    if (version === VERSION) return { text, entries: entriesOf(projects) };
    if (typeof version === "number" && version > VERSION) report("manifest-too-new", undefined, { path, version });
    else report("manifest-damaged", undefined, { path });
  } catch {
    report("manifest-damaged", undefined, { path });
  }
  return { text, entries: [] };
}

function entriesOf(projects: unknown): ManifestEntry[] {
  return pairsOf(projects).flatMap(([project, targets]) =>
    pairsOf(targets).flatMap(([lang, files]) =>
      pairsOf(files).map(([name, hashes]) => {
        if (typeof hashes !== "string") throw new TypeError("not a hash");
        return { project, lang, name, hashes: hashes.split(" ") };
      }),
    ),
  );
}

function pairsOf(value: unknown): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new TypeError("not an object");
  return Object.entries(value);
}

/** Sorted, so that the text does not depend on which build came first. */
export function manifestText(entries: ManifestEntry[]): string {
  type Table<T> = Record<string, T>;
  const table = <T>(): Table<T> => Object.create(null) as Table<T>;
  const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  const sorted = entries.toSorted(
    (a, b) => order(a.project, b.project) || order(a.lang, b.lang) || order(a.name, b.name),
  );
  const projects = table<Table<Table<string>>>();
  for (const { project, lang, name, hashes } of sorted) {
    ((projects[project] ??= table())[lang] ??= table())[name] = hashes.join(" ");
  }
  return `${JSON.stringify({ version: VERSION, projects }, null, 2)}\n`;
}
