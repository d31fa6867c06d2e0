// These types are the library's too, so they refer to nothing that a user's compiler would have to find.

/** A command line, or its words. */
type Program = string | readonly string[];

/** A schema that is on no disk. It behaves as a file at `path`. */
export interface TextSource {
  path: string;
  text: string | Uint8Array;
}

/** What a project file, the flags or a caller of the library can set. */
export interface Settings {
  /** Files and folders. */
  sources?: readonly (string | TextSource)[];
  /** Folders where imports are found. */
  include?: readonly string[];
  /** By target: where its code goes. */
  output?: Record<string, string>;
  /** By target: templates, maps, folders, `npm:` and a package, or the word `builtin`. */
  templates?: Record<string, readonly string[]>;
  /** By `target.key`. */
  mapping?: Record<string, string>;
  env?: Record<string, string>;
  /** By annotation. */
  solvers?: Record<string, Program>;
  /** By target. */
  plugins?: Record<string, Program>;
  /** By target. */
  formatter?: Record<string, Program>;
  /** By target: the command that `next prove` runs on its output. */
  prove?: Record<string, Program>;
  /** JavaScript modules. */
  helpers?: readonly string[];
  head?: string;
  /** A file of house rules. */
  grammar?: string;
  strict?: boolean;
  /** From 0 to 3. */
  verbose?: number;
  /** The mode of generated files. */
  perm?: number;
  /** The seconds that each other program may take. */
  timeout?: number;
}

/** What belongs to one run, and so has no key in a project file. */
export interface RunSettings extends Settings {
  /** Write nothing, and report each output that is missing, out of date or left over. */
  check?: boolean;
  /** Replace files that lack the generated header. */
  force?: boolean;
  /** Where to list what the run depends on, for a build tool. */
  depfile?: string;
  /** An empty file that a run renews if it succeeds, and the one target in the depfile. */
  stamp?: string;
  /** Leave out packages that were only imported. */
  skipImported?: boolean;
  /** Mark which block wrote each part of the output. */
  explain?: boolean;
}
