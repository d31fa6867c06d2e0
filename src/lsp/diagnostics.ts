import { resolve } from "node:path";
import { DiagnosticSeverity, type Connection, type Diagnostic as Published } from "vscode-languageserver";
import type { Diagnostic, Span } from "../diagnostics";
import { rangeOf } from "./positions";
import { isTemplate, templateDiagnostics } from "./templates";
import type { Workspace } from "./workspace";

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** Tells the editor of the errors in every file of the open documents' projects, where they have changed. */
export class Publisher {
  #published = new Map<string, string>();

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
  ) {}

  /** `edited` holds the documents that get an answer even if it is the same as before. */
  async publish(edited: Set<string>): Promise<void> {
    const found = await this.#collect();
    const published = new Map([...found].map(([uri, list]) => [uri, JSON.stringify(list)]));
    for (const uri of new Set([...edited, ...published.keys(), ...this.#published.keys()])) {
      if (!edited.has(uri) && published.get(uri) === this.#published.get(uri)) continue;
      void this.connection.sendDiagnostics({ uri, diagnostics: found.get(uri) ?? [] });
    }
    this.#published = published;
  }

  async #collect(): Promise<Map<string, Published[]>> {
    const { workspace } = this;
    const found = new Map<string, Map<string, Published>>();
    const seen = new Set<Diagnostic[]>();
    for (const path of [...workspace.overlay.keys()]) {
      const add = (list: Diagnostic[], pathOf: (span: Span) => string): void => {
        if (seen.has(list)) return;
        seen.add(list);
        for (const diagnostic of list) {
          const uri = workspace.uriOf(diagnostic.span ? pathOf(diagnostic.span) : path);
          const published = toPublished(diagnostic, (span) => workspace.uriOf(pathOf(span)));
          found.set(uri, (found.get(uri) ?? new Map<string, Published>()).set(JSON.stringify(published), published));
        }
      };
      const project = await workspace.projectOf(path);
      if (project) add(project.faults, (span) => resolve(project.root, span.path));
      const analysis = (await workspace.schemaAt(workspace.uriOf(path)))?.analysis;
      if (analysis) add(analysis.diagnostics, (span) => analysis.pathOf(span));
      if (isTemplate(path)) {
        const { root, list } = await templateDiagnostics(workspace, path);
        add(list, (span) => resolve(root, span.path));
      }
    }
    return new Map([...found].map(([uri, byText]) => [uri, [...byText.values()]]));
  }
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
