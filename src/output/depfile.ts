import { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { showPath } from "../load";
import { lstatIfExists } from "./links";
import { errorCode } from "./paths";
import { Transaction } from "./transaction";

/** All paths are absolute. */
export interface Dependencies {
  cwd: string;
  depfile: string | undefined;
  stamp: string | undefined;
  files: string[];
  /** Their time shows that a file was added or removed. */
  folders: string[];
  outputs: string[];
}

/** Whether Make, Ninja and CMake read a path alike. They agree on no escape but that of a space. */
export function isPlainPath(path: string): boolean {
  return /^(?:[A-Za-z]:\/)?[\w+,./@ \-\u00a1-\uffff]*$/.test(path) && !path.endsWith(" ");
}

/** Outputs keep their time when their content is the same, so the stamp, or else the depfile, marks the last run. */
export function writeDependencies(dependencies: Dependencies): void {
  const { cwd, depfile, stamp } = dependencies;
  const contents = new Map<string, string>();
  if (stamp) contents.set(stamp, "");
  if (depfile)
    contents.set(depfile, stamp ? stampRules(dependencies, depfile, stamp) : makeRules(dependencies, depfile));
  const transaction = new Transaction(cwd);
  try {
    for (const [path, content] of contents) {
      const isRight = lstatIfExists(path)?.isFile() && readFileSync(path, "utf8") === content;
      if (!isRight) transaction.write(dirname(path), path, content);
    }
    transaction.commit();
  } finally {
    transaction.close();
  }
  // Writing may have renewed a folder that the mark depends on.
  const now = (Date.now() + 1) / 1000;
  utimesSync((stamp ?? depfile)!, now, now);
}

function rule(targets: string[], needs: string[]): string {
  return `${targets.join(" \\\n")}:${needs.map((need) => ` \\\n  ${need}`).join("")}\n`;
}

/** With a rule of its own, a file that is deleted does not stop `make`. */
function emptyRules(targets: string[]): string {
  return targets.map((target) => rule([target], [])).join("");
}

/** For Make alone: the outputs are targets too. */
function makeRules({ cwd, files, folders, outputs }: Dependencies, depfile: string): string {
  const words = (paths: string[], special: RegExp): string[] =>
    paths.map((path) => escapeForMake(showPath(cwd, path), special)).sort();
  const targets = (paths: string[]): string[] => words(paths, /[ #:*?[;%]/g);
  const needs = (paths: string[]): string[] => words(paths, /[ #:*?[;|]/g);
  return [
    ...(outputs.length > 0 ? [rule(targets(outputs), needs(files))] : []),
    rule(targets([depfile]), [...needs(files), ...needs(folders)]),
    emptyRules([...targets(files), ...targets(folders)]),
  ].join("\n");
}

function escapeForMake(path: string, special: RegExp): string {
  const escaped = path.replace(special, "\\$&").replaceAll("$", "$$$$");
  // Make looks for `=` and `;` before it expands a line, and takes `a(b)` for a member of an archive.
  return escaped.replace(/=|\\;/g, "$$(if ,,$&)") + (path.endsWith(")") ? "/." : "");
}

/** For any build tool: one target, which needs all the rest. */
function stampRules({ cwd, files, folders, outputs }: Dependencies, depfile: string, stamp: string): string {
  const links = new Links(join(dirname(depfile), `.${basename(depfile)}.links`));
  const word = (path: string): string => showPath(cwd, path).replaceAll(" ", "\\ ");
  const needs = [
    ...[...files, ...folders].sort().map((path) => (isPlainPath(showPath(cwd, path)) ? path : links.to(path))),
    // A build may declare that outputs come from the stamp, so under their own names they would close a circle.
    ...outputs.toSorted().map((path) => links.to(path)),
  ].map(word);
  links.save();
  return `${rule([word(stamp)], needs)}\n${emptyRules(needs)}`;
}

/** Gives files second, plain names, through a folder of symbolic links. */
class Links {
  readonly #names = new Map<string, string>();

  constructor(private readonly folder: string) {}

  to(path: string): string {
    const name = basename(path);
    return isPlainPath(name) ? join(this.#link(dirname(path)), name) : this.#link(path);
  }

  /** A link that cannot be made is a missing file to the build tool, which then runs the command every time. */
  save(): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      const real = realpathSync(this.folder);
      for (const entry of readdirSync(real, { withFileTypes: true })) {
        if (entry.isSymbolicLink()) rmSync(join(real, entry.name));
      }
      for (const [path, name] of this.#names) symlinkSync(relative(real, path), join(real, name), "junction");
    } catch (error) {
      if (errorCode(error) !== "EPERM" && errorCode(error) !== "ENOTSUP") throw error;
    }
  }

  #link(path: string): string {
    if (!this.#names.has(path)) this.#names.set(path, String(this.#names.size));
    return join(this.folder, this.#names.get(path)!);
  }
}
