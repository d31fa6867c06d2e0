import { fail } from "../../diagnostics";
import { mapOf } from "../../generate/inspect";
import { findProjectFile, optionsForTarget, type Options, type RunSettings } from "../../project";
import { settingFor } from "../../project/options/options";
import { commandChecker, prove, schemasFor, Trial } from "../../prove";
import { TargetMap } from "../../target";
import type { Call, Command, ExitStatus } from "../command";
import { settingsOf, SOURCE_FLAGS, TARGET_FLAGS } from "../flags";
import { optionsOf } from "../request";
import { statusOf } from "../status";

export const command: Command = {
  name: "prove",
  summary: "try a target on awkward and random schemas, with a command that checks its output",
  usage: "prove [LANG...] [flags]",
  example: "next prove -T ruby=templates --run 'ruby -wc {file}'",
  flags: [
    { name: "run", value: "COMMAND", help: "the check, with {file}, {files} or {dir}; it passes by exit status 0" },
    { name: "count", value: "N", help: "how many random schemas (100)" },
    { name: "seed", value: "N", help: "the first random schema (1)" },
    { name: "batch", value: "N", help: "how many random schemas share one check (10)" },
    ...TARGET_FLAGS.filter(({ name }) => ["T", "M", "P", "F", "helpers", "head"].includes(name)),
    ...SOURCE_FLAGS.filter(({ name }) => name === "D" || name === "timeout"),
  ],
  async run(call): Promise<ExitStatus> {
    const settings = settingsOf(call.flags);
    const options = await optionsOf(call, { cwd: call.cwd, settings, projectFile: findProjectFile(call.cwd) });
    if (!options) return 1;
    let worst: ExitStatus = 0;
    for (const lang of targetsOf(call, settings, options)) {
      const status = await proveTarget(call, options, lang);
      if (status > worst) worst = status;
    }
    return worst;
  },
};

/** Those that the command line names; else those of the project that have a command, or with `--run` its only one. */
function targetsOf(
  { operands, flags }: Call,
  { templates, plugins, mapping }: RunSettings,
  options: Options,
): string[] {
  const inFlags = Object.keys({ ...templates, ...plugins, ...mapping }).map((key) => key.split(".")[0]!);
  const hasCommand = flags.last("run") !== undefined;
  const choices = [operands, inFlags, Object.keys(options.prove), hasCommand ? Object.keys(options.output) : []];
  const langs = [...new Set(choices.find((list) => list.length > 0))];
  if (langs.length === 1 || (langs.length > 1 && !hasCommand)) return langs;
  const message =
    langs.length === 0 ? "`next prove` needs a target" : `--run checks one target, not ${langs.join(" and ")}`;
  return fail("usage", undefined, { message, hint: "write `next prove LANG --run 'COMMAND {file}'`" });
}

async function proveTarget({ flags, terminal }: Call, options: Options, lang: string): Promise<ExitStatus> {
  const number = (name: string, otherwise: number, least: number): number => {
    const found = flags.last(name) ?? String(otherwise);
    if (/^\d{1,9}$/.test(found) && Number(found) >= least) return Number(found);
    return fail("bad-flag-value", undefined, { flag: `--${name}`, expected: `a whole number from ${least} up`, found });
  };
  const random = { count: number("count", 100, 0), seed: number("seed", 1, 1), batch: number("batch", 10, 1) };
  const hint = `add --run 'COMMAND {file}', or put \`prove: { ${lang}: "COMMAND {file}" }\` in the project file`;
  const program =
    flags.last("run") ??
    settingFor(options.prove, lang) ??
    fail("usage", undefined, { message: `nothing checks the output of ${lang}`, hint });

  const map = settingFor(options.plugins, lang) ? new TargetMap(lang, []) : mapOf(optionsForTarget(options, lang));
  const trial = new Trial(options, lang, commandChecker(program, map.get("ext") ?? "", options));
  try {
    // A fault that any schema meets is no finding, and needs no shrinking.
    const { diagnostics } = await trial.render({ "trial.next": "package trial;\n" });
    terminal.diagnostics(diagnostics.filter(({ code }) => code !== "unrendered-block"));
    if (statusOf(diagnostics) !== 0) return statusOf(diagnostics);
    const listener = {
      progress: (step: string) => terminal.progress(step),
      print: (text: string) => terminal.print(text),
    };
    const verdict = await prove(trial, schemasFor(trial, map, random), listener);
    terminal.summary(verdict, verdict ? `${lang} passes` : `${lang} fails`);
    return verdict ? 0 : 1;
  } finally {
    trial.close();
  }
}
