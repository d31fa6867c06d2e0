import { forEachTypeIn, forEachUsedType, type Project } from "../model";
import { onContext, type Helpers } from "../template";
import type { Renderer } from "./renderer";

function usedIn(project: Project): Set<unknown> {
  const used = new Set<unknown>();
  for (const decl of project.packages.flatMap(({ decls }) => decls.list))
    forEachUsedType(decl, (type) => forEachTypeIn(type, (inner) => used.add(inner.decl)));
  return used;
}

/** The helpers that tell what the rest of the project does with a declaration. */
export function usageHelpers(renderer: Renderer): Helpers {
  let used: Set<unknown> | undefined;
  return {
    isUsed: onContext((decl: unknown) => {
      renderer.readsElsewhere = true;
      return (used ??= usedIn(renderer.run.view.project)).has(decl);
    }),
  };
}
