import type { TargetOptions } from "../generate";
import { Diagnostics } from "../diagnostics";
import { readSource } from "../load";
import { optionsForTarget, type Options } from "../project";
import type { Workspace } from "./workspace";

const EXPORTED =
  /export\s+(?:async\s+)?(?:function|const|let)\s+(\w+)|exports\.(\w+)|(?:export|exports\s*=)\s*\{([^}]*)\}/g;

/** The project's targets that templates make. Opening a file must not run its code, so its helpers give nothing. */
export function targetsOf(options: Options, { overlay }: Workspace): TargetOptions[] {
  const texts = options.helpers.map((path) => readSource(path, options.root, new Diagnostics().report)?.text ?? "");
  const names = texts
    .flatMap((text) => [...text.matchAll(EXPORTED)])
    .flatMap((match) => match.slice(1).join(" ").match(/\w+/g) ?? []);
  const helpers = Object.fromEntries(names.map((name) => [name, () => ""]));
  const langs = Object.keys(options.output).filter((lang) => !Object.hasOwn(options.plugins, lang));
  return langs.map((lang) => ({ ...optionsForTarget(options, lang, helpers), overlay }));
}
