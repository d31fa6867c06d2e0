import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { fail } from "../diagnostics";
import { showPath } from "../load";
import { errorCode, isBelow, reasonOf } from "./paths";
import { createScratch, removeIfEmpty, removeScratch } from "./scratch";

/**
 * Changes files in two steps. Whatever can run out of room or permission happens first, in a scratch folder beside the
 * output; `commit` then only renames and removes, in the order of the calls.
 */
export class Transaction {
  readonly #scratches = new Map<string, string>();
  readonly #ready = new Set<string>();
  readonly #stagedFolders = new Map<string, string | undefined>();
  readonly #created: string[] = [];
  readonly #steps: { path: string; run: () => void }[] = [];

  constructor(private readonly cwd: string) {}

  /** Makes sure that a folder exists and takes changes. */
  prepare(folder: string): void {
    if (this.#ready.has(folder)) return;
    this.#attempt(folder, () => {
      const stats = statSync(folder, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return accessSync(folder, constants.W_OK);
      if (stats) throw new Error("it is a file, and the output needs a folder there");
      const first = mkdirSync(folder, { recursive: true });
      for (let made = folder; first && made.length >= first.length; made = dirname(made)) this.#created.push(made);
    });
    this.#ready.add(folder);
  }

  write(directory: string, path: string, content: string, mode?: number): void {
    this.#stage(directory, path, (staged) => {
      writeFileSync(staged, content);
      if (mode !== undefined) chmodSync(staged, mode);
    });
  }

  /** Removes a file, and the folders below `directory` that this empties. */
  remove(directory: string, path: string): void {
    this.prepare(dirname(path));
    const run = (): void => {
      rmSync(path, { force: true });
      let folder = dirname(path);
      while (isBelow(directory, folder) && removeIfEmpty(folder)) folder = dirname(folder);
    };
    this.#steps.push({ path, run });
  }

  commit(): void {
    for (const { path, run } of this.#steps) this.#attempt(path, run);
    this.#created.length = 0;
  }

  /** Clears up. Without a commit, the folders that were made for it go as well. */
  close(): void {
    this.#scratches.forEach((scratch) => removeScratch(scratch));
    this.#created.sort((a, b) => b.length - a.length).forEach((folder) => removeIfEmpty(folder));
  }

  /** Makes a file or folder in the scratch folder, and says where. */
  #stage(directory: string, path: string, make: (staged: string) => unknown): string {
    const parent = this.#stagedFolder(directory, dirname(path));
    return this.#attempt(path, () => {
      const staged = parent
        ? parent + sep + basename(path)
        : join(this.#scratchIn(directory), String(this.#steps.length));
      make(staged);
      if (!parent) this.#moveLater(staged, path);
      return staged;
    });
  }

  /** By itself, so that the step keeps no content alive. */
  #moveLater(staged: string, path: string): void {
    this.#steps.push({ path, run: () => move(staged, path) });
  }

  /** A new folder is filled in the scratch folder and renamed once, which is much quicker than file by file. */
  #stagedFolder(directory: string, folder: string): string | undefined {
    if (this.#stagedFolders.has(folder)) return this.#stagedFolders.get(folder);
    let staged: string | undefined;
    if (!isBelow(directory, folder) || existsSync(folder)) this.prepare(folder);
    else staged = this.#stage(directory, folder, (path) => mkdirSync(path, { recursive: true }));
    this.#stagedFolders.set(folder, staged);
    return staged;
  }

  #scratchIn(directory: string): string {
    let scratch = this.#scratches.get(directory);
    if (!scratch) this.#scratches.set(directory, (scratch = createScratch(directory)));
    return scratch;
  }

  #attempt<T>(path: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      fail("output-unwritable", undefined, { path: showPath(this.cwd, path), reason: reasonOf(error) });
    }
  }
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    // Another run, or another target whose output folder it is, has made the folder since.
    if (statSync(from).isDirectory()) return merge(from, to);
    if (errorCode(error) !== "EXDEV") throw error;
    // Another file system is mounted inside the output folder.
    const scratch = createScratch(dirname(to));
    try {
      copyFileSync(from, join(scratch, "copy"));
      renameSync(join(scratch, "copy"), to);
    } finally {
      removeScratch(scratch);
    }
  }
}

function merge(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) move(join(from, name), join(to, name));
}
