import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { DiagnosticError, Source, type Report, type Span } from "../diagnostics";
import { compareText, endingOf, readSource, realPathOf, showPath } from "../load";
import { isBelow, plainRelativePath } from "../output";
import { bytesOf } from "./outline";
import { parseProto, type ProtoFile } from "./parse";
import { builtInFile } from "./well-known";

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** Reads the files that the operands name, and all that they import. Each comes after its imports. */
export function readProtos(operands: string[], include: string[], cwd: string, report: Report): ProtoFile[] {
  const roots = include.map((folder) => resolve(cwd, folder));
  const given = new Map<string, string>();
  for (const operand of operands.map((path) => resolve(cwd, path))) {
    const paths = isFile(operand) ? [operand] : protosIn(operand);
    if (paths.length === 0) report("no-protos", undefined, { path: showPath(cwd, operand) });
    const own = isFile(operand) ? dirname(operand) : operand;
    if (!roots.some((root) => root === own || isBelow(root, own))) roots.push(own);
    for (const path of paths)
      given.set(
        realPathOf(path),
        showPath(
          roots.find((root) => isBelow(root, path))!,
          path,
        ),
      );
  }

  const read = new Map<string, ProtoFile | undefined>();
  const done = new Map<string, ProtoFile>();
  const open = new Set<string>();

  function load(path: string, name: string, at?: Span, builtIn?: string): ProtoFile | undefined {
    if (open.has(path)) report("bad-proto", at, { reason: `\`${name}\` imports itself, through this line` });
    if (read.has(path)) return read.get(path);
    const source = builtIn === undefined ? readSource(path, cwd, report, at) : new Source(name, builtIn);
    const file = source && parseOrReport(given.get(path) ?? name, source, given.has(path));
    read.set(path, file);
    if (!file) return undefined;
    open.add(path);
    for (const statement of file.outline.statements.filter(({ keyword }) => keyword === "import")) {
      const wanted = String(bytesOf(statement.tokens.filter(({ text }) => /^["']/.test(text))));
      const imported = find(wanted, path, file.source.span(statement.start, statement.end));
      if (imported) file.imports.set(statement, imported);
    }
    open.delete(path);
    const twin = done.get(file.name);
    if (twin) report("proto-twins", undefined, { name: file.name, paths: [twin.source.path, file.source.path] });
    done.set(file.name, file);
    return file;
  }

  /** After the include folders, those around the importer, which spares most users `-I`. */
  function find(name: string, importer: string, at: Span): ProtoFile | undefined {
    const folders = [...roots];
    for (let path = importer; basename(path) && path !== ".";) folders.push((path = dirname(path)));
    const found =
      plainRelativePath(name) === name ? folders.map((folder) => join(folder, name)).find(isFile) : undefined;
    if (found) return load(realPathOf(found), name, at);
    const builtIn = builtInFile(name);
    if (builtIn !== undefined) return load(name, name, at, builtIn);
    report("proto-not-found", at, { name });
    return undefined;
  }

  function parseOrReport(name: string, source: Source, isGiven: boolean): ProtoFile | undefined {
    try {
      return parseProto(name, source, isGiven);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      report("relayed", error.diagnostic.span, error.diagnostic);
      return undefined;
    }
  }

  for (const [path, name] of given) load(path, name);
  return [...done.values()];
}

function protosIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    return entry.isDirectory() ? protosIn(path) : endingOf(path) === ".proto" ? [path] : [];
  });
}
