import { readShipped } from "../load/installation";
import type { TargetMap } from "../target";
import type { Files } from "./cuts";
import type { Trial } from "./trial";
import { wordSchemas } from "./word-schemas";
import { aimedSchema, commonWords, mapWords, outputWords, unique } from "./words";

export interface Schema {
  name: string;
  files: Files;
}

export interface RandomRun {
  count: number;
  seed: number;
  /** How many schemas share one run of the check. */
  batch: number;
}

/** Each random schema has a root package of its own, so that many can stand in one project. */
export function* randomBatches({ count, seed, batch }: RandomRun, make: (seed: number) => Files): Iterable<Schema> {
  for (let first = seed; first < seed + count; first += batch) {
    const seeds = Array.from({ length: Math.min(batch, seed + count - first) }, (_, index) => first + index);
    const name = seeds.length > 1 ? `random schemas ${first} to ${seeds.at(-1)}` : `random schema ${first}`;
    yield { name, files: Object.assign({}, ...seeds.map(make)) as Files };
  }
}

/** All that a target is tried on, the plainest first. */
export async function* schemasFor(trial: Trial, map: TargetMap, random: RandomRun): AsyncIterable<Schema> {
  const shipped = readShipped("builtin-schemas");
  const named = (name: string): Files => {
    const own = Object.entries(shipped).filter(([path]) => path === `${name}.next` || path.startsWith(`${name}/`));
    return Object.fromEntries(own.map(([path, text]) => [path.replace(`${name}/`, ""), text]));
  };
  for (const name of ["shapes", "numbers", "strings", "docs", "imports"]) yield { name, files: named(name) };

  const lists = commonWords();
  const common = unique([...lists.values()].flat());
  const reserved = unique([...mapWords(map, false), ...(lists.get(trial.lang) ?? [])]);
  yield* wordSchemas("the target's reserved words", reserved, [...reserved, ...mapWords(map, true)]);
  // A package is a file, and so a run of most commands: there the words of several languages have to do.
  const others = common.filter((word) => !reserved.includes(word));
  const widespread = others.filter((word) => [...lists.values()].filter((list) => list.includes(word)).length > 3);
  yield* wordSchemas("the words of other languages", others, widespread);

  const { output } = await trial.render(named("shapes"));
  const written = outputWords(output, shipped["shapes.next"]!);
  const unseen = written.filter((word) => !reserved.includes(word) && !common.includes(word));
  yield* wordSchemas("the words of its output", unseen, []);
  const vocabulary = { map, common, reserved, written };
  yield* randomBatches(random, (seed) => aimedSchema(seed, vocabulary).files);
}
