import { Source, type Report } from "../diagnostics";
import { parse } from "../syntax";
import { decodeSource } from "./decode";
import { pathBelow, realPathOf } from "./paths";
import { ABSENT, stampOf } from "./stamps";
import { readBytes } from "./read";
import type { ParsedFile } from "./types";

/** Two writes this close together can leave a file with one time stamp. */
const STAMP_RESOLUTION_MS = 2000;

interface Cached {
  file: ParsedFile;
  replay: ((report: Report) => void)[];
  /** The unsaved text that it was parsed from, or else its stamp, if that can be trusted. */
  unsaved: string | Uint8Array | undefined;
  stamp: string | undefined;
}

/** Keeps parsed files from one `loadSources` to the next. */
export class LoadCache {
  #earlier = new Map<string, Cached>();
  #current = new Map<string, Cached>();
  #changed: string[] | undefined;

  /** Forgets the files that the last run did not use. */
  startRun(changed: Iterable<string> | undefined): void {
    [this.#earlier, this.#current] = [this.#current, new Map()];
    this.#changed = changed && [...changed].map(realPathOf);
  }

  get(realPath: string, shown: string, unsaved: string | Uint8Array | undefined, report: Report): ParsedFile {
    const earlier = this.#earlier.get(realPath);
    const usable = earlier?.file.source.path === shown ? earlier : undefined;
    const cached = usable && this.#isFresh(realPath, usable, unsaved) ? usable : read(realPath, shown, unsaved, usable);
    this.#current.set(realPath, cached);
    for (const repeat of cached.replay) repeat(report);
    return cached.file;
  }

  #isFresh(realPath: string, cached: Cached, unsaved: string | Uint8Array | undefined): boolean {
    if (unsaved !== undefined || cached.unsaved !== undefined)
      return typeof unsaved === "string" && unsaved === cached.unsaved;
    if (this.#changed) return !this.#changed.some((path) => path === realPath || pathBelow(path, realPath));
    return cached.stamp !== undefined && cached.stamp === settledStampOf(realPath);
  }
}

function settledStampOf(path: string): string | undefined {
  const { text, changedAt } = stampOf(path);
  return text === ABSENT || Date.now() - changedAt < STAMP_RESOLUTION_MS ? undefined : text;
}

function read(path: string, shown: string, unsaved: Cached["unsaved"], earlier: Cached | undefined): Cached {
  const stamp = unsaved === undefined ? settledStampOf(path) : undefined;
  const replay: Cached["replay"] = [];
  const record: Report = (code, at, details) => void replay.push((report) => report(code, at, details));
  const content = unsaved ?? readBytes(path, shown, record);
  const source = content === undefined ? undefined : decodeSource(shown, content, record);
  if (source?.text && source.text === earlier?.file.source.text) return { ...earlier, unsaved, stamp };
  return { file: source ? { source, tree: parse(source, record) } : unreadable(shown), replay, unsaved, stamp };
}

function unreadable(shown: string): ParsedFile {
  const lost = [{ start: 0, end: 0, names: [], binds: true }];
  return { source: new Source(shown, ""), tree: { kind: "file", package: null, items: [], lost, start: 0, end: 0 } };
}
