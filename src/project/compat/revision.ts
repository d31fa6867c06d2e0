import { spawnSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail } from "../../diagnostics";
import { isBelow } from "../../output";
import { PROJECT_ENDING } from "../options/find";

const LINK_MODE = "120000";

/**
 * Writes the schemas, project files and links of a git revision into `folder`, and gives the top of the working tree.
 * It only reads the repository.
 */
export function copyRevision(revision: string, cwd: string, folder: string): string {
  function git(args: string[], input?: string): Buffer {
    const { error, status, stdout, stderr } = spawnSync("git", args, { cwd, input, maxBuffer: Infinity });
    if (status === 0) return stdout;
    const said = error
      ? "git could not be started"
      : stderr
          .toString()
          .split("\n", 1)[0]!
          .replace(/^fatal: /, "");
    return fail("bad-revision", undefined, { revision, reason: said || "git knows no such revision" });
  }
  const line = (...args: string[]): string =>
    git(args)
      .toString()
      .replace(/\r?\n$/, "");

  const top = realpathSync(line("rev-parse", "--show-toplevel"));
  const tree = line("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{tree}`);
  const entries = line("ls-tree", "-r", "-z", "--full-tree", tree)
    .split("\0")
    .flatMap((entry) => {
      const [, mode, id, name = ""] = /^(\d+) blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      const [path, isLink] = [join(folder, name), mode === LINK_MODE];
      const isWanted = isLink || name.endsWith(".next") || name.endsWith(PROJECT_ENDING);
      return isWanted && isBelow(folder, path) ? [{ id, path, isLink }] : [];
    });

  const batch = git(["cat-file", "--batch"], entries.map(({ id }) => `${id}\n`).join(""));
  let at = 0;
  const files = entries.map((entry) => {
    const start = batch.indexOf("\n", at) + 1;
    const size = Number(batch.toString("latin1", at, start).split(" ")[2]);
    if (Number.isNaN(size)) fail("bad-revision", undefined, { revision, reason: `git lacks the object ${entry.id}` });
    at = start + size + 1;
    return { ...entry, content: batch.subarray(start, start + size) };
  });
  // Links come last, so that nothing is written through one.
  for (const { path } of files) mkdirSync(dirname(path), { recursive: true });
  for (const { path, content, isLink } of files) if (!isLink) writeFileSync(path, content);
  for (const { path, content, isLink } of files) if (isLink) linkIfPossible(content, path);
  return top;
}

/** Where links are not allowed, a schema that needed one is reported as missing. */
function linkIfPossible(target: Buffer, path: string): void {
  try {
    symlinkSync(target, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") throw error;
  }
}
