import { dirname, resolve } from "node:path";
import { DiagnosticSeverity, type Connection, type Diagnostic as Published } from "vscode-languageserver";
import type { Diagnostic, Span } from "../diagnostics";
import type { Analysis } from "./analysis";
import type { Client } from "./client";
import { isMap } from "./maps";
import { shifted } from "./marks";
import { laterDiagnostics } from "./outputs";
import { rangeOf } from "./positions";
import { isTemplate, templateDiagnostics } from "./templates";
import { isAstray, type Workspace } from "./workspace";

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** In a project of more files, house rules and targets wait for a pause in the typing. */
const FEW_FILES = 50;
const PAUSE_MILLISECONDS = 600;

/** Tells the editor of the errors in every file of the open documents' projects, where they have changed. */
export class Publisher {
  #published = new Map<string, string>();
  /** The documents that get an answer even if it is the same as before. */
  #edited = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #publishing = Promise.resolve();

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
    readonly client: Client,
  ) {}

  /** Edits that arrive together are checked once. */
  changed(uri?: string): void {
    if (uri) this.#edited.add(uri);
    this.workspace.invalidate();
    this.#schedule(false);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #schedule(afterPause: boolean): void {
    const start = (): void => {
      this.stop();
      this.#publishing = this.#publishing
        .then(() => this.#publish(afterPause))
        .catch((error: unknown) => this.connection.console.error(String(error)));
    };
    this.stop();
    this.#timer = setTimeout(start, afterPause ? PAUSE_MILLISECONDS : 2);
  }

  async #publish(afterPause: boolean): Promise<void> {
    const edited = this.#edited;
    this.#edited = new Set();
    const found = await this.#collect(afterPause);
    const published = new Map([...found].map(([uri, list]) => [uri, JSON.stringify(list)]));
    for (const uri of new Set([...edited, ...published.keys(), ...this.#published.keys()])) {
      if (!edited.has(uri) && published.get(uri) === this.#published.get(uri)) continue;
      const diagnostics = shifted(this.client.diagnostics(found.get(uri) ?? []), uri, 1, this.workspace.hasMark);
      void this.connection.sendDiagnostics({ uri, diagnostics });
    }
    this.#published = published;
  }

  async #collect(afterPause: boolean): Promise<Map<string, Published[]>> {
    const { workspace } = this;
    const found = new Map<string, Map<string, Published>>();
    /** What has no place goes to the top of `home`. */
    const add = (list: Diagnostic[], home: string, pathOf: (span: Span) => string): void => {
      for (const diagnostic of list) {
        const uri = workspace.uriOf(diagnostic.span ? pathOf(diagnostic.span) : home);
        const published = toPublished(diagnostic, (span) => workspace.uriOf(pathOf(span)));
        found.set(uri, (found.get(uri) ?? new Map<string, Published>()).set(JSON.stringify(published), published));
      }
    };
    const seen = new Set<Analysis>();
    for (const path of [...workspace.overlay.keys()]) {
      const project = await workspace.projectOf(path);
      const astray = project !== undefined && isAstray(project);
      if (project) add(project.faults, project.projectFile, (span) => resolve(dirname(project.projectFile), span.path));
      const own = (await workspace.schemaAt(workspace.uriOf(path)))?.analysis;
      for (const analysis of [own, astray || isMap(path) ? project?.analysis : undefined]) {
        if (!analysis || seen.has(analysis)) continue;
        seen.add(analysis);
        const pathOf = (span: Span): string => analysis.pathOf(span);
        const sure = analysis.diagnostics.filter((diagnostic) => !astray || !missesPackage(diagnostic));
        add(await this.#ofItsOwnFiles(analysis, sure), project?.projectFile ?? path, pathOf);
        if (analysis.isGuess || astray) continue;
        if (afterPause || analysis.files.size <= FEW_FILES)
          add(laterDiagnostics(analysis, workspace), project!.projectFile, pathOf);
        else if (!this.#timer) this.#schedule(true);
      }
      if (isTemplate(path)) {
        const { root, list } = await templateDiagnostics(workspace, path);
        add(list, path, (span) => resolve(root, span.path));
      }
    }
    return new Map([...found].map(([uri, byText]) => [uri, [...byText.values()]]));
  }

  /** A guess at the sources may take in schemas for which another guess is better. */
  async #ofItsOwnFiles(analysis: Analysis, list: Diagnostic[]): Promise<Diagnostic[]> {
    if (!analysis.isGuess) return list;
    const foreign = new Set<string>();
    for (const path of new Set(list.flatMap(({ span }) => (span ? analysis.pathOf(span) : [])))) {
      if (analysis.files.get(path)?.imported) continue;
      if ((await this.workspace.schemaAt(this.workspace.uriOf(path)))?.analysis !== analysis) foreign.add(path);
    }
    return list.filter(({ span }) => !span || !foreign.has(analysis.pathOf(span)));
  }
}

/** Whether it may only mean that some sources are left out. */
function missesPackage({ code, span }: Diagnostic): boolean {
  const startsPath = span?.source.text[span.end] === ".";
  return code === "import-not-found" || (startsPath && (code === "unknown-name" || code === "unknown-type"));
}

function toPublished(
  { severity, code, message, hint, span, related = [] }: Diagnostic,
  uriOf: (span: Span) => string,
): Published {
  return {
    range: span ? rangeOf(span) : FILE_START,
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "next",
    code,
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: related.map((place) => ({
      location: { uri: uriOf(place.span), range: rangeOf(place.span) },
      message: place.label,
    })),
  };
}
