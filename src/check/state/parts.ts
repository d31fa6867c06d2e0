import type { LoadedFile } from "../../load";
import type { FileNode, ModNode } from "../../syntax";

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
    for (const node of modsIn(part.node)) {
      add({ packageName: `${packageName}.${node.name}`, loaded, node, parent: part });
    }
  }
  for (const loaded of files) add({ packageName: loaded.packageName, loaded, node: loaded.tree, parent: undefined });
  return new Map([...packages.keys()].sort().map((name) => [name, packages.get(name)!]));
}

/** Kept so that a run with a cache need not read the items of every file again. */
const mods = new WeakMap<FileNode | ModNode, ModNode[]>();

function modsIn(node: FileNode | ModNode): ModNode[] {
  let found = mods.get(node);
  if (!found) mods.set(node, (found = node.items.filter((item) => item.kind === "mod")));
  return found;
}

/** Whether nothing is known of what a file holds, as when it could not be decoded. */
export function isUnread({ items, lost }: FileNode | ModNode): boolean {
  return items.length === 0 && lost.some((gap) => gap.binds);
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}
