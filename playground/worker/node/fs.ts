// As much of node:fs as the compiler reads with, over files in memory.
import { Buffer } from "buffer";

const files = new Map<string, string>();

/** Replaces all that is below a folder. */
export function mount(folder: string, contents: Record<string, string>): void {
  for (const path of files.keys()) if (path.startsWith(`${folder}/`)) files.delete(path);
  for (const [path, text] of Object.entries(contents)) files.set(`${folder}/${path}`, text);
}

function below(folder: string): string[] {
  const prefix = folder.replace(/\/?$/, "/");
  return [...files.keys()].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
}

function absent(path: string): never {
  throw Object.assign(new Error(`there is no ${path}`), { code: "ENOENT" });
}

interface Entry {
  name: string;
  size: number;
  /** Now, so that no cache trusts it. */
  ctimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

function entryAt(path: string): Entry {
  const isFile = files.has(path);
  return {
    name: path.slice(path.lastIndexOf("/") + 1),
    size: files.get(path)?.length ?? 0,
    ctimeMs: Date.now(),
    isFile: () => isFile,
    isDirectory: () => !isFile,
    isSymbolicLink: () => false,
  };
}

export const existsSync = (path: string): boolean => files.has(path) || below(path).length > 0;

export function statSync(path: string, { throwIfNoEntry = true } = {}): Entry | undefined {
  return existsSync(path) ? entryAt(path) : throwIfNoEntry ? absent(path) : undefined;
}

export function readdirSync(folder: string, { withFileTypes = false } = {}): (string | Entry)[] {
  const names = [...new Set(below(folder).map((path) => path.split("/")[0]!))];
  if (names.length === 0) absent(folder);
  return withFileTypes ? names.map((name) => entryAt(`${folder}/${name}`)) : names;
}

export function readFileSync(path: string, encoding?: "utf8"): string | Buffer {
  const text = files.get(path) ?? absent(path);
  return encoding ? text : Buffer.from(text);
}

const samePath = (path: string): string => path;
export const realpathSync = Object.assign(samePath, { native: samePath });
