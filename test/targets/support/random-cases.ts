import type { Case } from "./cases";
import { ALL_KEYWORDS } from "./keywords";
import { randomSchema as schemaFrom, type RandomOptions } from "./random";
import { Dice } from "./random/dice";
import { UNICODE_NAMES } from "./random/names";
import { TARGETS } from "./toolchain";
import { derivedWords, mapWords, outputWords, reservedWords } from "./vocabulary";

/** Their own duration type has no sign. */
const UNSIGNED_DURATION_TARGETS = ["rust"];

const ALL_RESERVED = [...new Set(TARGETS.flatMap((target) => [...reservedWords(target), ...mapWords(target, true)]))];

/** The same for every target, and whatever the maps and templates hold. */
export const randomSchema = (seed: number, options: RandomOptions = {}) =>
  schemaFrom(seed, { words: [ALL_KEYWORDS], ...options });

/** A schema whose names are aimed at one target. It changes when that target gains a word. */
export function randomCase(target: string, seed: number, options: RandomOptions = {}): Case {
  const unicodeNames = seed % 3 === 0;
  const unsignedDurations = UNSIGNED_DURATION_TARGETS.includes(target);
  const pools = [ALL_RESERVED, reservedWords(target), outputWords(target)];

  // A few words that come again and again, so that a field meets its type and a parameter its package.
  const dice = new Dice(-seed);
  const few = dice.many(5, 5, () => dice.pick(dice.pick(unicodeNames ? [...pools.slice(1), UNICODE_NAMES] : pools)));
  const words = [...pools, few, [...few, ...derivedWords(target, few[0])]];

  const { files } = schemaFrom(seed, { words, unicodeNames, unsignedDurations, ...options });
  return { name: `random schema ${seed}`, files: target === "js" ? withoutBrokenTags(files) : files };
}

/** In JavaScript a doc's tags are the schema's own JSDoc, and tsc rightly refuses one that is cut short. */
function withoutBrokenTags(files: Record<string, string>) {
  const texts = Object.entries(files).map(([path, text]) => [path, text.replace(/@(?=param|link)/g, "")]);
  return Object.fromEntries(texts);
}
