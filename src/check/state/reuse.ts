import type { LoadedFile } from "../../load";
import type { Part } from "./parts";
import { Unit } from "./unit";
import type { World } from "./world";

/** Sets the world's units for a run: an earlier one where nothing that went into it has changed. Gives the new ones. */
export function renewUnits(world: World, packages: ReadonlyMap<string, readonly Part[]>): Unit[] {
  const earlier = world.units;
  const kept = new Set<Unit>();
  world.startRun(packages);
  world.units = new Map();
  for (const [name, parts] of packages) {
    const unit = earlier.get(name);
    const isKept = unit?.isFinished && sameLists(unit.parts, parts, samePart);
    world.units.set(name, isKept ? unit : new Unit(world, name, parts));
    if (isKept) kept.add(unit);
  }

  const stale = new Set([...kept].filter((unit) => !seesTheSame(unit)));
  const watchers = stale.size > 0 ? watchersOf(kept) : new Map<Unit, Unit[]>();
  for (const unit of stale) {
    world.units.set(unit.name, new Unit(world, unit.name, packages.get(unit.name)!));
    watchers.get(unit)?.forEach((watcher) => stale.add(watcher));
  }
  return [...world.units.values()].filter((unit) => !unit.isFinished);
}

function seesTheSame({ world, seenPackages, seenSiblings }: Unit): boolean {
  for (const [name, found] of seenPackages) if (world.find(name) !== found) return false;
  for (const { folder, name, owners } of seenSiblings.values()) {
    if (world.siblingsWith(folder, name).join() !== owners) return false;
  }
  return true;
}

function watchersOf(units: Iterable<Unit>): Map<Unit, Unit[]> {
  const watchers = new Map<Unit, Unit[]>();
  for (const watcher of units) {
    for (const seen of watcher.seenPackages.values()) {
      if (typeof seen === "object" && !watchers.get(seen)?.push(watcher)) watchers.set(seen, [watcher]);
    }
  }
  return watchers;
}

function samePart({ node, loaded: a }: Part, { node: otherNode, loaded: b }: Part): boolean {
  if (node === otherNode && a === b) return true;
  if (node !== otherNode || !sameFile(a, b) || a.imports.size !== b.imports.size) return false;
  if (a.name !== b.name || a.folder !== b.folder || a.imported !== b.imported || a.realPath !== b.realPath)
    return false;
  return (
    a.imports.size === 0 ||
    [...a.imports].every(([item, files]) => sameLists(files, b.imports.get(item) ?? [], sameFile))
  );
}

function sameFile(a: LoadedFile, b: LoadedFile): boolean {
  return a.tree === b.tree && a.source === b.source && a.packageName === b.packageName;
}

function sameLists<Item>(a: readonly Item[], b: readonly Item[], same: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]!));
}
