import { dirname, join } from "node:path";
import type { Report } from "../diagnostics";
import type { GeneratedFile } from "../generate";
import { showPath } from "../load";
import type { LinkResolver } from "./links";
import { isBelow, plainRelativePath, reasonOf } from "./paths";
import type { PlacedFile, TargetOutput, WriteOptions } from "./types";

const RESERVED = /(^|\/)\.next-(manifest|tmp)/i;

type Context = Pick<WriteOptions, "cwd" | "inputs">;

/** Finds where each file goes, and reports the paths that no run may write. */
export function placeFiles(
  targets: TargetOutput[],
  context: Context,
  links: LinkResolver,
  report: Report,
): PlacedFile[] {
  const placed = targets.flatMap((target) =>
    target.files.flatMap((file) => placeFile(target, file, context, links, report) ?? []),
  );
  reportCollisions(placed, context.cwd, report);
  return placed;
}

function placeFile(
  { lang, directory }: TargetOutput,
  file: GeneratedFile,
  { cwd, inputs }: Context,
  links: LinkResolver,
  report: Report,
): PlacedFile | void {
  const outside = (link: boolean): void =>
    report("output-outside-folder", file.pos, { lang, path: file.path, folder: showPath(cwd, directory), link });
  const name = plainRelativePath(file.path);
  if (!name) return outside(false);
  const path = join(directory, name);
  const unwritable = (reason: string): void =>
    report("output-unwritable", undefined, { path: showPath(cwd, path), reason });
  if (RESERVED.test(name)) return report("output-reserved", file.pos, { path: showPath(cwd, path) });
  try {
    const realDirectory = links.folder(directory).path;
    const { path: realPath, stats } = links.file(path);
    if (!isBelow(realDirectory, realPath)) return outside(true);
    if (inputs.has(realPath)) return report("output-is-input", file.pos, { path: showPath(cwd, path) });
    if (stats && !stats.isFile()) return unwritable(`it is ${stats.isDirectory() ? "a folder" : "not a plain file"}`);
    return { lang, file, directory: realDirectory, name, path, realPath, stats };
  } catch (error) {
    return unwritable(reasonOf(error));
  }
}

/** One spelling for the paths that macOS and Windows take as the same. */
export function foldPath(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

function reportCollisions(placed: PlacedFile[], cwd: string, report: Report): void {
  const collide = (first: PlacedFile, again: PlacedFile): void =>
    report("output-collision", again.file.pos, {
      path: showPath(cwd, again.path),
      other: showPath(cwd, first.path),
      langs: [...new Set([first.lang, again.lang])],
      first: first.file.pos,
    });
  const byPath = new Map<string, PlacedFile>();
  for (const output of placed) {
    const key = foldPath(output.realPath);
    const first = byPath.get(key);
    if (first) collide(first, output);
    else byPath.set(key, output);
  }
  const folders = new Set<string>();
  for (const [key, output] of byPath) {
    for (let folder = dirname(key); !folders.has(folder); folder = dirname(folder)) {
      folders.add(folder);
      const inTheWay = byPath.get(folder);
      if (inTheWay) collide(inTheWay, output);
    }
  }
}
