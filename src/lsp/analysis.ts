import { resolve } from "node:path";
import { CheckCache, checkProject, References } from "../check";
import { Diagnostics, type Diagnostic, type Span } from "../diagnostics";
import { LoadCache, loadSources, showPath, type LoadedFile } from "../load";
import type { Project } from "../model";
import type { Options } from "../project";

/** One project's sources as the compiler last saw them, with the editor's unsaved text. */
export class Analysis {
  readonly references = new References();
  project!: Project;
  diagnostics: Diagnostic[] = [];
  /** By real path. */
  files = new Map<string, LoadedFile>();
  #realPaths = new Map<string, string>();
  readonly #caches = { load: new LoadCache(), check: new CheckCache() };

  constructor(
    readonly options: Options,
    /** Whether no project file gave these sources. */
    readonly isGuess = false,
  ) {}

  get errors(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === "error");
  }

  update(overlay: ReadonlyMap<string, string>): void {
    const { root, env } = this.options;
    const diagnostics = new Diagnostics();
    const sources = this.options.sources.map((source) =>
      typeof source === "string" ? showPath(root, source) : source,
    );
    const include = this.options.include.map((folder) => showPath(root, folder));
    const loaded = loadSources({ sources, include, cwd: root, overlay, cache: this.#caches.load }, diagnostics.report);
    this.project = checkProject(
      loaded,
      { env, cache: this.#caches.check, references: this.references },
      diagnostics.report,
    );
    this.files = new Map(loaded.files.map((file) => [file.realPath, file]));
    this.#realPaths = new Map(loaded.files.map((file) => [file.source.path, file.realPath]));
    this.diagnostics = diagnostics.list;
  }

  pathOf({ path }: Span): string {
    return this.#realPaths.get(path) ?? resolve(this.options.root, path);
  }
}
