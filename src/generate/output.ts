import type { Decl, File, Folder, Package, Project } from "../model";
import type { Meta } from "./meta";
import type { Entry } from "./setup";

export type Root = Project | Folder | Package | File | Decl;

/** One planned file. */
export interface Output {
  entry: Entry;
  root: Root;
  meta: Meta;
  path: string;
  /** Written only if it is missing, and never removed. */
  once: boolean;
  /** The kinds of declaration that its entry says it declares. */
  holds?: string[] | undefined;
}

export function packageOf(root: Root): Package | null {
  return root.block === "project" ? null : root.package;
}
