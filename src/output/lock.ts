import { join } from "node:path";
import { lock } from "proper-lockfile";
import { fail } from "../diagnostics";
import { showPath } from "../load";
import { MANIFEST_NAME } from "./manifest";
import { errorCode, reasonOf } from "./paths";

/** How long the lock of a killed build holds up the next one. */
const STALE_MS = 5000;
const RETRIES = { retries: 600, minTimeout: 10, maxTimeout: 100 };

// Node ignores this signal, so that a limit on file size gives a write error. The lock's library would make it fatal.
process.on("SIGXFSZ", () => {});

/** Runs `action` while no other build changes the manifests of these folders. */
export async function withLocks<T>(directories: string[], cwd: string, action: () => T): Promise<T> {
  const releases: (() => Promise<void>)[] = [];
  try {
    // In one order everywhere, so that two builds never wait for each other.
    for (const directory of directories.toSorted()) releases.push(await lockFolder(directory, cwd));
    return action();
  } finally {
    await Promise.allSettled(releases.map((release) => release()));
  }
}

async function lockFolder(directory: string, cwd: string): Promise<() => Promise<void>> {
  try {
    // A lock that is lost needs no rescue: the manifest is replaced in one step.
    const onCompromised = (): void => {};
    const options = { realpath: false, stale: STALE_MS, retries: RETRIES, onCompromised };
    return await lock(join(directory, MANIFEST_NAME), options);
  } catch (error) {
    const path = showPath(cwd, directory);
    if (errorCode(error) === "ELOCKED") fail("output-locked", undefined, { path });
    fail("output-unwritable", undefined, { path, reason: reasonOf(error) });
  }
}
