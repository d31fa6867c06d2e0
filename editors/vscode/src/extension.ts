import { commands, window, workspace, type ExtensionContext, type FileSystemWatcher } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { serverCommand } from "./server-command";

const DOCUMENTS = [
  { scheme: "file", language: "next" },
  { scheme: "untitled", language: "next" },
  { scheme: "file", pattern: "**/*.{tpl,hbs,npl,map}" },
];

let client: LanguageClient | undefined;
/** Restarts wait for one another. */
let restarting = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const watcher = workspace.createFileSystemWatcher("**/*.{next,nextproj,tpl,hbs,npl,map}");
  const restart = (): Promise<void> => (restarting = restarting.then(stop).then(() => start(watcher)));
  context.subscriptions.push(
    watcher,
    commands.registerCommand("next.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("next.path") && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return restarting.then(stop);
}

async function start(watcher: FileSystemWatcher): Promise<void> {
  if (!workspace.isTrusted) return;
  const folders = (workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  const server = serverCommand(workspace.getConfiguration("next").get("path", ""), folders);
  client = new LanguageClient("next", "Next", server, {
    documentSelector: DOCUMENTS,
    synchronize: { fileEvents: watcher },
  });
  try {
    await client.start();
  } catch {
    void window.showErrorMessage("Cannot start `next lsp`. Install the npm package next-idl, or set `next.path`.");
  }
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A client that never started refuses to stop, and there is then nothing to do.
  await stopping?.dispose().catch(() => undefined);
}
