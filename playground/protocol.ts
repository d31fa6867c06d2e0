// What passes between the page and its worker.

/** All that a link holds. */
export interface Work {
  /** By path: `schema/…`, `before/…` for an earlier version of it, and `templates/LANG/…`. */
  files: Record<string, string>;
  lang: string;
  view: View;
  /** For the bytes: a type's full name, and a value of it in JSON. */
  type: string;
  json: string;
  /** The files that the panes show. */
  shown: { schema: string; template: string; output: string };
}

export type View = "output" | "bytes" | "changes";

export interface Place {
  path: string;
  line: number;
  column: number;
  start: number;
  end: number;
}

export interface Problem {
  severity: "error" | "warning";
  message: string;
  hint?: string | undefined;
  place?: Place | undefined;
}

/** One run of a block. */
export interface Writer {
  name: string;
  path: string;
  line: number;
  isBuiltin: boolean;
  /** Whether it is worth an override: neither an entry, nor private, nor only a list's layout. */
  isOffered: boolean;
}

export interface OutputFile {
  path: string;
  content: string;
  /** For each line, from the entry in. The lines of one run share its object. */
  writers: Writer[][];
}

/** Bits of a message that belong together. */
export interface Stretch {
  path: string;
  /** What they say, such as a value or a count. */
  meaning: string;
  start: number;
  end: number;
}

export interface Message {
  bytes: Uint8Array;
  stretches: Stretch[];
}

export interface SchemaChange {
  message: string;
  help?: string | undefined;
  breaks: string[];
  place: Place;
}

/** It has the part that the view asks for, unless there is an error. */
export interface Result {
  problems: Problem[];
  output?: OutputFile[];
  /** The types that can be a message, and the one that was taken. */
  types?: { all: string[]; chosen: string };
  message?: Message;
  changes?: SchemaChange[];
}
