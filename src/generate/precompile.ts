import { Diagnostics } from "../diagnostics";
import { builtinTargets, readBuiltinTemplates } from "../load/installation";
import { Project } from "../model";
import { withView } from "../target";
import { precompiledModule } from "../template";
import type { TargetOptions } from "./options";
import { Homes } from "./homes";
import { Renderer } from "./renderer";
import { createSetup } from "./setup";
import { UserFiles } from "./user-files";

/** For the build: the module that spares a run from parsing and compiling a folder of built-in templates. */
export function precompile(builtin: string): string {
  const options: TargetOptions = {
    lang: builtinTargets()[0]!,
    output: "",
    cwd: "",
    templates: [],
    mapping: {},
    env: {},
    head: "",
    helpers: {},
    explain: false,
    skipImported: false,
  };
  const diagnostics = new Diagnostics();
  const setup = createSetup(options, new UserFiles(options, diagnostics));
  // Every target has the same helpers and globals, so any one's engine will do.
  return withView(new Project([]), setup.target.map, diagnostics.report, (view) => {
    const { engine } = new Renderer({ setup, view, homes: new Homes(), report: (one) => diagnostics.add(one) }, []);
    return precompiledModule(engine, builtin, readBuiltinTemplates(builtin));
  });
}
