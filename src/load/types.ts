import type { Source } from "../diagnostics";
import type { FileNode, ImportNode, UseNode } from "../syntax";
import type { LoadCache } from "./cache";

/** Source that is on no disk, such as standard input. It behaves as a file at `path`. */
export interface MemorySource {
  path: string;
  text: string | Uint8Array;
}

export interface LoadOptions {
  /** Files and folders, relative to `cwd`. */
  sources: readonly (string | MemorySource)[];
  include?: readonly string[] | undefined;
  cwd: string;
  /** Unsaved text by absolute path. It hides what is on disk, and the file need not exist. */
  overlay?: ReadonlyMap<string, string> | undefined;
  /** Pass the same one to each run, and only files that changed are read and parsed again. */
  cache?: LoadCache | undefined;
  /**
   * Absolute paths of all the files and folders that changed on disk since the cache's last run; the others are then
   * not even looked at. Without it, time stamps decide. Changes to the overlay need no mention.
   */
  changed?: Iterable<string> | undefined;
}

/** With a cache, an unchanged file gives the very same `source` and `tree` again. */
export interface ParsedFile {
  /** Its `path` is the one to show: relative to `cwd`, with `/`. */
  readonly source: Source;
  /** Empty, with a `lost` entry that `binds`, if the file could not be read or decoded. */
  readonly tree: FileNode;
}

export interface LoadedFile extends ParsedFile {
  /** Absolute, with links resolved. */
  readonly realPath: string;
  /** The base name without its ending. */
  readonly name: string;
  /** Dotted: from the `package` line, or else from the path. */
  readonly packageName: string;
  /** Without a `package` line: a key that the files of one folder share, as they see each other's names. Else null. */
  readonly folder: string | null;
  /** Whether it is in the run only because something imports it. */
  readonly imported: boolean;
  /**
   * For each `import` of the file and its mods: the one file that it names, or those of the folder that it names.
   * The list is empty if there is none, which has been reported. An import by name of a package that is in the run
   * under no such path gives the files that declare it.
   * A `use` is here only if it had to load files. The checker resolves every `use` by name, and reports a miss.
   */
  readonly imports: ReadonlyMap<ImportNode | UseNode, readonly LoadedFile[]>;
}

export interface LoadResult {
  /** Each file once, sorted by path. */
  readonly files: readonly LoadedFile[];
  /** Absolute paths of the folders whose listing was read. */
  readonly folders: readonly string[];
  /** Absolute paths that were looked for and not found. */
  readonly missing: readonly string[];
}
