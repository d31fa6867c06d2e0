import { dirname, resolve } from "node:path";
import type { Report } from "../diagnostics";
import { isName, type ImportNode, type UseNode } from "../syntax";
import type { LoadCache } from "./cache";
import type { Disk, Entry } from "./disk";
import { explainMissingFile, explainMissingPackage } from "./import-hints";
import { KnownPackages, sectionsOf } from "./packages";
import { compareText, ENDING, pathBelow, showPath } from "./paths";
import type { Roots } from "./roots";
import type { LoadedFile } from "./types";

interface Node {
  entry: Entry;
  file: LoadedFile;
  imports: Map<ImportNode | UseNode, LoadedFile[]>;
}

/** An `import` or `use`, with the file and package that it stands in. */
interface Request<Item = ImportNode | UseNode> {
  from: Node;
  item: Item;
  packageName: string;
}

export interface Surroundings {
  disk: Disk;
  roots: Roots;
  include: readonly Entry[];
  cache: LoadCache;
  report: Report;
}

/** Follows imports from the sources, by queues rather than recursion. */
export class ImportGraph {
  readonly #nodes = new Map<string, Node>();
  readonly #known = new KnownPackages();
  #imports: Request<ImportNode>[] = [];
  /** These wait for the imports, which may bring in what they name. */
  #wanted: (Request & { paths: string[] })[] = [];
  readonly #unplaced: (Request<ImportNode> & { path: string })[] = [];

  constructor(private readonly around: Surroundings) {}

  load(sources: readonly Entry[]): LoadedFile[] {
    for (const entry of sources) this.#add(entry, false);
    while (this.#imports.length + this.#wanted.length > 0) {
      for (const request of this.#imports) this.#followImport(request);
      this.#imports = [];
      this.#loadWanted();
    }
    for (const request of this.#unplaced) this.#placeInRun(request);
    return [...this.#nodes.values()].map((node) => node.file).sort((a, b) => compareText(a.source.path, b.source.path));
  }

  #add(entry: Entry, imported: boolean): LoadedFile {
    const existing = this.#nodes.get(entry.realPath);
    if (existing) return existing.file;
    const { disk, roots, cache, report } = this.around;
    const { realPath } = entry;
    // Of the ways to import a file, its own path is the one to show, unless that leads far away.
    const isOwnPathNear = imported && realPath.endsWith(ENDING) && pathBelow(disk.cwd, realPath) !== undefined;
    const shown = showPath(disk.cwd, isOwnPathNear ? realPath : entry.path);
    const { source, tree } = cache.get(realPath, shown, disk.overlay.get(realPath), report);
    const home = roots.homeOf(entry);
    const packageName = tree.package?.name ?? home.packageName;
    if (!tree.package && !packageName.split(".").every(isName) && !tree.lost.some((lost) => lost.binds)) {
      report("bad-package-path", source.span(0), { name: packageName });
    }
    const imports: Node["imports"] = new Map();
    const folder = tree.package ? null : home.folder;
    const file = { source, tree, realPath, name: home.name, packageName, folder, imported, imports };
    const from = { entry, file, imports };
    this.#nodes.set(realPath, from);
    for (const section of sectionsOf(file)) {
      this.#known.add(file, section);
      for (const item of section.items) {
        if (item.kind === "import") this.#imports.push({ from, item, packageName: section.packageName });
        if (item.kind !== "use") continue;
        const paths = item.names?.map(({ name }) => `${item.target.path}.${name}`) ?? [item.target.path];
        this.#wanted.push({ from, item, packageName: section.packageName, paths });
      }
    }
    return file;
  }

  #followImport(request: Request<ImportNode>): void {
    const { from, item } = request;
    const { target } = item;
    const found =
      target.kind === "string" ? this.#findFile(target.value, request) : this.around.roots.find(target.path.split("."));
    from.imports.set(item, [...new Set(found.map((entry) => this.#add(entry, true)))]);
    if (found.length > 0 || target.kind === "string") return;
    this.#wanted.push({ ...request, paths: [target.path] });
    this.#unplaced.push({ ...request, path: target.path });
  }

  #findFile(spelling: string, { from, item }: Request<ImportNode>): Entry[] {
    const { disk, include, report } = this.around;
    const path = spelling.replaceAll("\\", "/");
    const reached = resolve(dirname(from.entry.path), path);
    const real = resolve(dirname(from.entry.realPath), path);
    // The file's real folder counts first, but a path is better shown as it was reached.
    const own =
      real === reached || disk.peek(reached)?.realPath === disk.peek(real)?.realPath ? [reached] : [real, reached];
    const tried = [...new Set([...own, ...include.map((folder) => resolve(folder.path, path))])];
    for (const candidate of tried) {
      const entry = disk.find(candidate);
      if (entry && !entry.isFolder) return [entry];
    }
    const span = from.file.source.span(item.target.start, item.target.end);
    report("import-not-found", span, explainMissingFile(spelling, tried, disk));
    return [];
  }

  /** Loads the file that the longest prefix of each name stands for, as the rest may be a mod or a declaration in it. */
  #loadWanted(): void {
    const wanted = this.#wanted.map((request) => {
      const isKnown = (path: string): boolean =>
        this.#known.has(path) || this.#known.has(`${request.packageName}.${path}`);
      return { ...request, paths: request.paths.filter((path) => !isKnown(path)) };
    });
    this.#wanted = [];
    for (const { from, item, paths } of wanted) {
      const files = new Set(paths.flatMap((path) => this.#findByPrefix(path)).map((entry) => this.#add(entry, true)));
      if (item.kind === "use" && files.size > 0) from.imports.set(item, [...files]);
    }
  }

  #findByPrefix(path: string): Entry[] {
    // No real path is this deep, and the search is quadratic in the depth.
    for (const parts = path.split(".", 64); parts.length > 0; parts.pop()) {
      const found = this.around.roots.find(parts);
      if (found.length > 0) return found;
    }
    return [];
  }

  #placeInRun({ from, item, path }: Request<ImportNode> & { path: string }): void {
    const { disk, roots, report } = this.around;
    const files = this.#known.filesOf(path);
    from.imports.set(item, files);
    if (files.length > 0) return;
    const span = from.file.source.span(item.target.start, item.target.end);
    report("import-not-found", span, explainMissingPackage(path, from.entry, disk, roots, this.#known));
  }
}
