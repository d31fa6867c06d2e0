import { CUTTERS, without, type Files } from "./cuts";
import type { Outcome, Trial } from "./trial";

export const linesIn = (files: Files): string[] =>
  Object.values(files).flatMap((text) => text.match(/^.*\S.*$/gm) ?? []);

const sizeOf = (files: Files): number => JSON.stringify(files).length;

/** Takes out halves, then quarters and so on of each kind of part, for as long as the schema fails at the same stage. */
export async function shrink(trial: Trial, failed: Outcome, onSmaller: (files: Files) => void): Promise<Outcome> {
  let least = failed;
  const tried = new Set<string>();

  async function stillFails(files: Files): Promise<boolean> {
    const key = JSON.stringify(files);
    if (tried.has(key)) return false;
    tried.add(key);
    const outcome = await trial.attempt(files);
    if (outcome.failure?.stage !== failed.failure!.stage) return false;
    onSmaller((least = outcome).files);
    return true;
  }

  for (let before = Infinity; sizeOf(least.files) < before;) {
    before = sizeOf(least.files);
    for (const cutter of CUTTERS) {
      let cuts = cutter(least.files);
      for (
        let size = Math.ceil(cuts.length / 2);
        size > 0;
        size = size === 1 ? 0 : Math.ceil(Math.min(size, cuts.length) / 2)
      ) {
        for (let at = 0; at < cuts.length;) {
          if (await stillFails(without(least.files, cuts.slice(at, at + size)))) cuts = cutter(least.files);
          else at += size;
        }
      }
    }
  }
  return least;
}
