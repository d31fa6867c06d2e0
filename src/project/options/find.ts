import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail } from "../../diagnostics";
import { showPath } from "../../load";
import { resolvePortably } from "./options";

export const PROJECT_ENDING = ".nextproj";

export function projectFilesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    // `._name` and `.#name` are what macOS and Emacs put beside a file.
    const found = entries.filter((entry) => entry.name.endsWith(PROJECT_ENDING) && !/^\.[_#]/.test(entry.name));
    return found.flatMap((entry) => (entry.isDirectory() ? [] : join(folder, entry.name))).sort();
  } catch {
    return [];
  }
}

function onlyProjectFileIn(folder: string, cwd: string): string | undefined {
  const paths = projectFilesIn(folder);
  if (paths.length > 1) fail("several-projects", undefined, { paths: paths.map((path) => showPath(cwd, path)) });
  return paths[0];
}

/** The project file in a folder, or in the nearest one above it that has one. */
export function findProjectFile(from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const found = onlyProjectFileIn(folder, from);
    if (found || dirname(folder) === folder) return found;
  }
}

/** The project file that the user means by a file, by a folder, or by nothing. */
export function requireProjectFile(cwd: string, given: string | undefined): string {
  if (given === undefined) {
    return findProjectFile(cwd) ?? fail("no-project", undefined, { place: "in this folder or above it" });
  }
  const path = resolvePortably(cwd, given);
  if (existsSync(path) && statSync(path).isFile() && !path.endsWith(".next")) return path;
  return onlyProjectFileIn(path, cwd) ?? fail("no-project", undefined, { place: `at ${given}` });
}
