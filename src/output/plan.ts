import type { Stats } from "node:fs";
import type { Report } from "../diagnostics";
import { showPath } from "../load";
import { differingBytes, type OutputCache } from "./compare";
import { replacesHandwritten } from "./header";
import type { Manifest } from "./manifest";
import { reasonOf } from "./paths";
import type { PlacedFile, WriteOptions } from "./types";

const HAS_MODES = process.platform !== "win32";

export interface PlannedFile {
  output: PlacedFile;
  status: "written" | "unchanged" | "kept";
  /** Unless the default for new files will do. */
  mode: number | undefined;
}

/** Decides what becomes of a file, and reports it if writing would lose somebody's work. */
export function planFile(
  output: PlacedFile,
  options: WriteOptions,
  manifestOf: (directory: string) => Manifest,
  report: Report,
  cache: OutputCache | undefined,
): PlannedFile {
  const { file, stats } = output;
  const mode = file.perm ?? options.perm ?? (stats && modeOf(stats));
  if (!stats) return { output, status: "written", mode };
  if (file.once) return { output, status: "kept", mode };
  try {
    const bytes = differingBytes(output, stats, cache);
    if (!bytes) return { output, status: HAS_MODES && mode !== modeOf(stats) ? "written" : "unchanged", mode };
    const isProtected =
      !options.force &&
      !options.check &&
      replacesHandwritten(bytes.toString(), file.content, options.head) &&
      !manifestOf(output.directory).entries.some((entry) => entry.name === output.name);
    if (isProtected) report("output-not-generated", undefined, { path: showPath(options.cwd, output.path) });
  } catch (error) {
    report("output-unwritable", undefined, { path: showPath(options.cwd, output.path), reason: reasonOf(error) });
  }
  return { output, status: "written", mode };
}

function modeOf(stats: Stats): number {
  return stats.mode & 0o777;
}
