import {
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Source } from "../diagnostics";
import { Client } from "./client";
import { complete } from "./completion";
import { Publisher } from "./diagnostics";
import { formatting, quickFixes } from "./edits";
import { hover } from "./hover";
import { completeKey, explainKey, isMap } from "./maps";
import { shifted } from "./marks";
import { definition, references } from "./navigation";
import { documentSymbols, inlayHints, workspaceSymbols } from "./outline";
import { offsetAt, pathOfUri, sourceOfText } from "./positions";
import { connect } from "./protocol";
import { prepareRename, rename } from "./rename";
import { completeInTag, explainInTag } from "./tags";
import { completeBlockName, findBlock, helperNamesFor, isTemplate } from "./templates";
import { Workspace, type Schema } from "./workspace";

function capabilitiesFor(client: Client): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    completionProvider: { triggerCharacters: [".", "@", "<", "(", '"', "/", "#"] },
    renameProvider: client.capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    codeActionProvider: client.takesCodeActions && { codeActionKinds: ["quickfix"] },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    documentFormattingProvider: true,
    inlayHintProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

/** Serves until the editor says to exit, which ends the process. */
export function serve(): Promise<never> {
  const connection = connect();
  const client = new Client();
  const workspace = new Workspace();
  const documents = new TextDocuments(TextDocument);
  const publisher = new Publisher(connection, workspace, client);
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    workspace.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    client.capabilities = capabilities ?? {};
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "next" } };
  });
  connection.onInitialized(() => {
    // Not before now, when the library has put in a handler of its own.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = pathsOf(event.removed);
      workspace.folders = [...workspace.folders.filter((path) => !removed.includes(path)), ...pathsOf(event.added)];
      publisher.changed();
    });
    if (!client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: "**/*.{next,nextproj,tpl,hbs,npl,map,yaml,yml,json}" }];
    // Without it, what changes on disk is seen at the next edit.
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
  connection.onShutdown(() => publisher.stop());
  documents.onDidChangeContent(({ document }) => {
    workspace.setDocument(document.uri, document.getText(), document.languageId);
    publisher.changed(document.uri);
  });
  documents.onDidClose(({ document }) => {
    workspace.setDocument(document.uri, undefined);
    publisher.changed();
  });
  documents.onDidSave(() => publisher.changed());
  connection.onDidChangeWatchedFiles(() => publisher.changed());
  answerRequests(connection, workspace, client);
  documents.listen(connection);
  connection.listen();
  return new Promise(() => undefined);
}

function pathsOf(folders: { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOfUri(uri) ?? []);
}

function answerRequests(connection: Connection, workspace: Workspace, client: Client): void {
  type Params = { textDocument: TextDocumentIdentifier };
  const pathOf = ({ textDocument }: Params): string => workspace.pathOf(textDocument.uri) ?? "";
  const textOf = (at: Params): string => workspace.overlay.get(pathOf(at)) ?? "";
  const cursorOf = (at: TextDocumentPositionParams): [Source, number] => {
    const source = sourceOfText(pathOf(at), textOf(at));
    return [source, offsetAt(source, at.position)];
  };
  const inSchema = async <T>({ textDocument }: Params, answer: (schema: Schema) => T): Promise<Awaited<T> | null> => {
    const schema = await workspace.schemaAt(textDocument.uri);
    return schema ? await answer(schema) : null;
  };
  const answering =
    <At extends Params, Answer>(answer: (at: At) => Answer | Promise<Answer>) =>
    async (at: At): Promise<Answer> => {
      const { uri } = at.textDocument;
      return shifted(await answer(shifted(at, uri, -1, workspace.hasMark)), uri, 1, workspace.hasMark);
    };

  connection.onCompletion(
    answering(async (at) => {
      if (isMap(pathOf(at))) return client.completions(completeKey(...cursorOf(at)));
      if (!isTemplate(pathOf(at)))
        return client.completions(await inSchema(at, (schema) => complete(schema, at.position)));
      const own = await helperNamesFor(workspace, pathOf(at));
      return client.completions([
        ...(await completeBlockName(workspace, at)),
        ...(own ? completeInTag(...cursorOf(at), own) : []),
      ]);
    }),
  );
  connection.onHover(
    answering(async (at) => {
      if (isMap(pathOf(at))) return client.hover(explainKey(...cursorOf(at)));
      if (!isTemplate(pathOf(at)))
        return client.hover(await inSchema(at, (schema) => hover(schema, at.position, workspace)));
      return (await helperNamesFor(workspace, pathOf(at))) ? client.hover(explainInTag(...cursorOf(at))) : null;
    }),
  );
  connection.onDefinition(
    answering((at) =>
      isTemplate(pathOf(at))
        ? findBlock(workspace, at)
        : inSchema(at, (schema) => definition(schema, at.position, workspace)),
    ),
  );
  connection.onReferences(
    answering((at) =>
      inSchema(at, (schema) => references(schema, at.position, at.context.includeDeclaration, workspace)),
    ),
  );
  connection.onPrepareRename(answering((at) => inSchema(at, (schema) => prepareRename(schema, at.position))));
  connection.onRenameRequest(
    answering((at) => inSchema(at, (schema) => rename(schema, at.position, at.newName, workspace, client.movesFiles))),
  );
  connection.onDocumentSymbol(
    answering((at) => inSchema(at, (schema) => client.documentSymbols(at.textDocument.uri, documentSymbols(schema)))),
  );
  connection.onWorkspaceSymbol(async ({ query }) =>
    shifted(client.workspaceSymbols(await workspaceSymbols(workspace, query)), "", 1, workspace.hasMark),
  );
  connection.onDocumentFormatting(
    answering((at) => (isTemplate(pathOf(at)) || isMap(pathOf(at)) ? null : formatting(textOf(at)))),
  );
  connection.onCodeAction(
    answering((at) =>
      inSchema(at, (schema) =>
        client.codeActions(quickFixes(schema, at.textDocument.uri, at.range, textOf(at)), at.context?.only),
      ),
    ),
  );
  connection.languages.inlayHint.on(answering((at) => inSchema(at, (schema) => inlayHints(schema, at.range))));
}
