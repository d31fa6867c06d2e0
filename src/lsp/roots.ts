import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { realPathOf } from "../load";
import { withoutComments } from "./place";

const PACKAGE_NAME = /\bimport\s+([\p{L}\p{N}_.]+)|(?<![\p{L}\p{N}_.])([\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)+)/gu;

/** From a folder upward, short of those that hold everybody's files. */
export function foldersFrom(start: string): string[] {
  const common = [homedir(), tmpdir()].map(realPathOf);
  const folders = [start];
  for (let above = dirname(start); dirname(above) !== above && !common.includes(above); above = dirname(above))
    folders.push(above);
  return folders;
}

/**
 * The source folder of a schema that no project file gives one: that in which most of the packages that it names lie.
 * `usual` wins a tie, and then the nearest.
 */
export function sourceFolderOf(path: string, text: string, usual: string): string {
  const names = new Set([...withoutComments(text).matchAll(PACKAGE_NAME)].map((match) => match[1] ?? match[2]!));
  const isIn = (folder: string, name: string): boolean => {
    const parts = name.split(".");
    const holds = (length: number): boolean => {
      const place = join(folder, ...parts.slice(0, length));
      return existsSync(`${place}.next`) || (length > 1 && existsSync(place));
    };
    return parts.some((_, index) => holds(index + 1));
  };
  const scored = [usual, ...foldersFrom(dirname(path))].map((folder) => ({
    folder,
    score: [...names].filter((name) => isIn(folder, name)).length,
  }));
  return scored.reduce((best, other) => (other.score > best.score ? other : best)).folder;
}

/** Where else a schema's users may lie: in its repository, or else beside its source folder. */
export function surroundingsOf(root: string): string {
  const folders = foldersFrom(root);
  return folders.find((folder) => existsSync(join(folder, ".git"))) ?? folders[1] ?? root;
}
