import { fail, nearest } from "../diagnostics";
import { BASE, builtinTargets, readBuiltinMap, readBuiltinTemplates, requirePrecompiled } from "../load/installation";
import { parseMap, TargetMap, type MapEntry } from "../target";
import { openPrecompiled, readTemplate, type TemplateFile } from "../template";
import { isOwnLanguage } from "./own-language";
import type { UserFiles } from "./user-files";

export interface Builtin {
  lang: string;
  map: MapEntry[];
  files: TemplateFile[];
}

const loaded = new Map<string, Builtin>();

function loadBuiltin(lang: string): Builtin {
  let builtin = loaded.get(lang);
  if (builtin) return builtin;
  const exported = requirePrecompiled(lang);
  const precompiled = exported ? openPrecompiled(exported) : {};
  const files = readBuiltinTemplates(lang).map((source) => {
    const ready = precompiled[source.path];
    return { source, template: ready?.text === source.text ? ready.template : readTemplate(source), builtin: lang };
  });
  loaded.set(lang, (builtin = { lang, map: parseMap(readBuiltinMap(lang)), files }));
  return builtin;
}

/**
 * The built-in targets that a language stands on, nearest first and the base last. One that `yields` is younger than
 * a user's language of its name may be, and leaves the name to that.
 */
export function builtinChain(lang: string, userMap: MapEntry[], user?: UserFiles): Builtin[] {
  const known = builtinTargets();
  const parentIn = (map: MapEntry[]): MapEntry | undefined => map.findLast(({ key }) => key === "extends");
  const givesWay = ({ map, files }: Builtin): boolean =>
    user !== undefined &&
    map.some(({ key }) => key === "yields") &&
    isOwnLanguage(user, files, loadBuiltin(BASE).files);
  const chain = (known.includes(lang) ? [loadBuiltin(lang)] : []).filter((builtin) => !givesWay(builtin));
  let parent = parentIn(userMap) ?? parentIn(chain[0]?.map ?? []);
  while (parent?.value && !chain.some((builtin) => builtin.lang === parent!.value)) {
    const { value, pos } = parent;
    if (!known.includes(value))
      fail("bad-map-value", pos, { lang, key: "extends", value, allowed: known, suggestion: nearestTarget(value) });
    chain.push(loadBuiltin(value));
    parent = parentIn(chain.at(-1)!.map);
  }
  return [...chain, loadBuiltin(BASE)];
}

/** The built-in target that a name is likely meant for: by its files' ending, its map's first line, or as a slip. */
export function nearestTarget(name: string): string | undefined {
  const known = builtinTargets();
  const answersTo = (lang: string): boolean => {
    const map = readBuiltinMap(lang);
    const ending = parseMap(map).find(({ key }) => key === "ext")?.value;
    return ending === `.${name}` || map.text.toLowerCase().startsWith(`# ${name.toLowerCase()}`);
  };
  return known.find(answersTo) ?? nearest(name, known);
}

export function mergeMaps(lang: string, chain: Builtin[], userMap: MapEntry[]): TargetMap {
  return new TargetMap(lang, [...chain.toReversed().flatMap((builtin) => builtin.map), ...userMap]);
}

export interface TargetOption {
  key: string;
  value: string;
  /** What `next init` writes. */
  initial: string;
  /** Empty where any text will do. */
  allowed: string[];
  description: string;
}

export function targetOptions(lang: string): TargetOption[] {
  const map = mergeMaps(lang, builtinChain(lang, []), []);
  return [...map.options].map(([key, { allowed, description, forNewProjects }]) => ({
    key,
    value: map.get(key) ?? "",
    initial: forNewProjects ?? map.get(key) ?? "",
    allowed,
    description,
  }));
}
