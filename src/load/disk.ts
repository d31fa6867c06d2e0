import { readdirSync, statSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import type { Report } from "../diagnostics";
import { childPath, compareText, ENDING, pathBelow, realPathOf, showPath } from "./paths";
import { reasonOf } from "./read";

export interface Entry {
  readonly name: string;
  /** Absolute, as it was reached. */
  readonly path: string;
  readonly realPath: string;
  readonly isFolder: boolean;
}

export const isSchema = (entry: Entry): boolean => !entry.isFolder && entry.name.endsWith(ENDING);

/** One run's view of the disk, with unsaved files laid over it. It notes what a watcher must follow. */
export class Disk {
  /** By real path. */
  readonly overlay = new Map<string, string | Uint8Array>();
  readonly folders = new Set<string>();
  readonly missing = new Set<string>();
  readonly #listings = new Map<string, Entry[]>();

  constructor(
    readonly cwd: string,
    private readonly report: Report,
  ) {}

  find(path: string): Entry | undefined {
    const entry = this.peek(path);
    if (!entry) this.missing.add(path);
    return entry;
  }

  /** As `find`, but a miss is of no concern to a watcher. */
  peek(path: string): Entry | undefined {
    const [name, realPath] = [basename(path), realPathOf(path)];
    if (this.overlay.has(realPath)) return { name, path, realPath, isFolder: false };
    try {
      return { name, path, realPath, isFolder: statSync(path).isDirectory() };
    } catch (error) {
      // It may well be there; reading it will say what is wrong.
      if ((error as NodeJS.ErrnoException).code === "EACCES") return { name, path, realPath, isFolder: false };
      return this.#unsavedIn(realPath).length > 0 ? { name, path, realPath, isFolder: true } : undefined;
    }
  }

  /** The schemas and folders in a folder, by name, without hidden ones. */
  list(folder: Entry): readonly Entry[] {
    let entries = this.#listings.get(folder.path);
    if (!entries) this.#listings.set(folder.path, (entries = this.#read(folder)));
    return entries;
  }

  /** The names beside a path that was not found, for a suggestion. */
  namesBeside(path: string): string[] {
    try {
      return readdirSync(dirname(path)).sort();
    } catch {
      return [];
    }
  }

  /** The schemas at any depth of a folder. */
  walk(root: Entry): Entry[] {
    const files: Entry[] = [];
    const seen = new Set<string>();
    // Links wait until last, so that a folder is known by its own name if it can be.
    const [plain, linked]: [Entry[], Entry[]] = [[root], []];
    for (let folder = plain.pop(); folder; folder = plain.pop() ?? linked.shift()) {
      if (seen.has(folder.realPath)) continue;
      seen.add(folder.realPath);
      for (const entry of this.list(folder)) {
        if (!entry.isFolder) files.push(entry);
        else (entry.realPath === childPath(folder.realPath, entry.name) ? plain : linked).push(entry);
      }
    }
    return files;
  }

  #read(folder: Entry): Entry[] {
    const entries = new Map<string, Entry>();
    const add = (name: string, isFolder: boolean, isLink: boolean): void => {
      if (name.startsWith(".") || name === "node_modules") return;
      const path = childPath(folder.path, name);
      const target = isLink ? this.peek(path) : undefined;
      // A schema that is a broken link stays in, to be reported when it is read.
      const entry = target ?? { name, path, realPath: childPath(folder.realPath, name), isFolder };
      if (entry.isFolder || isSchema(entry)) entries.set(name, entry);
    };
    this.folders.add(folder.path);
    const unsaved = this.#unsavedIn(folder.realPath);
    for (const below of unsaved) add(below.split(sep)[0]!, below.includes(sep), false);
    try {
      for (const found of readdirSync(folder.path, { withFileTypes: true })) {
        add(found.name, found.isDirectory(), found.isSymbolicLink());
      }
    } catch (error) {
      const details = { path: showPath(this.cwd, folder.path), reason: reasonOf(error) };
      if (unsaved.length === 0) this.report("cannot-read", undefined, details);
    }
    return [...entries.values()].sort((a, b) => compareText(a.name, b.name));
  }

  #unsavedIn(realFolder: string): string[] {
    return [...this.overlay.keys()].flatMap((path) => pathBelow(realFolder, path) ?? []);
  }
}
