import { dirname } from "node:path";
import { fail } from "../diagnostics";
import { BASE, builtinTargets } from "../load/installation";
import { Target } from "../target";
import type { TemplateFile } from "../template";
import { builtinChain, mergeMaps, nearestTarget, type Builtin } from "./builtins";
import { BUILTIN, type TargetOptions } from "./options";
import { originalBlocks } from "./original-blocks";
import type { UserFiles } from "./user-files";

/** A template with a body, which makes output files. */
export interface Entry {
  file: TemplateFile;
  /** The layers that stand above the shared ones for this entry alone. */
  own: TemplateFile[];
}

/** A target's map and templates, ready to render any project. */
export interface Setup {
  options: TargetOptions;
  user: UserFiles;
  target: Target;
  builtins: Builtin[];
  /** The user's libraries, last first, then the built-in templates. */
  shared: TemplateFile[];
  entries: Entry[];
  directory: string;
}

export function isMeta(name: string): boolean {
  return name.startsWith("meta/");
}

/** Whether a block is defined for another language. */
export function isForeign(block: string): boolean {
  return block.includes("/") && !isMeta(block);
}

export function createSetup(options: TargetOptions, user: UserFiles, userMap = user.map): Setup {
  const { lang, output } = options;
  const known = builtinTargets();
  if (!known.includes(lang) && user.templates.length === 0 && user.map.length === 0) {
    fail("unknown-target", undefined, { lang, known, suggestion: nearestTarget(lang) });
  }
  const builtins = builtinChain(lang, userMap, user);
  const target = new Target(mergeMaps(lang, builtins, userMap));

  const keepsAll = options.templates.includes(BUILTIN);
  const { libraries, entries, hasEntries, inherits } = arrange(user, keepsAll);
  const keepsBuiltins = !hasEntries || (keepsAll && !inherits);
  const builtinLayers = builtins.flatMap(({ files }) =>
    files.map((file) => (file.template.body ? keeping(file, false) : file)),
  );
  const isOneFile = target.map.isOn("singleFile") && output.endsWith(target.map.get("ext") ?? "\0");
  return {
    options,
    user,
    target,
    builtins,
    shared: [
      ...new Set(libraries),
      ...originalBlocks(lang, builtins[0]!.lang, user.templates.flat()),
      ...builtinLayers,
    ],
    entries: [...builtinEntries(builtins).filter(({ file }) => keepsBuiltins || isAlways(file)), ...entries],
    directory: isOneFile ? dirname(output) : output,
  };
}

interface Arrangement {
  libraries: TemplateFile[];
  entries: Entry[];
  hasEntries: boolean;
  /** Whether a package that the map extends has entries. */
  inherits: boolean;
}

/** The user's libraries stand above all of a package's blocks, as they do above the built-in ones. */
function arrange({ templates, origins }: UserFiles, keepsAll: boolean): Arrangement {
  const given = templates.filter(([file]) => file?.template.body);
  const librariesOf = (isPackaged: boolean): TemplateFile[] =>
    templates
      .filter((files) => !given.includes(files) && origins.has(files) === isPackaged)
      .toReversed()
      .flat();
  const blocksOf = ([entry, ...loaded]: TemplateFile[]): TemplateFile[] => [keeping(entry!, false), ...loaded];
  const inherited = given.filter((files) => origins.get(files)?.isInherited);

  const entries = given.flatMap((files): Entry[] => {
    const file = files[0]!;
    if (!origins.has(files)) return [{ file, own: files }];
    if (!inherited.includes(files))
      return [{ file, own: [keeping(file, true), ...librariesOf(false), ...blocksOf(files)] }];
    return keepsAll || inherited.length === given.length || isAlways(file)
      ? [{ file, own: [keeping(file, true)] }]
      : [];
  });
  const libraries = [...librariesOf(false), ...inherited.flatMap(blocksOf), ...librariesOf(true)];
  return { libraries, entries, hasEntries: given.length > 0, inherits: inherited.length > 0 };
}

/** A target inherits its parent's entries, unless it has a file of the same name. The base's serves where there is no other. */
function builtinEntries(builtins: Builtin[]): Entry[] {
  const files = builtins.flatMap((builtin) => builtin.files);
  const nameOf = ({ source, builtin }: TemplateFile): string =>
    source.path.slice(source.path.indexOf(`/${builtin}/`) + builtin!.length + 2);
  const entries = files.filter(
    (file) => file.template.body && files.find((other) => nameOf(other) === nameOf(file)) === file,
  );
  const hasOwn = entries.some((file) => file.builtin !== BASE && !isAlways(file));
  return entries
    .filter((file) => file.builtin !== BASE || !hasOwn)
    .map((file) => ({ file, own: [keeping(file, true)] }));
}

function isAlways(file: TemplateFile): boolean {
  return file.template.definitions.some(({ name }) => name === "meta/always");
}

/** A built-in entry keeps only its `meta/*` to itself, so that a user's libraries can override the rest. */
function keeping(file: TemplateFile, meta: boolean): TemplateFile {
  const definitions = file.template.definitions.filter(({ name }) => isMeta(name) === meta);
  return { ...file, template: { ...file.template, definitions } };
}
