import type { ItemNode } from "../syntax";
import type { LoadedFile } from "./types";

/** A file's top level, or one of its mods. */
export interface Section {
  packageName: string;
  items: readonly ItemNode[];
}

export function sectionsOf(file: LoadedFile): Section[] {
  const sections = [{ packageName: file.packageName, items: file.tree.items }];
  for (const { packageName, items } of sections) {
    for (const item of items) {
      if (item.kind === "mod") sections.push({ packageName: `${packageName}.${item.name}`, items: item.items });
    }
  }
  return sections;
}

interface Known {
  files: Set<LoadedFile>;
  sections: Section[];
  names?: Set<string> | undefined;
}

/** The packages that are in the run so far. */
export class KnownPackages {
  readonly #packages = new Map<string, Known>();

  add(file: LoadedFile, section: Section): void {
    const known = this.#packages.get(section.packageName) ?? { files: new Set(), sections: [] };
    this.#packages.set(section.packageName, known);
    known.files.add(file);
    known.sections.push(section);
    known.names = undefined;
  }

  get names(): Iterable<string> {
    return this.#packages.keys();
  }

  filesOf(packageName: string): LoadedFile[] {
    return [...(this.#packages.get(packageName)?.files ?? [])];
  }

  /** Whether a full name is that of a package or of a declaration. */
  has(path: string): boolean {
    if (this.#packages.has(path)) return true;
    const dot = path.lastIndexOf(".");
    const known = dot < 0 ? undefined : this.#packages.get(path.slice(0, dot));
    if (!known) return false;
    known.names ??= new Set(
      known.sections.flatMap(({ items }) => items.flatMap((item) => ("nameStart" in item ? item.name : []))),
    );
    return known.names.has(path.slice(dot + 1));
  }
}
