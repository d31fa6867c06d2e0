import { existsSync, statSync, watch, type FSWatcher } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode, isBelow } from "../../output";
import type { Inputs } from "../build/run";

/** What a listed folder can gain that a build would read. */
const INPUT_NAME = /^[^.].*\.(next|tpl|hbs|npl|map)$/;

/**
 * Tells when an input changes. It watches folders and not files, which outlives editors that save by replacing, and
 * the folders above them too, which outlives a folder that is moved away and back.
 */
export class InputWatcher {
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  /** The inputs, and every folder above one. */
  readonly #relevant = new Set<string>();
  readonly #folders = new Set<string>();
  readonly #listed = new Set<string>();

  /** `onChange` gets `certain: false` for a new folder, which may hold no input. */
  constructor(
    private readonly onChange: (path: string, certain: boolean) => void,
    private readonly onFailure: (path: string, error: unknown) => void,
  ) {}

  /**
   * Adds the inputs of a build that started at `since`. Those of earlier builds stay, as a build with errors does not
   * get to read them all.
   */
  follow({ files, folders, missing }: Inputs, since: number): void {
    const added = [...files, ...folders, ...missing].filter((path) => !this.#relevant.has(path));
    for (const path of added) {
      this.#relevant.add(path);
      for (let above = dirname(path); !this.#folders.has(above); above = dirname(above)) {
        this.#folders.add(above);
        this.#relevant.add(above);
      }
    }
    for (const folder of folders) {
      this.#folders.add(folder);
      this.#listed.add(folder);
    }
    const started = [...this.#folders].filter((folder) => !this.#watchers.has(folder) && this.#start(folder));

    // No event tells of what changed between the build's reading and now.
    const fresh = new Set(started);
    const unseen = fresh.size === 0 ? [] : [...files, ...folders].filter((path) => fresh.has(dirname(path)));
    for (const path of new Set([...added, ...unseen])) {
      const changedAt = changeTimeOf(path);
      const changed = missing.has(path) ? changedAt >= since : changedAt >= since || changedAt < 0;
      if (changed) this.onChange(path, !folders.has(path));
    }
  }

  close(): void {
    this.#watchers.forEach((watcher) => watcher?.close());
    this.#watchers.clear();
  }

  #start(folder: string): boolean {
    try {
      const watcher = watch(folder, (_, name) => this.#notice(folder, name));
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.#notice(folder, null)),
      );
      return true;
    } catch (error) {
      if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return false;
      this.#watchers.set(folder, undefined);
      // A closed folder far above the inputs is no loss.
      if (errorCode(error) !== "EACCES" || this.#listed.has(folder)) this.onFailure(folder, error);
      return false;
    }
  }

  #notice(folder: string, name: string | null): void {
    const isAboutItself = name === null || (name === basename(folder) && !existsSync(folder));
    const path = isAboutItself ? folder : join(folder, name);
    if (this.#folders.has(path)) this.#forgetBelow(path);
    if (this.#relevant.has(path)) return this.onChange(path, true);
    if (!this.#listed.has(folder) || name === null || name.startsWith(".")) return;
    if (INPUT_NAME.test(name)) this.onChange(path, true);
    else if (isFolder(path)) this.onChange(path, false);
  }

  /** A watcher stays with the folder that it was started on, even when another takes its name. */
  #forgetBelow(path: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (folder !== path && !isBelow(path, folder)) continue;
      watcher?.close();
      this.#watchers.delete(folder);
    }
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function changeTimeOf(path: string): number {
  try {
    return statSync(path).ctimeMs;
  } catch {
    return -1;
  }
}
