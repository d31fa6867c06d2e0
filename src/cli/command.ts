import type { Flag, FlagValues } from "./arguments";
import type { Terminal } from "./terminal";

/** One use of a command. */
export interface Call {
  /** The arguments that are no flags. */
  operands: string[];
  flags: FlagValues;
  cwd: string;
  terminal: Terminal;
}

/** 0 is fine, 1 is errors in the input or a failed check, and 2 is wrong usage. */
export type ExitStatus = 0 | 1 | 2;

/** What a file in `commands/` exports as `command`. */
export interface Command {
  name: string;
  summary: string;
  /** What follows `next`. */
  usage: string;
  example: string;
  /** `--diagnostics`, `-q` and `--help` need no mention. */
  flags: readonly Flag[];
  /** May `fail` with a diagnostic; the code `usage` gives status 2. */
  run(call: Call): ExitStatus | Promise<ExitStatus>;
}
