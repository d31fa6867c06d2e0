// A project's last build, kept for this user and machine, so that the next can be skipped if nothing has changed.
// docs/cli.md lists what it depends on.
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { installedFilesInUse } from "../../load/installation";
import { ABSENT, stampOf, type Stamp } from "../../load/stamps";
import { slotOf, userCacheFolder } from "../../load/user-cache";
import { MANIFEST_NAME } from "../../output/manifest";
import type { Options } from "../options/options";
import type { BuildResult, Goal } from "./build";

/** File times come from a clock that may lag so far behind ours. */
const CLOCK_LAG_MS = 20;

interface LastBuild {
  key: string;
  files: number;
  stamps: [path: string, stamp: string][];
}

function placeOf({ projectFile, plugins, solvers, formatter, helpers, ...flags }: Options): string | undefined {
  const runsPrograms =
    helpers.length > 0 || [plugins, solvers, formatter].some((table) => Object.keys(table).length > 0);
  const hasMoreToDo = flags.check || flags.verbose > 0 || (flags.depfile ?? flags.stamp) !== undefined;
  const folder = userCacheFolder();
  if (!projectFile || !folder || runsPrograms || hasMoreToDo) return undefined;
  return join(folder, "builds", `${slotOf(projectFile)}.json`);
}

const keyOf = (options: Options, goal: Goal): string => JSON.stringify([process.version, __dirname, goal, options]);

/** How many files the last build left, if all that it read and wrote is still as it was. */
export function unchangedBuild(options: Options, goal: Goal): number | undefined {
  const place = placeOf(options);
  try {
    const last = place ? (JSON.parse(readFileSync(place, "utf8")) as LastBuild) : undefined;
    const isSame =
      last?.key === keyOf(options, goal) && last.stamps.every(([path, text]) => stampOf(path).text === text);
    return isSame ? last.files : undefined;
  } catch {
    return undefined;
  }
}

/** A build that said anything is not kept, since a skipped one would not say it again. */
export function keepBuild(options: Options, goal: Goal, result: BuildResult, startedAt: number): void {
  const place = placeOf(options);
  if (!place || result.diagnostics.length > 0 || result.inputs.probes.isChanging) return;
  try {
    const stamps = stampsOf(options, result, startedAt - CLOCK_LAG_MS);
    if (!stamps) return;
    const files = result.files.filter(({ status }) => status !== "removed").length;
    const last: LastBuild = { key: keyOf(options, goal), files, stamps: [...stamps] };
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(`${place}.${process.pid}`, JSON.stringify(last));
    renameSync(`${place}.${process.pid}`, place);
  } catch {
    // Without it the next build only takes longer.
  }
}

/** Nothing if an input may have changed after it was read, or the file system's times are too coarse to tell. */
function stampsOf({ output }: Options, { inputs, files }: BuildResult, since: number): Map<string, string> | undefined {
  const stamps = new Map<string, string>();
  const keep = (path: string, stamp = stampOf(path)): Stamp => (stamps.set(path, stamp.text), stamp);
  const isFine = ({ changedAt }: Stamp): boolean => changedAt % 1000 !== 0;
  const isSettled = (stamp: Stamp): boolean => isFine(stamp) && stamp.changedAt < since;

  const manifests = Object.values(output).flatMap((path) => [
    join(path, MANIFEST_NAME),
    join(dirname(path), MANIFEST_NAME),
  ]);
  const written = new Set([...files.map(({ path }) => path), ...manifests]);
  // Writing outputs changes their folders. That is harmless if nothing else in them is new.
  const isFolderSettled = (folder: string): boolean =>
    isSettled(keep(folder)) ||
    readdirSync(folder, { withFileTypes: true }).every((entry) => {
      const path = join(folder, entry.name);
      return written.has(path) || isSettled(stampOf(path)) || (entry.isDirectory() && isFolderSettled(path));
    });

  const { probes } = inputs;
  const isSound =
    [...written].map((path) => keep(path)).every((stamp) => stamp.text === ABSENT || isFine(stamp)) &&
    [...inputs.files, ...installedFilesInUse()].every((path) => isSettled(keep(path))) &&
    [...inputs.missing].every((path) => keep(path).text === ABSENT) &&
    [...inputs.folders, ...probes.folders].every(isFolderSettled) &&
    [...probes.paths].every(
      ([path, seen]) => keep(path).text === seen.text && (seen.text === ABSENT || isSettled(seen)),
    );
  return isSound ? stamps : undefined;
}
