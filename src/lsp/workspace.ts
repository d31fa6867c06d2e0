import { statSync } from "node:fs";
import { dirname, sep } from "node:path";
import type { Location } from "vscode-languageserver";
import { Diagnostics, type Diagnostic, type Span } from "../diagnostics";
import type { LoadedFile } from "../load";
import { collecting, defaultOptions, findProjectFile, resolveOptions, type Options } from "../project";
import { Analysis } from "./analysis";
import { pathOfUri, rangeOf, uriOfPath } from "./positions";

interface ProjectState {
  /** The project file's time of change when it was read. */
  stamp: number | undefined;
  /** Nothing while the project file has errors. */
  analysis: Analysis | undefined;
  faults: Diagnostic[];
}

export interface Schema {
  analysis: Analysis;
  file: LoadedFile;
}

/** The open documents, and the projects that they belong to. Each project is checked again when it is next asked for. */
export class Workspace {
  /** The text of the open documents, by real path. */
  readonly overlay = new Map<string, string>();
  folders: string[] = [];
  readonly #uris = new Map<string, string>();
  readonly #projects = new Map<string, ProjectState>();
  readonly #loose = new Map<string, Analysis>();
  #current = new Set<Analysis>();

  setDocument(uri: string, text: string | undefined): void {
    const path = pathOfUri(uri);
    if (path === undefined) return;
    if (text === undefined) this.overlay.delete(path);
    else this.overlay.set(path, text);
    this.#uris.set(path, uri);
    this.invalidate();
  }

  invalidate(): void {
    this.#current = new Set();
  }

  /** As the editor spelt it, if it has. */
  uriOf(path: string): string {
    return this.#uris.get(path) ?? uriOfPath(path);
  }

  locationOf(analysis: Analysis, span: Span): Location {
    return { uri: this.uriOf(analysis.pathOf(span)), range: rangeOf(span) };
  }

  /** The nearest project above a file. */
  async projectOf(path: string): Promise<(ProjectState & { root: string }) | undefined> {
    const projectFile = await collecting(new Diagnostics(), () => findProjectFile(dirname(path)));
    if (!projectFile) return undefined;
    const root = dirname(projectFile);
    const stamp = statSync(projectFile, { throwIfNoEntry: false })?.mtimeMs;
    let state = this.#projects.get(projectFile);
    if (!state || state.stamp !== stamp) {
      const diagnostics = new Diagnostics();
      const options = await resolveOptions({ cwd: root, projectFile, settings: {} }, diagnostics);
      this.#projects.set(
        projectFile,
        (state = { stamp, analysis: options && new Analysis(options), faults: diagnostics.list }),
      );
    }
    if (state.analysis) this.#refresh(state.analysis);
    return { ...state, root };
  }

  async schemaAt(uri: string): Promise<Schema | undefined> {
    const path = pathOfUri(uri);
    if (!path?.endsWith(".next")) return undefined;
    const project = await this.projectOf(path);
    const inProject = project?.analysis?.files.get(path);
    if (inProject) return { analysis: project!.analysis!, file: inProject };

    // With no project, the sources are the editor's folder. A file that its sources leave out stands alone.
    const folder = this.folders.find((one) => path.startsWith(one + sep)) ?? dirname(path);
    const base = project?.analysis?.options ?? defaultOptions(folder);
    for (const source of project ? [path] : [folder, path]) {
      const analysis = this.#looseAnalysis(source, base);
      const file = analysis.files.get(path);
      if (file) return { analysis, file };
    }
    return undefined;
  }

  #looseAnalysis(source: string, base: Options): Analysis {
    const options = { ...base, sources: [source] };
    const key = JSON.stringify(options);
    const analysis = this.#loose.get(key) ?? new Analysis(options);
    this.#loose.set(key, analysis);
    this.#refresh(analysis);
    return analysis;
  }

  #refresh(analysis: Analysis): void {
    if (!this.#current.has(analysis)) analysis.update(this.overlay);
    this.#current.add(analysis);
  }
}
