import { forEachTypeIn, type Project } from "../model";
import { everythingIn, ownTypes, type Nameable } from "../target";
import { onContext, type Helpers } from "../template";
import type { Renderer } from "./renderer";

function usersIn(project: Project): Map<unknown, Set<Nameable>> {
  const users = new Map<unknown, Set<Nameable>>();
  for (const item of project.packages.flatMap(everythingIn))
    for (const type of ownTypes(item))
      forEachTypeIn(type, ({ decl }) => decl && users.set(decl, (users.get(decl) ?? new Set<Nameable>()).add(item)));
  return users;
}

/** The helpers that tell what the rest of the project does with a declaration. */
export function usageHelpers(renderer: Renderer): Helpers {
  let users: Map<unknown, Set<Nameable>> | undefined;
  const usersOf = (decl: unknown): Set<Nameable> | undefined => {
    renderer.readsElsewhere = true;
    return (users ??= usersIn(renderer.run.view.project)).get(decl);
  };
  return {
    isUsed: onContext((decl: unknown) => usersOf(decl) !== undefined),
    usersOf: onContext((decl: unknown) => [...(usersOf(decl) ?? [])]),
  };
}
