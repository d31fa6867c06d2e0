import { Diagnostics } from "../diagnostics";
import type { Named, Project } from "../model";
import { splitWords, withView } from "../target";
import { builtinChain, mergeMaps } from "./builtins";
import type { TargetOptions } from "./options";
import { UserFiles } from "./user-files";

/** Which of the map's `traits` each struct and union has, and which each field and variant allows its owner. */
export function traitsIn(project: Project, options: TargetOptions): Map<Named, string[]> {
  // The faults of a target's files are for a build to report.
  const ignored = new Diagnostics();
  const user = new UserFiles(options, ignored);
  const map = mergeMaps(options.lang, builtinChain(options.lang, user.map, user), user.map);
  const traits = splitWords(map.get("traits") ?? "");
  const found = new Map<Named, string[]>();
  if (traits.length === 0) return found;
  withView(project, map, ignored.report, ({ holdings }) => {
    for (const decl of project.packages.flatMap(({ decls }) => [...decls.structs, ...decls.unions])) {
      for (const item of [decl, ...(decl.block === "struct" ? decl.fields : decl.variants)]) {
        const subject = item === decl ? decl : item.type;
        const kept = traits.filter((trait) => !subject || !holdings.holds(map.get(`lacks.${trait}`) ?? "", subject));
        found.set(item, kept);
      }
    }
  });
  return found;
}
