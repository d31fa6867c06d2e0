import { join } from "node:path";
import { showPath } from "../../load";
import { LinkResolver, type FileOutcome, type TargetOutput } from "../../output";
import { isPlainPath, writeDependencies } from "../../output/depfile";
import type { Run } from "./run";

/** Reports a `--depfile` or a `--stamp` that would replace something else, or that a build tool could not name. */
export function guardDepfile({ options, inputs, report }: Run, targets: TargetOutput[]): void {
  const { cwd, depfile, stamp } = options;
  for (const [flag, given] of Object.entries({ "--depfile": depfile, "--stamp": stamp })) {
    if (given === undefined) continue;
    const path = showPath(cwd, given);
    const collide = (other: string): void =>
      report("output-collision", undefined, { path, other: path, langs: [other, flag], first: undefined });
    const { path: realPath, stats } = new LinkResolver().file(given);
    const clashing = targets.filter(({ directory, files }) =>
      files.some((file) => join(directory, file.path) === given),
    );
    if (inputs.files.has(realPath)) report("output-is-input", undefined, { path });
    else if (clashing.length > 0) clashing.forEach(({ lang }) => collide(lang));
    else if (flag === "--stamp" && stamp === depfile) collide("--depfile");
    else if (stats && !stats.isFile()) report("output-unwritable", undefined, { path, reason: "it is no plain file" });
    else if (flag === "--stamp" && stats?.size) report("stamp-not-empty", undefined, { path });
    else if (depfile && stamp && !isPlainPath(path)) report("awkward-stamp", undefined, { flag, path });
  }
}

export function writeDepfile({ options: { cwd, depfile, stamp }, inputs }: Run, outcomes: FileOutcome[]): void {
  // A `meta/once` file is the user's to edit.
  const outputs = outcomes.filter(({ status }) => status !== "removed" && status !== "kept").map(({ path }) => path);
  writeDependencies({ cwd, depfile, stamp, files: [...inputs.files], folders: [...inputs.folders], outputs });
}
