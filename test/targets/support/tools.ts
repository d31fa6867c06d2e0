import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { ROOT, type RunOptions } from "../../support/workspace";

/** Where scripts/install-toolchains.sh puts what is not system-wide. */
export const TOOLCHAIN_CACHE =
  process.env.NEXT_TOOLCHAINS || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "next-idl/toolchains");

/** For the class path of a compiled Kotlin program. */
export const KOTLIN_STDLIB = join(TOOLCHAIN_CACHE, "kotlin/lib/kotlin-stdlib.jar");

const SEARCH_PATH = [
  join(TOOLCHAIN_CACHE, "bin"),
  join(ROOT, "node_modules/.bin"),
  ...(process.env.PATH ?? "").split(delimiter),
  join(homedir(), ".cargo/bin"),
  "/usr/local/go/bin",
];

export const hasTool = (name: string) => SEARCH_PATH.some((folder) => existsSync(join(folder, name)));

export const missingTools = (tools: string[]) => tools.filter((name) => !hasTool(name));

/** A test that needs programs. Without one it is skipped, and its name says which. */
export function testWith(tools: string[], name: string, body: () => void | Promise<void>, timeout?: number) {
  const missing = missingTools(tools);
  if (missing.length > 0) test.skip(`${name} [missing tool: ${missing.join(", ")}]`, body);
  else test(name, body, timeout);
}

export function runTool(command: string, args: string[], { cwd, input, env }: RunOptions = {}) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    input,
    env: { ...process.env, PATH: SEARCH_PATH.join(delimiter), LC_ALL: "C.UTF-8", ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  // A program that ends without reading its input says more in its own output.
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  return { status, stdout, stderr };
}

/** What a program that must succeed prints. */
export function outputOf(command: string, args: string[], options?: RunOptions) {
  const { status, stdout, stderr } = runTool(command, args, options);
  if (status !== 0) throw new Error(`${command} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** All that a checker says, which is nothing only if it succeeds without a warning. */
export function complaintsOf(command: string, args: string[], options?: RunOptions) {
  const { status, stdout, stderr } = runTool(command, args, options);
  return (stdout + stderr).trim() || (status === 0 ? "" : `${command} exited with ${status}`);
}

export function withScratch<T>(work: (scratch: string) => T): T {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "next-check-")));
  try {
    return work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Paths relative to the folder. */
export function filesIn(folder: string, ending: string) {
  const paths = existsSync(folder) ? (readdirSync(folder, { recursive: true }) as string[]) : [];
  return paths.filter((path) => path.endsWith(ending)).sort();
}

export const pathsIn = (folders: string[], ending: string) =>
  folders.flatMap((folder) => filesIn(folder, ending).map((file) => join(folder, file)));
