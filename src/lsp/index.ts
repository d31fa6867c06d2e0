import {
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { complete } from "./completion";
import { Publisher } from "./diagnostics";
import { formatting, quickFixes } from "./edits";
import { hover } from "./hover";
import { definition, prepareRename, references, rename } from "./navigation";
import { documentSymbols, inlayHints, workspaceSymbols } from "./outline";
import { pathOfUri } from "./positions";
import { completeBlockName, findBlock, isTemplate } from "./templates";
import { Workspace, type Schema } from "./workspace";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "@", "<", "(", '"', "/"] },
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  inlayHintProvider: true,
};

/** Serves until the editor says to exit, which ends the process. */
export function serve(): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout);
  const workspace = new Workspace();
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.folders = uris.flatMap((uri) => pathOfUri(uri) ?? []);
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: "**/*.{next,nextproj,tpl,hbs,npl,map}" }];
      connection.onInitialized(
        () => void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }),
      );
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: "next" } };
  });
  followChanges(connection, documents, workspace);
  answerRequests(connection, documents, workspace);
  documents.listen(connection);
  connection.listen();
  return new Promise(() => undefined);
}

function followChanges(connection: Connection, documents: TextDocuments<TextDocument>, workspace: Workspace): void {
  const publisher = new Publisher(connection, workspace);
  let edited = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let publishing = Promise.resolve();
  // Edits that arrive together are checked once.
  const changed = (uri?: string): void => {
    if (uri) edited.add(uri);
    workspace.invalidate();
    clearTimeout(timer);
    timer = setTimeout(() => {
      const uris = edited;
      edited = new Set();
      publishing = publishing
        .then(() => publisher.publish(uris))
        .catch((error: unknown) => connection.console.error(String(error)));
    }, 2);
  };
  documents.onDidChangeContent(({ document }) => {
    workspace.setDocument(document.uri, document.getText());
    changed(document.uri);
  });
  documents.onDidClose(({ document }) => {
    workspace.setDocument(document.uri, undefined);
    changed();
  });
  documents.onDidSave(() => changed());
  connection.onDidChangeWatchedFiles(() => changed());
}

function answerRequests(connection: Connection, documents: TextDocuments<TextDocument>, workspace: Workspace): void {
  type Params = { textDocument: TextDocumentIdentifier };
  const textOf = ({ textDocument }: Params): string => documents.get(textDocument.uri)?.getText() ?? "";
  const inTemplate = ({ textDocument }: Params): boolean => isTemplate(pathOfUri(textDocument.uri) ?? "");
  const inSchema = async <T>({ textDocument }: Params, answer: (schema: Schema) => T): Promise<T | null> => {
    const schema = await workspace.schemaAt(textDocument.uri);
    return schema ? answer(schema) : null;
  };

  connection.onCompletion((at) =>
    inTemplate(at) ? completeBlockName(workspace, at) : inSchema(at, (schema) => complete(schema, at.position)),
  );
  connection.onDefinition((at) =>
    inTemplate(at) ? findBlock(workspace, at) : inSchema(at, (schema) => definition(schema, at.position, workspace)),
  );
  connection.onHover((at) => inSchema(at, (schema) => hover(schema, at.position, workspace)));
  connection.onReferences((at) =>
    inSchema(at, (schema) => references(schema, at.position, at.context.includeDeclaration, workspace)),
  );
  connection.onPrepareRename((at) => inSchema(at, (schema) => prepareRename(schema, at.position)));
  connection.onRenameRequest((at) => inSchema(at, (schema) => rename(schema, at.position, at.newName, workspace)));
  connection.onDocumentSymbol((at) => inSchema(at, documentSymbols));
  connection.onWorkspaceSymbol(({ query }) => workspaceSymbols(workspace, query));
  connection.onDocumentFormatting((at) => (inTemplate(at) ? null : formatting(textOf(at))));
  connection.onCodeAction((at) =>
    inSchema(at, (schema) => quickFixes(schema, at.textDocument.uri, at.range, textOf(at))),
  );
  connection.languages.inlayHint.on((at) => inSchema(at, (schema) => inlayHints(schema, at.range)));
}
