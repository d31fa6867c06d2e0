import { spawn } from "node:child_process";
import { once } from "node:events";
import { createProtocolConnection, ResponseError } from "vscode-languageserver/node";
import { next, NEXT } from "../support/workspace";
import { withEditor } from "./editor";

function start(...args: string[]) {
  const server = spawn(process.execPath, [NEXT, "lsp", ...args], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  const initialize = (capabilities = {}) =>
    connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities });
  const ask = () => connection.sendRequest("workspace/symbol", { query: "" });
  const exited = once(server, "exit").then(([status]) => (connection.dispose(), status));
  return { server, connection, initialize, ask, exited };
}

test("requests are answered only between initialize and shutdown", async () => {
  const { connection, initialize, ask, exited } = start();
  await expect(ask()).rejects.toMatchObject({ code: -32002 });
  await initialize();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  expect(await ask()).toEqual([]);
  await connection.sendRequest("shutdown");
  await expect(ask()).rejects.toMatchObject({ code: -32600 });
  await connection.sendNotification("exit");
  expect(await exited).toBe(0);
});

test("the server outlives a refused registration, and ends with its input", async () => {
  const { server, connection, initialize, ask, exited } = start();
  const refused = new Promise<void>((resolve) =>
    connection.onRequest("client/registerCapability", () => (resolve(), new ResponseError(-32601, "no"))),
  );
  await initialize({ workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
  await connection.sendNotification("initialized", {});
  await refused;
  expect([await ask(), await ask()]).toEqual([[], []]);
  server.stdin.end();
  expect(await exited).toBe(1);
});

test("the server ends with the process that --clientProcessId names, and a refused call ends at once", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const { initialize, exited } = start(`--clientProcessId=${editor.pid}`);
  await initialize();
  editor.stdin.end();
  expect(await exited).toBe(1);
  expect(next(["lsp", "--clientProcessId", String(process.pid), "--nothing"]).status).toBe(2);
});

test("a folder that is added later becomes the sources of its schemas", () =>
  withEditor(
    { "first/a.next": "", "second/far/b.next": "package shared; struct B;" },
    async (editor) => {
      const [name, text] = ["second/near/c.next", "package shared; struct C { B b; }"];
      await editor.type(name, text);
      expect(editor.codes()).toEqual({ [name]: ["unknown-type"] });
      const event = { added: [{ uri: editor.uriOf("second"), name: "second" }], removed: [] };
      await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
      await editor.type(name, text);
      expect(editor.codes()).toEqual({});
    },
    { folder: "first" },
  ));

test("an untitled buffer has errors, and sees the project", () =>
  withEditor({ "a.nextproj": "sources: [schema]", "schema/types.next": "struct User;" }, async (editor) => {
    const found = await editor.ask("definition", "untitled:Untitled-1", "struct S { types.Us‸er a; Nothing b; }");
    expect(found.map(editor.show)).toEqual(["schema/types.next:1:User"]);
    expect(editor.codes()).toEqual({ "untitled:Untitled-1": ["unknown-type"] });
  }));

test("a byte-order mark counts as a column", () =>
  withEditor({}, async (editor) => {
    const edit = await editor.ask("rename", "a.next", "\ufeffstruct A‸ { vector<A> a; }", { newName: "Tree" });
    expect(editor.applied(edit.changes)).toEqual({ "a.next": "\ufeffstruct Tree { vector<Tree> a; }" });
    const edits = await editor.ask("formatting", "a.next", "\ufeffstruct A{B b;}");
    expect(editor.applied({ [editor.uriOf("a.next")]: edits })["a.next"]).toBe("\ufeffstruct A {\n    B b;\n}\n");
    expect(editor.show({ uri: editor.uriOf("a.next"), range: editor.problems["a.next"][0].range })).toBe("a.next:1:B");
  }));

test("a client gets only the forms that it has said it takes", () =>
  withEditor(
    {},
    async (editor) => {
      const text = "/// Doc.\nstruct Sha‸pe { int a; int a; Shap b; }";
      expect(editor.started).toMatchObject({ capabilities: { renameProvider: true, codeActionProvider: false } });
      expect((await editor.ask("hover", "a.next", text)).contents).toEqual({
        kind: "plaintext",
        value: "struct Shape\n\nDoc.",
      });
      expect(editor.problems["a.next"][0]).not.toHaveProperty("relatedInformation");
      const symbols = await editor.ask("documentSymbol", "a.next", text);
      expect(symbols.slice(0, 2)).toMatchObject([
        { name: "Shape", kind: 5, location: {} },
        { name: "a", containerName: "Shape" },
      ]);
      const kinds = (await editor.ask("completion", "a.next", "struct S<T> { ‸ }")).map(({ kind }) => kind);
      expect(Math.max(...kinds)).toBeLessThanOrEqual(18);
    },
    { capabilities: {} },
  ));

test("code actions are of the kinds that are asked for", () =>
  withEditor({}, async (editor) => {
    const countFor = async (only: string[]) =>
      (await editor.ask("codeAction", "a.next", "struct S { stri‸gn a; }", { context: { diagnostics: [], only } }))
        .length;
    expect([await countFor(["quickfix"]), await countFor(["refactor", "source.organizeImports"])]).toEqual([1, 0]);
  }));
