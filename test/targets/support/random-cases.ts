import { randomSchema as schemaFrom, type RandomOptions } from "../../../src/prove/random";
import { aimedSchema } from "../../../src/prove/words";
import type { Case } from "./cases";
import { ALL_KEYWORDS, vocabularyOf } from "./vocabulary";

/** Their own duration type has no sign. */
const UNSIGNED_DURATION_TARGETS = ["rust"];

/** With these no built-in target may refuse a random schema. */
const available = { floatEnums: "!protobuf & !php", wideEnums: "!protobuf" };

/** The same for every target, and whatever the maps and templates hold. */
export const randomSchema = (seed: number, options: RandomOptions = {}) =>
  schemaFrom(seed, { words: [ALL_KEYWORDS], available, ...options });

export function randomCase(target: string, seed: number, options: RandomOptions = {}): Case {
  const unsignedDurations = UNSIGNED_DURATION_TARGETS.includes(target);
  const { files } = aimedSchema(seed, vocabularyOf(target), { available, unsignedDurations, ...options });
  return { name: `random schema ${seed}`, files: target === "js" ? withoutBrokenTags(files) : files };
}

/** In JavaScript a doc's tags are the schema's own JSDoc, and tsc rightly refuses one that is cut short. */
function withoutBrokenTags(files: Record<string, string>) {
  const texts = Object.entries(files).map(([path, text]) => [path, text.replace(/@(?=param|link)/g, "")]);
  return Object.fromEntries(texts);
}
