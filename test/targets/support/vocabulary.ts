// The names that are most likely to break a target, read from its map and from what it generates.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fixture, next, readFiles, ROOT } from "../../support/workspace";
import { keywordsOf } from "./keywords";
import { toolchainOf } from "./toolchain";
import { withScratch } from "./tools";

/** Such keys may list a whole C library, which is slow to try as names that they do not restrict. */
const PACKAGE_KEY = /^reserved\.(root|package|folder|file)\b/;

const NAME = /^_*[a-z]\w*$/i;

/** Lines of comment, Python's docstrings, and strings with spaces: prose would drown the identifiers. */
const PROSE = /^\s*(\/\/|\/?\*|# |--(?!-@)).*|"""[^]*?"""|"[^"\n]* [^"\n]*"/gm;

const SAMPLES = [fixture("tour"), fixture("hard/shapes.next")];

/** A target's map, with the one that it extends. */
function mapText(target: string): string {
  const path = join(ROOT, "builtin-maps", `${target}.map`);
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  const parent = /^extends\s*=\s*(\w+)/m.exec(text)?.[1];
  return text + (parent ? mapText(parent) : "");
}

export const hasCodecs = (target: string) => /^codec=/m.test(mapText(target));

/** The plain words of a map's `reserved*` keys. */
export function mapWords(target: string, ofPackages: boolean): string[] {
  return [...mapText(target).matchAll(/^reserved[^=\n]*=(.*)$/gm)]
    .filter(([line]) => PACKAGE_KEY.test(line) === ofPackages)
    .flatMap(([, list]) => list.split(/\s+/))
    .filter((word) => NAME.test(word));
}

export const reservedWords = (target: string) => [...new Set([...keywordsOf(target), ...mapWords(target, false)])];

/** The names that the map's `derived` keys make of a name. */
export function derivedWords(target: string, name: string): string[] {
  const formats = [...mapText(target).matchAll(/^derived\.[^=\n]*=(.*)$/gm)];
  return formats.map(([, format]) => format.replace(/%[A-Z][.\w]*%/g, name)).filter((word) => NAME.test(word));
}

const wordsIn = (text: string) => (text.replace(PROSE, "").match(/\w+/g) ?? []).filter((word) => NAME.test(word));

const outputs = new Map<string, string[]>();

/** The identifiers that a target writes by itself, in its types, its codecs and its runtime. */
export function outputWords(target: string): string[] {
  if (!outputs.has(target))
    outputs.set(
      target,
      withScratch((root) => readOutputWords(target, root)),
    );
  return outputs.get(target)!;
}

function readOutputWords(target: string, root: string) {
  const { prepare, ending } = toolchainOf(target);
  prepare?.(root);
  const codecs = hasCodecs(target) ? ["-M", `${target}.codec=binary,json`] : [];
  const { status, stderr } = next(["-O", `${target}=gen`, ...codecs, ...SAMPLES], { cwd: root });
  if (status !== 0) throw new Error(stderr);

  const files = Object.entries(readFiles(join(root, "gen"))).filter(([path]) => path.endsWith(ending));
  const words = files.flatMap(([path, text]) => wordsIn(`${path}\n${text}`));
  // What holds one of the samples' own type names is theirs.
  const schemas = [...Object.values(readFiles(SAMPLES[0])), readFileSync(SAMPLES[1], "utf8")].join("\n");
  const types = schemas.match(/(?<=^\s*(?:struct|enum|union|interface|type) )\w{4,}/gm)!;
  const theirs = new RegExp(`.(${types.join("|")})|(${types.join("|")}).`, "i");
  return [...new Set(words)].filter((word) => !theirs.test(word.replaceAll("_", ""))).sort();
}
