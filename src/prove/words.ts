// The names that are most likely to break a target: those that languages reserve, and those that the target writes.
import { basename } from "node:path";
import { readShipped } from "../load/installation";
import { splitWords, type TargetMap } from "../target";
import { Dice } from "./random/dice";
import { randomSchema, type RandomOptions, type RandomSchema } from "./random";
import { UNICODE_NAMES } from "./random/names";

/** Such keys may list a whole C library, which is slow to try as names that they do not restrict. */
const PACKAGE_KEY = /^reserved\.(root|package|folder|file)\b/;
const NAME = /^_*[a-z]\w*$/i;
/** Lines of comment, docstrings, and strings with spaces: prose would drown the identifiers. */
const PROSE = /^\s*(\/\/|\/?\*|# |--(?!-@)).*|"""[^]*?"""|"[^"\n]* [^"\n]*"/gm;

export const unique = (words: string[]): string[] => [...new Set(words)];

/** By language. */
export function commonWords(): Map<string, string[]> {
  const lists = Object.entries(readShipped("builtin-schemas/words")).filter(([path]) => path.endsWith(".txt"));
  return new Map(lists.map(([path, text]) => [basename(path, ".txt"), splitWords(text)]));
}

/** The plain words of a map's `reserved*` keys. */
export function mapWords(map: TargetMap, ofPackages: boolean): string[] {
  const keys = map.keys().filter((key) => key.startsWith("reserved") && PACKAGE_KEY.test(key) === ofPackages);
  return keys.flatMap((key) => splitWords(map.get(key))).filter((word) => NAME.test(word));
}

/** The identifiers that a target has written by itself in the output for some schemas. */
export function outputWords(output: Record<string, string>, schemas: string): string[] {
  const words = Object.entries(output).flatMap(
    ([path, text]) => `${path}\n${text}`.replace(PROSE, "").match(/\w+/g) ?? [],
  );
  // What holds one of the schemas' own type names is theirs.
  const types = (schemas.match(/(?<=^\s*(?:struct|enum|union|interface|type) )\w{4,}/gm) ?? ["\0"]).join("|");
  const theirs = new RegExp(`.(${types})|(${types}).`, "i");
  return unique(words)
    .filter((word) => NAME.test(word) && !theirs.test(word.replaceAll("_", "")))
    .sort();
}

/** The names that the map's `derived` keys make of a name. */
function derivedWords(map: TargetMap, name: string): string[] {
  const formats = map.keys().flatMap((key) => (key.startsWith("derived.") ? map.get(key)! : []));
  return formats.map((format) => format.replace(/%[A-Z][.\w]*%/g, name)).filter((word) => NAME.test(word));
}

export interface Vocabulary {
  map: TargetMap;
  /** Of any language. */
  common: string[];
  reserved: string[];
  written: string[];
}

/** A random schema whose names are aimed at one target. It changes when that target gains a word. */
export function aimedSchema(
  seed: number,
  { map, common, reserved, written }: Vocabulary,
  options: RandomOptions = {},
): RandomSchema {
  const unicodeNames = seed % 3 === 0;
  const own = [reserved, written].filter((pool) => pool.length > 0);
  // A few words that come again and again, so that a field meets its type and a parameter its package.
  const dice = new Dice(-seed);
  const few = dice.many(5, 5, () => dice.pick(dice.pick(unicodeNames ? [...own, UNICODE_NAMES] : [common, ...own])));
  const words = [common, ...own, few, [...few, ...derivedWords(map, few[0]!)]];
  return randomSchema(seed, { words, unicodeNames, ...options });
}
