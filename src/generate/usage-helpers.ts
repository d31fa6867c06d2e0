import { forEachTypeIn, forEachUsedType, type Project } from "../model";
import { fixed, onContext, toText, type Helpers } from "../template";
import type { Renderer } from "./renderer";

function usedIn(project: Project): Set<unknown> {
  const used = new Set<unknown>();
  for (const decl of project.packages.flatMap(({ decls }) => decls.list))
    forEachUsedType(decl, (type) => forEachTypeIn(type, (inner) => used.add(inner.decl)));
  return used;
}

/** The helpers that tell what the rest of the project does with a declaration or a block. */
export function usageHelpers(renderer: Renderer): Helpers {
  let used: Set<unknown> | undefined;
  return {
    isUsed: onContext((decl: unknown) => {
      renderer.readsElsewhere = true;
      return (used ??= usedIn(renderer.run.view.project)).has(decl);
    }),
    isOverridden: fixed((name: unknown) =>
      renderer.engine.layers.chain(toText(name)).some(({ file }) => !file.builtin),
    ),
  };
}
