import { nearest } from "../../diagnostics";
import { BUILTIN, DEFAULT_HEAD, generateTarget, RenderCache, type TargetOptions } from "../../generate";
import { isPackage } from "../../load/npm";
import type { Project } from "../../model";
import { LinkResolver, placeFiles, type TargetOutput } from "../../output";
import { mappingFor, settingFor, type Options } from "../options/options";
import { withProgram } from "./compile";
import type { Run } from "./run";

export function headOf(options: Options): string {
  return options.head ?? DEFAULT_HEAD;
}

/** What the generator needs for one target, which need not have an output. */
export function optionsForTarget(options: Options, lang: string, helpers: Record<string, unknown> = {}): TargetOptions {
  const { root, env, explain, skipImported } = options;
  const output = settingFor(options.output, lang) ?? root;
  const templates = [...(settingFor(options.templates, lang) ?? [])];
  const mapping = mappingFor(options, lang);
  return { lang, output, cwd: root, templates, mapping, env, head: headOf(options), helpers, explain, skipImported };
}

/** Makes every target's files, by templates or by its plugin. */
export async function generateTargets(
  run: Run,
  project: Project,
  manner: Pick<TargetOptions, "isTrial" | "hold">,
): Promise<TargetOutput[]> {
  const { options, report, cache } = run;
  reportSettingsWithoutOutput(run);
  const helpers =
    options.helpers.length > 0
      ? await (await import("../../extern")).loadHelpers(options.helpers, options.root, report)
      : {};
  if (run.failed) return [];

  const langs = Object.keys(options.output);
  const targets: TargetOutput[] = [];
  for (const [index, lang] of langs.entries()) {
    run.step(`generating ${lang} (${index + 1} of ${langs.length})`);
    const target = {
      ...optionsForTarget(options, lang, helpers),
      ...manner,
      probes: run.inputs.probes,
      debug: (text: string) => run.log(0, text),
    };
    const program = settingFor(options.plugins, lang);
    if (program !== undefined) {
      const files = await withProgram(run, program, (extern) =>
        extern.runPlugin(project, { ...target, program }, run.programContext, report),
      );
      targets.push({ lang, directory: target.output, files: files ?? [] });
      continue;
    }
    if (cache && !cache.render.has(lang)) cache.render.set(lang, new RenderCache());
    const { directory, files, inputs } = generateTarget(project, target, report, cache?.render.get(lang));
    for (const path of [...target.templates, ...inputs]) if (path !== BUILTIN && !isPackage(path)) run.inputs.add(path);
    targets.push({ lang, directory, files });
  }
  return targets;
}

/** Reports the paths that could not be written, with no look at what the files hold now. */
export function guardPaths(run: Run, targets: TargetOutput[]): void {
  placeFiles(targets, { cwd: run.options.cwd, inputs: run.inputs.files }, new LinkResolver(), run.report);
}

export async function formatTargets(run: Run, targets: TargetOutput[]): Promise<TargetOutput[]> {
  if (Object.keys(run.options.formatter).length > 0) guardPaths(run, targets);
  const formatted: TargetOutput[] = [];
  for (const target of targets) {
    const program = settingFor(run.options.formatter, target.lang);
    if (program === undefined || run.failed) {
      formatted.push(target);
      continue;
    }
    run.step(`formatting ${target.lang}`);
    const result = await withProgram(run, program, (extern) =>
      extern.runFormatter(target, program, run.programContext),
    );
    formatted.push(result ?? target);
  }
  return formatted;
}

function reportSettingsWithoutOutput({ options, report }: Run): void {
  const langs = Object.keys(options.output);
  const named = {
    templates: Object.keys(options.templates),
    mapping: Object.keys(options.mapping).map((key) => key.split(".", 1)[0]!),
    plugin: Object.keys(options.plugins),
    formatter: Object.keys(options.formatter),
  };
  for (const [setting, names] of langs.length > 0 ? Object.entries(named) : []) {
    for (const lang of names.filter((name) => !langs.includes(name))) {
      report("setting-without-output", undefined, { setting, lang, nearest: nearest(lang, langs) });
    }
  }
}
