import type { Report } from "../diagnostics";
import { Folder, type Package, type Project } from "../model";
import { Availability } from "./availability";
import { Edits } from "./edits";
import { applyCopies } from "./generic-copies";
import { Holdings } from "./holdings";
import { setting } from "./members";
import { applyNativeTypes } from "./native";
import { applyStandIns } from "./stand-ins";
import type { TargetMap } from "./target-map";

/** The model as one target sees it. */
export interface View {
  project: Project;
  /** The root first, and parents before their children. */
  folders: Folder[];
  holdings: Holdings;
  /** Runs `work` on the model as the schema has it, for what must be the same in every target. */
  asWritten<T>(work: () => T): T;
}

/** Changes the model for a target while `work` runs, and then puts it back. */
export function withView<T>(project: Project, map: TargetMap, report: Report, work: (view: View) => T): T {
  const edits = new Edits();
  try {
    const availability = new Availability(map.lang, edits);
    availability.hide(project);
    applyNativeTypes(project, map.lang, map.isOn("inlineAliases"), edits);
    availability.checkUses(project, report);
    applyStandIns(project, map, edits, report);
    applyCopies(project, map, edits);
    const folders = buildFolders(project, map, edits);
    const holdings = new Holdings(availability.trimmed);
    return work({ project, folders, holdings, asWritten: (look) => edits.without(look) });
  } finally {
    edits.undo();
  }
}

function buildFolders(project: Project, map: TargetMap, edits: Edits): Folder[] {
  const pathOf = (owner: Package): string[] => {
    const given = map.isOn("package.isPath") ? setting(owner, `${map.lang}_package`) : undefined;
    return (given ?? owner.name).split(/[./:\\]+/).filter(Boolean);
  };
  const root = new Folder("", null);
  const folders = new Map([["", root]]);
  for (const owner of project.packages) {
    let [folder, key] = [root, ""];
    for (const name of pathOf(owner)) {
      const parent = folder;
      key += `/${name}`;
      if (!folders.has(key)) folders.set(key, parent.children[parent.children.push(new Folder(name, parent)) - 1]!);
      folder = folders.get(key)!;
    }
    folder.package = owner;
    edits.set(owner, "folder", folder);
  }
  for (const folder of folders.values()) folder.children.sort((a, b) => (a.name < b.name ? -1 : 1));
  return [...folders.values()];
}
