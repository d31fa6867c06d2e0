import { fail } from "../diagnostics";
import type { RunSettings } from "../project";
import { spell, type Flag, type FlagValues } from "./arguments";

/** Every command takes these. */
export const COMMON_FLAGS: readonly Flag[] = [
  { name: "diagnostics", value: "text|json", help: "print errors for people, or as JSON lines" },
  { name: "q", alias: "quiet", help: "print no summary on success" },
  { name: "help", alias: "h", help: "show this help" },
];

/** For commands that read schemas. */
export const SOURCE_FLAGS: readonly Flag[] = [
  { name: "I", alias: "include", value: "DIR", help: "look for imports there too" },
  { name: "D", alias: "env", value: "NAME[=VALUE]", help: "set a value for getenv and @env (true if none)" },
  { name: "X", alias: "solver", value: "ANNOTATION=PROGRAM", help: "let a program fill in an annotation" },
  { name: "grammar", value: "FILE", help: "hold the schemas to house rules" },
  { name: "s", alias: "strict", help: "refuse annotations that no house rule declares" },
  { name: "timeout", value: "SECONDS", help: "how long each other program may take (60)" },
  { name: "v", alias: "verbose", value: "0..3", help: "say more: errors, info, debug, trace" },
];

/** For commands that render targets. */
export const TARGET_FLAGS: readonly Flag[] = [
  { name: "O", alias: "output", value: "LANG=DIR", help: "generate a target there" },
  {
    name: "T",
    alias: "template",
    value: "LANG=PATH",
    help: "add a template, a map, a folder of them, npm:PACKAGE or `builtin`",
  },
  { name: "M", alias: "mapping", value: "LANG.KEY=VALUE", help: "set a type mapping or an option" },
  { name: "P", alias: "plugin", value: "LANG=PROGRAM", help: "let a program generate a target" },
  { name: "F", alias: "formatter", value: "LANG=COMMAND", help: "format a target's files before they are written" },
  { name: "helpers", value: "FILE", help: "add a module's functions as template helpers" },
  { name: "head", value: "TEXT", help: "the comment that starts each file" },
  { name: "no-imports", help: "leave out packages that were only imported" },
  { name: "explain", help: "mark in the output which block wrote each part" },
];

export const WATCH_FLAG: Flag = { name: "watch", alias: "w", help: "run again whenever an input changes" };

/** For commands that write targets. */
export const BUILD_FLAGS: readonly Flag[] = [
  ...TARGET_FLAGS,
  ...SOURCE_FLAGS,
  { name: "t", help: "only report errors, as `next check` does" },
  { name: "check", help: "write nothing; fail if an output is missing, out of date or left over" },
  WATCH_FLAG,
  { name: "force", help: "replace files that lack the generated header" },
  { name: "depfile", value: "FILE", help: "list what the run depends on, for a build tool" },
  { name: "stamp", value: "FILE", help: "renew this file on success, and make it the depfile's one target" },
];

/** The settings that flags give. What a command does not take is absent. */
export function settingsOf(flags: FlagValues): RunSettings {
  const matches = (name: string, pattern: RegExp): string[][] =>
    flags.all(name).map((found) => {
      const expected = BUILD_FLAGS.find((flag) => flag.name === name)!.value!;
      return pattern.exec(found)?.slice(1) ?? fail("bad-flag-value", undefined, { flag: spell(name), expected, found });
    });
  const pairs = (name: string, pattern = /^([^=]+)=(.+)$/s): [string, string][] =>
    matches(name, pattern).map(([key, value]) => [key!, value ?? "true"]);
  const texts = (name: string, pattern = /^(.+)$/s): string[] => matches(name, pattern).map(([text]) => text!);
  const number = (name: string, pattern: RegExp): number | undefined => texts(name, pattern).map(Number).at(-1);
  const toggle = (name: string): boolean | undefined => (flags.last(name) === undefined ? undefined : flags.has(name));

  const templates = new Map<string, string[]>();
  for (const [lang, path] of pairs("T")) templates.set(lang, [...(templates.get(lang) ?? []), path]);
  return {
    output: Object.fromEntries(pairs("O")),
    templates: Object.fromEntries(templates),
    mapping: Object.fromEntries(pairs("M", /^([^=.]+\.[^=]+)=(.*)$/s)),
    env: Object.fromEntries(pairs("D", /^([^=]+)(?:=(.*))?$/s)),
    solvers: Object.fromEntries(pairs("X", /^@?([^=]+)=(.+)$/s)),
    plugins: Object.fromEntries(pairs("P")),
    formatter: Object.fromEntries(pairs("F")),
    include: texts("I"),
    helpers: texts("helpers"),
    depfile: texts("depfile").at(-1),
    stamp: texts("stamp").at(-1),
    head: flags.last("head"),
    grammar: flags.last("grammar"),
    verbose: number("v", /^([0-3])$/),
    timeout: number("timeout", /^(?=.*[1-9])(\d+(?:\.\d+)?)$/),
    strict: toggle("s"),
    check: toggle("check"),
    force: toggle("force"),
    skipImported: toggle("no-imports"),
    explain: toggle("explain"),
  };
}
