import { statSync } from "node:fs";

export interface Stamp {
  /** Differs after any change to a file, or to a folder's list. */
  text: string;
  /** Unlike the time of modification, no program can set it back. */
  changedAt: number;
}

export const ABSENT = "absent";

export function stampOf(path: string): Stamp {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return { text: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, changedAt: ctimeMs };
  } catch {
    return { text: ABSENT, changedAt: 0 };
  }
}

/** What templates have asked the disk, besides the files that they are. */
export class Probes {
  /** Each as it was when it was first asked about. */
  readonly paths = new Map<string, Stamp>();
  /** Those whose files were all read. */
  readonly folders = new Set<string>();
  /** Whether the output rests on something that no stamp shows, such as the time. */
  isChanging = false;

  readonly see = (path: string): void => {
    if (!this.paths.has(path)) this.paths.set(path, stampOf(path));
  };
}
