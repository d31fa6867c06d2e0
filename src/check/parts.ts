import type { LoadedFile } from "../load";
import type { FileNode, ModNode } from "../syntax";

/** What one file, or one `mod` in it, gives to a package. */
export interface Part {
  readonly packageName: string;
  readonly loaded: LoadedFile;
  readonly node: FileNode | ModNode;
  /** The part around a `mod`. */
  readonly parent: Part | undefined;
}

/** The parts of each package, with the packages sorted by name. */
export function partsByPackage(files: readonly LoadedFile[]): Map<string, Part[]> {
  const packages = new Map<string, Part[]>();
  function add(part: Part): void {
    const { packageName, loaded } = part;
    const parts = packages.get(packageName);
    if (parts) parts.push(part);
    else packages.set(packageName, [part]);
    for (const node of part.node.items) {
      if (node.kind === "mod") add({ packageName: `${packageName}.${node.name}`, loaded, node, parent: part });
    }
  }
  for (const loaded of files) add({ packageName: loaded.packageName, loaded, node: loaded.tree, parent: undefined });
  return new Map([...packages].sort(([a], [b]) => compareText(a, b)));
}

/** The same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Whether nothing is known of what a file holds, as when it could not be decoded. */
export function isUnread({ items, lost }: FileNode | ModNode): boolean {
  return items.length === 0 && lost.some((gap) => gap.binds);
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}
