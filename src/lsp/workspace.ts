import { statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import type { Location } from "vscode-languageserver";
import { Diagnostics, type Diagnostic, type Span } from "../diagnostics";
import { normalizeText, readSource, realPathOf, type LoadedFile } from "../load";
import { collecting, defaultOptions, findProjectFile, resolveOptions, withSettings, type Options } from "../project";
import { parseProjectFile } from "../project/options/project-file";
import { Analysis } from "./analysis";
import { pathOfUri, rangeOf, uriOfPath } from "./positions";
import { sourceFolderOf } from "./roots";

/** Where the buffers that are no files are taken to lie. Nothing is written there. */
const UNTITLED = join(realPathOf(tmpdir()), "next-untitled");

export interface ProjectState {
  projectFile: string;
  /** The project file's time of change when it was read. */
  stamp: number | undefined;
  /** While the project file has errors, that of the last one without, or else of the keys that can be read. */
  analysis: Analysis;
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
  readonly #untitled = new Map<string, string>();
  readonly #projects = new Map<string, ProjectState>();
  readonly #loose = new Map<string, Analysis>();
  #current = new Set<Analysis>();

  setDocument(uri: string, text: string | undefined, languageId?: string): void {
    if (!uri.startsWith("file:") && !this.#untitled.has(uri) && (languageId === "next" || uri.endsWith(".next")))
      this.#untitled.set(uri, join(UNTITLED, `untitled${this.#untitled.size + 1}.next`));
    const path = this.pathOf(uri);
    if (path === undefined) return;
    if (text === undefined) this.overlay.delete(path);
    else this.overlay.set(path, text);
    this.#uris.set(path, uri);
    this.invalidate();
  }

  invalidate(): void {
    this.#current = new Set();
  }

  pathOf(uri: string): string | undefined {
    return this.#untitled.get(uri) ?? pathOfUri(uri);
  }

  /** As the editor spelt it, if it has. */
  uriOf(path: string): string {
    return this.#uris.get(path) ?? uriOfPath(path);
  }

  readonly hasMark = (uri: string): boolean => {
    for (const [path, text] of this.overlay) if (text.startsWith("\ufeff") && this.#uris.get(path) === uri) return true;
    return false;
  };

  /** As a source has it. */
  textOf(path: string): string {
    const unsaved = this.overlay.get(path);
    if (unsaved !== undefined) return normalizeText(unsaved);
    return readSource(path, dirname(path), new Diagnostics().report)?.text ?? "";
  }

  locationOf(analysis: Analysis, span: Span): Location {
    return { uri: this.uriOf(analysis.pathOf(span)), range: rangeOf(span) };
  }

  /** The nearest project above a file. A buffer that is no file is in the editor's first folder. */
  async projectOf(path: string): Promise<ProjectState | undefined> {
    const folder = dirname(path) === UNTITLED ? this.folders[0] : dirname(path);
    const projectFile = folder && (await collecting(new Diagnostics(), () => findProjectFile(folder)));
    if (!projectFile) return undefined;
    const stamp = statSync(projectFile, { throwIfNoEntry: false })?.mtimeMs;
    let state = this.#projects.get(projectFile);
    if (!state || state.stamp !== stamp) {
      const diagnostics = new Diagnostics();
      const options = await resolveOptions({ cwd: dirname(projectFile), projectFile, settings: {} }, diagnostics);
      const analysis = options ? new Analysis(options) : (state?.analysis ?? new Analysis(await salvaged(projectFile)));
      this.#projects.set(projectFile, (state = { projectFile, stamp, analysis, faults: diagnostics.list }));
    }
    this.#refresh(state.analysis);
    return state;
  }

  async schemaAt(uri: string): Promise<Schema | undefined> {
    const path = this.pathOf(uri);
    if (!path?.endsWith(".next")) return undefined;
    const project = await this.projectOf(path);
    const inProject = project?.analysis.files.get(path);
    if (inProject) return { analysis: project!.analysis, file: inProject };
    for (const options of this.#optionsFor(path, project)) {
      const key = JSON.stringify(options);
      const analysis = this.#loose.get(key) ?? new Analysis(options, true);
      this.#loose.set(key, analysis);
      this.#refresh(analysis);
      const file = analysis.files.get(path);
      if (file) return { analysis, file };
    }
    return undefined;
  }

  /** The guesses at the sources around a schema that is in no project's. */
  #optionsFor(path: string, project: ProjectState | undefined): Options[] {
    const isUntitled = dirname(path) === UNTITLED;
    const folders = this.folders.filter((one) => isUntitled || path.startsWith(one + sep));
    const base = project?.analysis.options;
    const withSources = (root: string, ...sources: Options["sources"]): Options => ({
      ...(base ?? defaultOptions(root)),
      sources,
    });
    if (isUntitled) return [withSources(folders[0] ?? UNTITLED, ...(base?.sources ?? folders.slice(0, 1)), path)];
    // A file that a sound project leaves out stands alone.
    if (project && !isAstray(project)) return [withSources(base!.root, path)];
    const folder = sourceFolderOf(path, this.textOf(path), base?.root ?? folders[0] ?? dirname(path));
    return [withSources(folder, folder), withSources(folder, path)];
  }

  #refresh(analysis: Analysis): void {
    if (!this.#current.has(analysis)) analysis.update(this.overlay);
    this.#current.add(analysis);
  }
}

/** Whether the project file has a slip, which may be why a schema or an import is not found. */
export function isAstray({ faults, analysis }: ProjectState): boolean {
  return [...faults, ...analysis.diagnostics.filter(({ span }) => !span)].some(({ severity }) => severity === "error");
}

async function salvaged(projectFile: string): Promise<Options> {
  const [root, ignored] = [dirname(projectFile), new Diagnostics()];
  const source = readSource(projectFile, root, ignored.report);
  const settings = source && (await collecting(ignored, () => parseProjectFile(source, ignored.report)));
  return withSettings({ ...defaultOptions(root), projectFile }, settings ?? {}, root);
}
