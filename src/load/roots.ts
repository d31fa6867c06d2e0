import { basename, dirname, join, sep } from "node:path";
import { isSchema, type Disk, type Entry } from "./disk";
import { ENDING, packagePart, pathBelow, withoutEnding } from "./paths";

export interface Home {
  name: string;
  packageName: string;
  folder: string;
}

/** The source and include folders, which give files their packages and are searched for packages by name. */
export class Roots {
  readonly #byName = new Map<string, Map<string, Entry[]>>();

  /** `folders` are in the order of search. */
  constructor(
    readonly folders: readonly Entry[],
    private readonly disk: Disk,
  ) {}

  /** What a file's path says of it. Its real path counts, unless only a link to it is in a root. */
  homeOf(file: Entry): Home {
    const real = longest(this.folders.map((root) => pathBelow(root.realPath, file.realPath)));
    const linked = real ? undefined : longest(this.folders.map((root) => pathBelow(root.path, file.path)));
    const path = real || (!linked && file.realPath.endsWith(ENDING)) ? file.realPath : file.path;
    const parts = (real ?? linked ?? basename(path)).split(sep);
    // Standard input is shown as `<stdin>`.
    const name = withoutEnding(parts.pop()!).replace(/^<(.*)>$/, "$1");
    return { name, packageName: packagePart([...parts, name].join(".")), folder: dirname(path) };
  }

  /** For `a.b`: the file `a/b.next`, or else the files in `a/b/`, of the first root that has either. */
  find(parts: readonly string[]): Entry[] {
    for (const root of this.folders) {
      const found = this.findIn(root, parts);
      if (found.length > 0) return found;
      this.disk.missing.add(join(root.path, ...parts) + ENDING).add(join(root.path, ...parts));
    }
    return [];
  }

  findIn(root: Entry, parts: readonly string[]): Entry[] {
    let entries = [root];
    for (const part of parts)
      entries = entries.flatMap((entry) => (entry.isFolder && this.#names(entry).get(part)) || []);
    const file = entries.find(isSchema);
    return file ? [file] : entries.flatMap((folder) => this.disk.list(folder).filter(isSchema));
  }

  /** The names that could stand in place of the last part. */
  namesBeside(parts: readonly string[]): string[] {
    let folders = this.folders;
    for (const part of parts.slice(0, -1)) {
      folders = folders.flatMap((folder) => this.#names(folder).get(part) ?? []).filter((entry) => entry.isFolder);
    }
    return folders.flatMap((folder) => [...this.#names(folder).keys()]);
  }

  #names(folder: Entry): Map<string, Entry[]> {
    let names = this.#byName.get(folder.path);
    if (names) return names;
    this.#byName.set(folder.path, (names = new Map()));
    for (const entry of this.disk.list(folder)) {
      const name = packagePart(entry.isFolder ? entry.name : withoutEnding(entry.name));
      names.set(name, [...(names.get(name) ?? []), entry]);
    }
    return names;
  }
}

function longest(paths: (string | undefined)[]): string | undefined {
  return paths.reduce((best, path) => (path && path.length > (best?.length ?? 0) ? path : best), undefined);
}
