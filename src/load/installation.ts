import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { Source } from "../diagnostics";

/** The shared map and templates below every target. It is no target itself. */
export const BASE = "base";

let root: string | undefined;

/** The package's own folder, from the bundle or from the source alike. */
function packageRoot(): string {
  if (root) return root;
  root = __dirname;
  while (!existsSync(join(root, "builtin-maps")) && dirname(root) !== root) root = dirname(root);
  return root;
}

/** Where a built-in file is, from the path that its source shows. */
export function installedPath(path: string): string {
  return join(packageRoot(), path);
}

const inUse = new Set<string>();

/** The files of this package that have been read so far, and the program itself. */
export function installedFilesInUse(): string[] {
  return ["dist/cli/main.js", ...inUse].map(installedPath);
}

function read(path: string): Source {
  inUse.add(path);
  return new Source(path, readFileSync(installedPath(path), "utf8"));
}

export function builtinTargets(): string[] {
  const maps = readdirSync(join(packageRoot(), "builtin-maps")).filter((name) => name.endsWith(".map"));
  return maps
    .map((name) => name.slice(0, -".map".length))
    .filter((name) => name !== BASE)
    .sort();
}

export function readBuiltinMap(lang: string): Source {
  return read(`builtin-maps/${lang}.map`);
}

/** Those for types, and those in `codec/`. */
export function readBuiltinTemplates(lang: string): Source[] {
  const pathsIn = (folder: string): string[] =>
    readdirSync(installedPath(folder)).flatMap((name) =>
      name === "codec" ? pathsIn(`${folder}/${name}`) : name.endsWith(".tpl") ? `${folder}/${name}` : [],
    );
  return pathsIn(`builtin-templates/${lang}`).sort().map(read);
}

/** A file of a built-in target, from `LANG/path`. */
export function readBuiltinFile(name: string): Source | undefined {
  const path = `builtin-templates/${name}`;
  return statSync(installedPath(path), { throwIfNoEntry: false })?.isFile() ? read(path) : undefined;
}

/** What the build has made of a target's templates; nothing before a build. */
export function requirePrecompiled(lang: string): unknown {
  const path = installedPath(`dist/templates/${lang}.js`);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is known only now
  return existsSync(path) ? require(path) : undefined;
}

/** The files below one of the package's folders, by their paths from it. */
export function readShipped(folder: string): Record<string, string> {
  const names = readdirSync(installedPath(folder), { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => statSync(installedPath(join(folder, name))).isFile());
  return Object.fromEntries(files.map((name) => [name.replaceAll("\\", "/"), read(join(folder, name)).text]));
}
