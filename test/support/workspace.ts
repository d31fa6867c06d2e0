import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";

export const ROOT = resolve(__dirname, "../..");
export const NEXT = join(ROOT, "dist/next.js");

export const fixture = (...parts: string[]) => join(ROOT, "test/fixtures", ...parts);

/** Files of the original Next tool, which the project does not hold. Tests of them are skipped when they are absent. */
const REFERENCE = process.env.NEXT_REFERENCE ?? join(ROOT, "../shared/reference");
export const reference = (name: string) => join(REFERENCE, name);
export const testWithReference = (name: string, body: () => void | Promise<void>) =>
  (existsSync(REFERENCE) ? test : test.skip)(`${name} [needs the reference files]`, body);

const folders: string[] = [];
if (typeof afterAll === "function") {
  afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));
}

/** A new folder with the given files, removed after the test file. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "next-test-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function readFiles(folder: string): Record<string, string> {
  const paths = existsSync(folder) ? (readdirSync(folder, { recursive: true }) as string[]).sort() : [];
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]));
}

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

export function run(command: string, args: string[], { cwd, input, env }: RunOptions = {}) {
  const result = spawnSync(command, args, {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (result.error) throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr };
}

/** Runs the built command. */
export const next = (args: string[], options?: RunOptions) => run(process.execPath, [NEXT, ...args], options);
