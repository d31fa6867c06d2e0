import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { BUILTIN } from "../../generate/options";
import { isPackage } from "../../load/npm";
import type { RunSettings } from "./settings";

const DEFAULT_TIMEOUT = 60;

type MayBeAbsent = "head" | "grammar" | "perm" | "depfile" | "stamp";

/** All that a run goes by. Its paths are absolute. */
export interface Options extends Required<Omit<RunSettings, MayBeAbsent>>, Pick<RunSettings, MayBeAbsent> {
  /** Where the user is: diagnostics point to files from here. */
  cwd: string;
  /** The project file's folder, or else `cwd`. Programs start there, and generated text has paths from there. */
  root: string;
  projectFile: string | undefined;
}

export function defaultOptions(cwd: string): Options {
  return {
    ...{ cwd, root: cwd, projectFile: undefined, sources: [], include: [], helpers: [] },
    ...{ output: {}, templates: {}, mapping: {}, env: {}, solvers: {}, plugins: {}, formatter: {}, prove: {} },
    ...{ strict: false, verbose: 0, timeout: DEFAULT_TIMEOUT },
    ...{ check: false, force: false, skipImported: false, explain: false },
  };
}

/** Lays settings, whose paths are relative to `folder`, over options. Lists grow; all else is replaced. */
export function withSettings(options: Options, settings: RunSettings, folder: string): Options {
  const locate = (path: string): string => resolvePortably(folder, path);
  const templates = new Map(Object.entries(options.templates));
  for (const [lang, paths] of Object.entries(settings.templates ?? {})) {
    const added = paths.map((path) => (path === BUILTIN || isPackage(path) ? path : locate(path)));
    templates.set(lang, [...(templates.get(lang) ?? []), ...added]);
  }
  const sources = (settings.sources ?? []).map((source) =>
    typeof source === "string" ? locate(source) : { ...source, path: locate(source.path) },
  );
  const output = Object.entries(settings.output ?? {}).map(([lang, path]) => [lang, locate(path)] as const);
  return {
    ...options,
    sources: [...options.sources, ...sources],
    include: [...options.include, ...(settings.include ?? []).map(locate)],
    helpers: [...options.helpers, ...(settings.helpers ?? []).map(locate)],
    output: { ...options.output, ...Object.fromEntries(output) },
    templates: Object.fromEntries(templates),
    mapping: { ...options.mapping, ...settings.mapping },
    env: { ...options.env, ...settings.env },
    solvers: { ...options.solvers, ...settings.solvers },
    plugins: { ...options.plugins, ...settings.plugins },
    formatter: { ...options.formatter, ...settings.formatter },
    prove: { ...options.prove, ...settings.prove },
    grammar: settings.grammar === undefined ? options.grammar : locate(settings.grammar),
    depfile: settings.depfile === undefined ? options.depfile : locate(settings.depfile),
    stamp: settings.stamp === undefined ? options.stamp : locate(settings.stamp),
    head: settings.head ?? options.head,
    strict: settings.strict ?? options.strict,
    verbose: settings.verbose ?? options.verbose,
    perm: settings.perm ?? options.perm,
    timeout: settings.timeout ?? options.timeout,
    check: settings.check ?? options.check,
    force: settings.force ?? options.force,
    skipImported: settings.skipImported ?? options.skipImported,
    explain: settings.explain ?? options.explain,
  };
}

/** A backslash separates folders, unless something really has it in its name. `~/` is the home folder. */
export function resolvePortably(folder: string, path: string): string {
  // Most shells leave it alone after the `=` of a flag.
  if (path.startsWith("~/") && process.env.HOME) return resolve(process.env.HOME, path.slice(2));
  const exact = resolve(folder, path);
  return path.includes("\\") && !existsSync(exact) ? resolve(folder, path.replaceAll("\\", "/")) : exact;
}

/** A target's entry in a table of settings. A target may be called `constructor`. */
export function settingFor<T>(table: Readonly<Record<string, T>>, lang: string): T | undefined {
  return Object.hasOwn(table, lang) ? table[lang] : undefined;
}

/** A target's `mapping` keys, without its name before them. */
export function mappingFor(options: Options, lang: string): Record<string, string> {
  const own = Object.entries(options.mapping).filter(([key]) => key.startsWith(`${lang}.`));
  return Object.fromEntries(own.map(([key, value]) => [key.slice(lang.length + 1), value]));
}
