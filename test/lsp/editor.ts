import { spawn } from "node:child_process";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { NEXT, workspace } from "../support/workspace";

const CURSOR = "‸";

const KINDS = { valueSet: Array.from({ length: 25 }, (_, index) => index + 1) };

export const CAPABLE = {
  workspace: { workspaceFolders: true, workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    rename: { prepareSupport: true },
    completion: { completionItemKind: KINDS },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: KINDS },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    publishDiagnostics: { relatedInformation: true },
  },
};

/** A client of the real `next lsp`. With `lineEnd`, every text that it sends has those line ends. */
export async function startEditor(
  files: Record<string, string>,
  lineEnd = "\n",
  { capabilities = CAPABLE as object, folder = "" } = {},
) {
  const root = workspace(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll("\n", lineEnd)])),
  );
  const server = spawn(process.execPath, [NEXT, "lsp", "--stdio"], { cwd: root, stdio: ["pipe", "pipe", "inherit"] });
  const exited = new Promise((resolve) => server.on("exit", resolve));
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (name: string) => (name.includes(":") ? name : pathToFileURL(join(root, name)).href);
  const nameOf = (uri: string) => (uri.startsWith("file:") ? relative(root, fileURLToPath(uri)) : uri);
  const texts = new Map(Object.entries(files).map(([name, text]) => [name, text.replaceAll("\n", lineEnd)]));
  const versions = new Map<string, number>();
  const problems: Record<string, { code: string; range; message: string }[]> = {};
  const logged: string[] = [];
  let onPublish: (name: string) => void;
  connection.onNotification("window/logMessage", ({ message }) => void logged.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    problems[nameOf(uri)] = diagnostics;
    onPublish?.(nameOf(uri));
  });
  connection.listen();
  const started = await connection.sendRequest("initialize", { processId: null, rootUri: uriOf(folder), capabilities });
  await connection.sendNotification("initialized", {});
  const documentOf = (name: string) => TextDocument.create(uriOf(name), "next", 0, texts.get(name));

  /** Opens or replaces a document, waits for its diagnostics, and gives the place of the cursor in it. */
  async function type(name: string, marked = files[name]) {
    const withEnds = marked.replaceAll("\n", lineEnd);
    const [uri, text, version] = [uriOf(name), withEnds.replace(CURSOR, ""), (versions.get(name) ?? 0) + 1];
    texts.set(name, text);
    versions.set(name, version);
    const published = new Promise<void>((resolve) => (onPublish = (other) => other === name && resolve()));
    if (version === 1)
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, text, version, languageId: "next" },
      });
    else
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    await published;
    // Its answer comes after the diagnostics of the other files.
    await connection.sendRequest("textDocument/documentSymbol", { textDocument: { uri } });
    return { textDocument: { uri }, position: documentOf(name).positionAt(withEnds.indexOf(CURSOR)) };
  }

  return {
    root,
    started,
    uriOf,
    problems,
    type,
    nameOf,
    connection,
    ask: async (method: string, name: string, marked: string, extra = {}) => {
      const at = await type(name, marked);
      const range = { start: at.position, end: at.position };
      return connection.sendRequest(`textDocument/${method}`, {
        ...at,
        range,
        context: { diagnostics: [], includeDeclaration: true },
        ...extra,
      });
    },
    /** `file:line:text` */
    show: ({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1}:${documentOf(nameOf(uri)).getText(range)}`,
    /** The files' texts after an edit, with `\n`. */
    applied: (changes: Record<string, []>) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [
          nameOf(uri),
          TextDocument.applyEdits(documentOf(nameOf(uri)), edits)
            .split(lineEnd)
            .join("\n"),
        ]),
      ),
    /** The codes of each file that has any. */
    codes: () =>
      Object.fromEntries(
        Object.entries(problems).flatMap(([name, list]) => (list.length ? [[name, list.map(({ code }) => code)]] : [])),
      ),
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      expect({ status: await exited, logged }).toEqual({ status: 0, logged: [] });
      connection.dispose();
    },
  };
}

export type Editor = Awaited<ReturnType<typeof startEditor>>;

export async function withEditor(
  files: Record<string, string>,
  work: (editor: Editor) => Promise<void>,
  settings?: Parameters<typeof startEditor>[2],
) {
  const editor = await startEditor(files, "\n", settings);
  try {
    await work(editor);
  } finally {
    await editor.stop();
  }
}
