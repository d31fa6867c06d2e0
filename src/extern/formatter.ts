import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fail } from "../diagnostics";
import type { GeneratedFile } from "../generate";
import { showPath } from "../load";
import { createScratch, plainRelativePath, reasonOf, removeScratch, sweepScratch, type TargetOutput } from "../output";
import { runProgram, type Finished, type Program, type RunContext } from "./program";

/** Characters of arguments for one call. */
const BATCH_LIMIT = process.platform === "win32" ? 7000 : 100_000;

interface Copy {
  file: GeneratedFile;
  path: string;
}

/** Lets a formatter rewrite copies of a target's files, whose paths have passed the guards. */
export async function runFormatter(target: TargetOutput, program: Program, context: RunContext): Promise<TargetOutput> {
  if (target.files.length === 0) return target;
  const unwritable = (error: unknown): never =>
    fail("output-unwritable", undefined, { path: showPath(context.root, target.directory), reason: reasonOf(error) });
  const scratch = await scratchNear(target.directory).catch(unwritable);
  try {
    const copies = target.files.map((file) => ({ file, path: join(scratch, plainRelativePath(file.path)!) }));
    try {
      const { outputFileSync } = (await import("fs-extra")).default;
      for (const { file, path } of copies) outputFileSync(path, file.content);
    } catch (error) {
      unwritable(error);
    }
    const runs: { batch: Copy[]; finished: Finished }[] = [];
    for (const batch of batchesOf(copies)) {
      const args = batch.map((copy) => copy.path);
      runs.push({ batch, finished: await runProgram(`the ${target.lang} formatter`, program, { args }, context) });
    }
    return { ...target, files: runs.flatMap(({ batch, finished }) => readBack(batch, finished)) };
  } finally {
    removeScratch(scratch);
  }
}

/** Formatters look for their settings in the folders above a file, so the copies lie as near the output as can be. */
async function scratchNear(directory: string): Promise<string> {
  let parent = directory;
  while (!existsSync(parent) && dirname(parent) !== parent) parent = dirname(parent);
  sweepScratch(parent);
  try {
    return createScratch(parent);
  } catch {
    return createScratch(tmpdir());
  }
}

function batchesOf(copies: Copy[]): Copy[][] {
  const batches: Copy[][] = [];
  let room = 0;
  for (const copy of copies) {
    if (room < copy.path.length) {
      batches.push([]);
      room = BATCH_LIMIT;
    }
    batches.at(-1)!.push(copy);
    room -= copy.path.length + 3;
  }
  return batches;
}

function readBack(batch: Copy[], { program, stdout, stderr }: Finished): GeneratedFile[] {
  const reject = (fault: string): never => fail("formatter-fault", undefined, { program, stderr, fault });
  const files = batch.map(({ file, path }) => {
    if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) reject(`left no plain file in place of ${file.path}`);
    const bytes = readFileSync(path);
    if (!isUtf8(bytes) || bytes.includes(0) !== file.content.includes("\0"))
      reject(`left ${file.path} as no UTF-8 text`);
    if (bytes.length === 0 && file.content.trim() !== "") reject(`emptied ${file.path}`);
    return { ...file, content: bytes.toString() };
  });
  const printed = stdout.toString();
  const changedNone = files.every((file, index) => file.content === batch[index]!.file.content);
  const firstLine = batch[0]!.file.content.trim().split("\n", 1)[0]!;
  if (changedNone && firstLine !== "" && printed.includes(firstLine)) reject("printed the code and changed no file");
  return files;
}
