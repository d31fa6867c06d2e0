import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { parse } from "shell-quote";
import { fail } from "../diagnostics";
import { reasonOf } from "../output";
import { execute } from "./process";

/** A command line, or its words. */
export type Program = string | readonly string[];

export interface RunContext {
  /** Where programs start. */
  root: string;
  /** In seconds. */
  timeout: number;
  /** Whether the run writes nothing, which programs see as NEXT_DRY_RUN. */
  dryRun: boolean;
  trace: (text: string) => void;
}

export interface Finished {
  /** How messages name the program. */
  program: string;
  stdout: Buffer;
  stderr: string;
}

/** Quotes group words as in a shell. A backslash is an ordinary character, so that Windows paths work. */
export function wordsOf(program: Program, root: string): string[] {
  const words = typeof program === "string" ? splitCommand(program) : program;
  return words.map((word) => {
    const portable = word.replaceAll("\\", "/");
    return portable !== word && existsSync(resolve(root, portable)) ? portable : word;
  });
}

function splitCommand(command: string): string[] {
  const [quote] = /['"]/.exec(command.replace(/'[^']*'|"[^"]*"/g, "")) ?? [];
  if (quote) fail("unmatched-quote", undefined, { command, quote });
  // The parser takes these for escapes and variables; control characters stand in for them meanwhile.
  const restore = (word: string): string => word.replaceAll("\x01", "\\").replaceAll("\x02", "$");
  return parse(command.replaceAll("\\", "\x01").replaceAll("$", "\x02")).map((word) => {
    if (typeof word === "string") return restore(word);
    if ("pattern" in word) return restore(word.pattern);
    return fail("bad-command", undefined, { command, reason: `\`${"op" in word ? word.op : "#"}\` needs a shell` });
  });
}

/** The files that a command names, each with the time of its last change. */
export function filesOf(program: Program, root: string): Map<string, number> {
  const files = new Map<string, number>();
  for (const path of wordsOf(program, root).map((word) => resolve(root, word))) {
    const stats = existsSync(path) && statSync(path);
    if (stats && stats.isFile()) files.set(path, stats.ctimeMs);
  }
  return files;
}

/** Runs a program to its end. One with `input` owes a reply in JSON. Anything but exit status 0 fails with a diagnostic. */
export async function runProgram(
  role: string,
  command: Program,
  { input, args = [] }: { input?: string; args?: string[] },
  { root, timeout, dryRun, trace }: RunContext,
): Promise<Finished> {
  const [executable, ...words] = wordsOf(command, root);
  const program = `${role} (\`${typeof command === "string" ? command : command.join(" ")}\`)`;
  if (!executable) fail("program-not-started", undefined, { program, reason: "the command is empty", folder: root });
  trace(`running ${program}`);
  const env = { ...process.env, NEXT_DRY_RUN: dryRun ? "1" : undefined };
  const isWhole = (stdout: Buffer): boolean => input === undefined || isJson(stdout);
  const job = { executable, args: [...words, ...args], cwd: root, env, input: input ?? "", seconds: timeout, isWhole };
  const ending = await execute(job).catch((error) =>
    fail("program-not-started", undefined, { program, reason: reasonOf(error), folder: root }),
  );
  const stderr = printable(ending.stderr);
  if (ending.timedOut) fail("program-timeout", undefined, { program, stderr, seconds: timeout });
  if (ending.failure) fail("program-failed", undefined, { program, stderr, ending: ending.failure });
  if (stderr) trace(stderr);
  return { program, stdout: ending.stdout, stderr };
}

function isJson(bytes: Buffer): boolean {
  try {
    JSON.parse(bytes.toString().trim());
    return true;
  } catch {
    return false;
  }
}

/** Another program's text, without what would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}\[[\d;]*m|[^\P{Cc}\n\t]/gu, "").trimEnd();
}
