import { mkdtempSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "./paths";

const SCRATCH_NAME = /^\.next-tmp-(\d+)-\w{6}$/;
const inUse = new Set<string>();

/** A temporary folder named after this process, so that a later run can tell when it was abandoned. */
export function createScratch(parent: string): string {
  const folder = mkdtempSync(join(parent, `.next-tmp-${process.pid}-`));
  inUse.add(folder);
  return folder;
}

export function removeScratch(folder: string): void {
  inUse.delete(folder);
  // It is most often empty, and Node loads a module of its own for `rmSync`.
  if (!removeIfEmpty(folder)) rmSync(folder, { recursive: true, force: true });
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** Removes what killed runs left in a folder. */
export function sweepScratch(parent: string): void {
  try {
    for (const name of readdirSync(parent)) {
      const pid = SCRATCH_NAME.exec(name)?.[1];
      if (pid === undefined) continue;
      const folder = join(parent, name);
      if (Number(pid) === process.pid ? predatesProcess(folder) : !isRunning(Number(pid))) removeScratch(folder);
    }
  } catch {
    // A folder that is missing or closed has nothing that this run could sweep.
  }
}

/** In a container, each run may well get the same process id. A newer folder is another thread's. */
function predatesProcess(folder: string): boolean {
  return !inUse.has(folder) && statSync(folder).mtimeMs < Date.now() - process.uptime() * 1000;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
