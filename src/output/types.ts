import type { Stats } from "node:fs";
import type { GeneratedFile } from "../generate";

/** What one target made. */
export interface TargetOutput {
  lang: string;
  directory: string;
  files: GeneratedFile[];
}

/** A file whose path has passed the guards. */
export interface PlacedFile {
  lang: string;
  file: GeneratedFile;
  /** Its output folder, with links followed. */
  directory: string;
  /** Its path below that folder, with `/`. */
  name: string;
  /** Absolute, as the user would spell it. */
  path: string;
  /** Absolute, with links followed. */
  realPath: string;
  /** Of what is there now. */
  stats: Stats | undefined;
}

export interface WriteOptions {
  /** Messages show paths from here. */
  cwd: string;
  /** The real paths of what the run read. */
  inputs: ReadonlySet<string>;
  head: string;
  force: boolean;
  perm: number | undefined;
  /** Report what would change, and change nothing. */
  check: boolean;
  /** The project file to keep manifests for. */
  projectFile: string | undefined;
  /** Remove what the manifests list and the run no longer makes. */
  prune: boolean;
}
