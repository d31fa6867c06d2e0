import { DiagnosticError, Diagnostics } from "../diagnostics";
import type { Package, Project } from "../model";
import { ownTypes, withView, type Nameable, type TargetMap } from "../target";
import { RenderFault } from "../template";
import { BlockCatalog } from "./blocks";
import type { TargetOptions } from "./options";
import { Homes } from "./homes";
import { Meta } from "./meta";
import { Renderer } from "./renderer";
import { createSetup } from "./setup";
import { UserFiles } from "./user-files";

/** An editor asks while templates are half written, so their faults only mean that there is no answer. */
function asking<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof DiagnosticError || error instanceof RenderFault) return undefined;
    throw error;
  }
}

export interface Spelling {
  name: string;
  type: string | undefined;
}

function isGenerated(item: Nameable | Package, project: Project): boolean {
  if (item.block === "package") return project.packages.includes(item);
  if (!("decl" in item)) return isGenerated(item.package, project) && item.package.decls.list.includes(item);
  return (
    isGenerated(item.decl, project) &&
    Object.values(item.decl).some((list) => Array.isArray(list) && list.includes(item))
  );
}

/** What something is called in a target, and its type there; nothing if the target leaves it out. */
export function spellIn(project: Project, options: TargetOptions, item: Nameable | Package): Spelling | undefined {
  return asking(() => {
    const setup = createSetup(options, new UserFiles(options, new Diagnostics()));
    return withView(project, setup.target.map, new Diagnostics().report, (view) => {
      const [entry] = setup.entries;
      if (!entry || !isGenerated(item, project)) return undefined;
      const renderer = new Renderer({ setup, view, homes: new Homes(), report: () => undefined }, [
        ...entry.own,
        ...setup.shared,
      ]);
      const meta = new Meta([], item.package, renderer.engine);
      renderer.begin({ entry, root: item.package, meta, path: "", once: false });
      const [type] = item.block === "package" ? [] : ownTypes(item);
      return { name: renderer.ident(item), type: type ? renderer.type(type) : undefined };
    });
  });
}

export function blocksIn(options: TargetOptions): BlockCatalog | undefined {
  return asking(() => new BlockCatalog(options));
}

/** Throws a diagnostic for a target that does not exist, or whose files cannot be read. */
export function mapOf(options: TargetOptions): TargetMap {
  const diagnostics = new Diagnostics();
  const user = new UserFiles(options, diagnostics);
  if (diagnostics.errorCount > 0) throw new DiagnosticError(diagnostics.list[0]!);
  return createSetup(options, user).target.map;
}
