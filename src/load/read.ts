import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Place, Report, Source } from "../diagnostics";
import { decodeSource, FILE_SIZE_LIMIT } from "./decode";
import { showPath } from "./paths";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
};

export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Reads and decodes any text file. A failure is reported, at `at` if it has no place in the file, and gives nothing. */
export function readSource(path: string, cwd: string, report: Report, at?: Place): Source | undefined {
  const absolute = resolve(cwd, path);
  const shown = showPath(cwd, absolute);
  const bytes = readBytes(absolute, shown, report, at);
  return bytes && decodeSource(shown, bytes, report, at);
}

export function readBytes(absolute: string, path: string, report: Report, at?: Place): Buffer | undefined {
  try {
    const stats = statSync(absolute);
    if (stats.isDirectory()) report("cannot-read", at, { path, reason: "it is a folder" });
    else if (!stats.isFile()) report("cannot-read", at, { path, reason: "it is not a regular file" });
    else if (stats.size > FILE_SIZE_LIMIT) report("file-too-large", at, { path });
    else return readFileSync(absolute);
  } catch (error) {
    report("cannot-read", at, { path, reason: reasonOf(error) });
  }
  return undefined;
}
