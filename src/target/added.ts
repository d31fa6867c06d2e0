import { components, definitionOrder, forEachTypeIn, type Decl, type File, type Package, type Type } from "../model";
import type { Edits } from "./edits";
import type { Nameable } from "./members";
import { ownTypes, visitItems } from "./uses";

/** Gives what a target adds the place in the source of what it was added for. */
export function placedAt<T extends object>(origin: Nameable, item: T): T {
  return Object.defineProperty(item, "pos", { get: () => origin.pos });
}

/** Makes `kept` and `added` a package's declarations. The added structs and unions come last in their own lists. */
export function addDecls(owner: Package, kept: Decl[], added: Decl[], edits: Edits): void {
  const setList = (name: "structs" | "unions" | "list", decls: Decl[]): void => {
    edits.setItems<Decl>(owner.decls[name], decls);
    for (const file of owner.files)
      edits.setItems<Decl>(
        file.decls[name],
        decls.filter((decl) => decl.file === file),
      );
  };
  const stays = new Set(kept);
  for (const block of ["struct", "union"] as const) {
    const before: Decl[] = owner.decls[`${block}s`];
    const decls = [...before.filter((decl) => stays.has(decl)), ...added.filter((decl) => decl.block === block)];
    edits.renumber(decls);
    setList(`${block}s`, decls);
  }
  setList("list", definitionOrder([...kept, ...added]));
}

/** What is added goes to the first file that uses it. In this order, that makes no cycle between outputs of single files. */
export function dependenciesFirst(files: File[]): File[] {
  if (files.length === 1) return files;
  const usedBy = (file: File): File[] => {
    const used = new Set<File>();
    const note = ({ decl }: Type): unknown => decl?.package === file.package && used.add(decl.file);
    for (const decl of file.decls.list)
      visitItems(decl, (item) => ownTypes(item).forEach((type) => forEachTypeIn(type, note)));
    return [...used];
  };
  return components(files, usedBy).flat();
}
