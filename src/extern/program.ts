import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import spawn from "cross-spawn";
import { parse } from "shell-quote";
import { fail } from "../diagnostics";
import { reasonOf } from "../output";

const STDOUT_LIMIT = 256 << 20;
const STDERR_SHOWN = 4000;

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

/** Runs a program to its end. Anything but exit status 0 fails with a diagnostic. */
export async function runProgram(
  role: string,
  command: Program,
  { input = "", args = [] }: { input?: string; args?: string[] },
  { root, timeout, dryRun, trace }: RunContext,
): Promise<Finished> {
  const [executable, ...words] = wordsOf(command, root);
  const program = `${role} (\`${typeof command === "string" ? command : command.join(" ")}\`)`;
  if (!executable) fail("program-not-started", undefined, { program, reason: "the command is empty", folder: root });
  trace(`running ${program}`);
  const env = { ...process.env, NEXT_DRY_RUN: dryRun ? "1" : undefined };
  const ending = await execute(executable, [...words, ...args], { cwd: root, env }, input, timeout).catch((error) =>
    fail("program-not-started", undefined, { program, reason: reasonOf(error), folder: root }),
  );
  const stderr = printable(ending.stderr);
  if (ending.timedOut) fail("program-timeout", undefined, { program, stderr, seconds: timeout });
  if (ending.failure) fail("program-failed", undefined, { program, stderr, ending: ending.failure });
  if (stderr) trace(stderr);
  return { program, stdout: Buffer.concat(ending.stdout), stderr };
}

interface Ending {
  stdout: Buffer[];
  stderr: string;
  timedOut?: boolean;
  failure?: string | undefined;
}

function execute(
  executable: string,
  args: string[],
  place: { cwd: string; env: NodeJS.ProcessEnv },
  input: string,
  seconds: number,
): Promise<Ending> {
  return new Promise((settle, reject) => {
    const child = spawn(executable, args, { ...place, windowsHide: true });
    const stdout: Buffer[] = [];
    let [stderr, size] = ["", 0];
    const end = (how: Partial<Ending>): void => {
      clearTimeout(timer);
      child.kill("SIGKILL");
      // The program's own children may hold the pipes open.
      for (const stream of child.stdio) stream?.destroy();
      settle({ stdout, stderr, ...how });
    };
    const timer = setTimeout(() => end({ timedOut: true }), Math.min(seconds * 1000, 2 ** 31 - 1));
    child.on("error", (error) => {
      clearTimeout(timer);
      reject(error);
    });
    child.on("close", (status, signal) => {
      if (signal) end({ failure: `was ended by ${signal}` });
      else end({ failure: status === 0 ? undefined : `failed with exit status ${status}` });
    });
    child.stdout?.on("data", (chunk: Buffer) => {
      stdout.push(chunk);
      if ((size += chunk.length) > STDOUT_LIMIT) end({ failure: `printed over ${STDOUT_LIMIT >> 20} MiB` });
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => (stderr = (stderr + text).slice(-STDERR_SHOWN)));
    // A program need not read its input; how it ends says whether it failed.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** Another program's text, without what would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}\[[\d;]*m|[^\P{Cc}\n\t]/gu, "").trimEnd();
}
