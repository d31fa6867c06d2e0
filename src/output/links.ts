import { lstatSync, realpathSync, type Stats } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "./paths";

/** Nothing is there if a file stands where the path needs a folder, either. */
export function lstatIfExists(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

export interface Resolved {
  path: string;
  stats: Stats | undefined;
}

/** Follows symbolic links in paths that may not exist yet, looking at each folder once. */
export class LinkResolver {
  readonly #folders = new Map<string, Resolved>();

  folder(path: string): Resolved {
    let resolved = this.#folders.get(path);
    if (!resolved) this.#folders.set(path, (resolved = this.file(path)));
    return resolved;
  }

  file(path: string): Resolved {
    if (dirname(path) === path) return { path, stats: lstatIfExists(path) };
    const parent = this.folder(dirname(path));
    const place = join(parent.path, basename(path));
    const stats = parent.stats && lstatIfExists(place);
    if (!stats?.isSymbolicLink()) return { path: place, stats };
    const destination = realpathSync(place);
    return { path: destination, stats: lstatSync(destination) };
  }
}
