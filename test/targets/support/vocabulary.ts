// What `next prove` finds out about a target, for the built-in ones and without waiting.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { builtinChain, mergeMaps } from "../../../src/generate/builtins";
import { wordSchemas } from "../../../src/prove/word-schemas";
import { commonWords, mapWords, outputWords, unique, type Vocabulary } from "../../../src/prove/words";
import { fixture, next, readFiles } from "../../support/workspace";
import type { Case } from "./cases";
import { TARGETS, toolchainOf } from "./toolchain";
import { withScratch } from "./tools";

const SAMPLES = [fixture("tour"), fixture("hard/shapes.next")];
const KEYWORDS = commonWords();

export const ALL_KEYWORDS = unique(TARGETS.flatMap((target) => KEYWORDS.get(target)!));

const mapOf = (target: string) => mergeMaps(target, builtinChain(target, []), []);

/** The codecs that a target has. */
export const codecsOf = (target: string) =>
  (mapOf(target).options.get("codec")?.allowed ?? []).filter((codec) => codec !== "none");

/** The flags that turn them all on. */
export const codecFlags = (target: string) =>
  codecsOf(target).length > 0 ? ["-M", `${target}.codec=${codecsOf(target).join(",")}`] : [];

export const reservedWords = (target: string) => unique([...KEYWORDS.get(target)!, ...mapWords(mapOf(target), false)]);

export function reservedCases(target: string, words = reservedWords(target)): Case[] {
  return wordSchemas("reserved words", words, [...words, ...mapWords(mapOf(target), true)]);
}

const vocabularies = new Map<string, Vocabulary>();

export function vocabularyOf(target: string): Vocabulary {
  if (!vocabularies.has(target)) {
    const common = unique(TARGETS.flatMap((one) => [...reservedWords(one), ...mapWords(mapOf(one), true)]));
    const written = withScratch((root) => writtenBy(target, root));
    vocabularies.set(target, { map: mapOf(target), common, reserved: reservedWords(target), written });
  }
  return vocabularies.get(target)!;
}

/** The identifiers that a target writes by itself, in its types, its codecs and its runtime. */
function writtenBy(target: string, root: string) {
  const { prepare, ending } = toolchainOf(target);
  prepare?.(root);
  const { status, stderr } = next(["-O", `${target}=gen`, ...codecFlags(target), ...SAMPLES], { cwd: root });
  if (status !== 0) throw new Error(stderr);
  const files = Object.entries(readFiles(join(root, "gen"))).filter(([path]) => path.endsWith(ending));
  const schemas = [...Object.values(readFiles(SAMPLES[0])), readFileSync(SAMPLES[1], "utf8")];
  return outputWords(Object.fromEntries(files), schemas.join("\n"));
}
