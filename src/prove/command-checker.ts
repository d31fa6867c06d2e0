import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fail } from "../diagnostics";
import { execute } from "../extern/process";
import { printable, wordsOf, type Program } from "../extern/program";
import { reasonOf } from "../output";
import type { Options } from "../project";
import type { Checker } from "./trial";

/** Runs a user's command on the files that have the target's ending, or on all where none has. */
export function commandChecker(command: Program, ending: string, { root, timeout }: Options): Checker {
  const words = wordsOf(command, root);
  const shown = typeof command === "string" ? command : command.join(" ");
  const has = (placeholder: string): boolean => words.some((word) => word.includes(placeholder));
  if (!has("{file}") && !has("{dir}") && !words.includes("{files}")) {
    const hint = "write {file} to run it on each file, {files} for all of them at once, or {dir} for their folder";
    fail("usage", undefined, { message: `the command \`${shown}\` does not name the output`, hint });
  }

  async function run(folder: string, files: string[]): Promise<string> {
    const fill = (word: string): string =>
      word.replace(/\{(file|dir)\}/g, (_, name) => (name === "dir" ? folder : files[0]!));
    const [executable, ...args] = words.flatMap((word) => (word === "{files}" ? files : fill(word)));
    const job = {
      executable: executable!,
      args,
      cwd: root,
      env: process.env,
      input: "",
      seconds: timeout,
      isWhole: () => true,
    };
    const program = `the command (\`${shown}\`)`;
    const { stdout, stderr, timedOut, failure } = await execute(job).catch((error) =>
      fail("program-not-started", undefined, { program, reason: reasonOf(error), folder: root }),
    );
    if (timedOut) fail("program-timeout", undefined, { program, stderr: printable(stderr), seconds: timeout });
    return failure ? `\`${shown}\` ${failure}:\n${printable(stdout.toString() + stderr)}` : "";
  }

  async function check(folder: string, paths: string[]): Promise<string> {
    const sources = paths.filter((path) => path.endsWith(ending));
    const files = (sources.length > 0 ? sources : paths).map((path) => join(folder, path));
    if (!has("{file}")) return run(folder, files);
    const width = Math.min(availableParallelism(), 8);
    for (let at = 0; at < files.length; at += width) {
      const complaints = await Promise.all(files.slice(at, at + width).map((file) => run(folder, [file])));
      if (complaints.some(Boolean)) return complaints.find(Boolean)!;
    }
    return "";
  }
  return { check };
}
