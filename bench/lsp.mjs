// The time from an edit in the editor to its diagnostics, in a project of 1,000 files.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { ENVIRONMENT, median, NEXT, printTable, workload } from "./measure.mjs";

const EDITS = 30;

const root = workload(1000);
writeFileSync(join(root, "bench.nextproj"), "sources: [next]\n");
const path = join(root, "next/p500.next");
const [uri, text] = [pathToFileURL(path).href, readFileSync(path, "utf8")];

const server = spawn(NEXT[0], [NEXT[1], "lsp"], { env: ENVIRONMENT, stdio: ["pipe", "pipe", "inherit"] });
const connection = createProtocolConnection(server.stdout, server.stdin);
let onDiagnostics;
connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) => onDiagnostics(diagnostics));
connection.listen();

async function timeUntilDiagnostics(method, params, expected) {
  const start = performance.now();
  const published = new Promise((resolve) => (onDiagnostics = resolve));
  await connection.sendNotification(method, params);
  if ((await published).length !== expected) throw new Error("the diagnostics are not those of the edit");
  return performance.now() - start;
}

try {
  await connection.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(root).href, capabilities: {} });
  const first = await timeUntilDiagnostics(
    "textDocument/didOpen",
    { textDocument: { uri, text, version: 0, languageId: "next" } },
    0,
  );
  const times = [];
  for (let version = 1; version <= EDITS; version++) {
    await sleep(200);
    const errors = version % 2;
    const contentChanges = [{ text: `${text}struct Added${version} { ${errors ? "Nothing" : "int"} a; }\n` }];
    times.push(
      await timeUntilDiagnostics("textDocument/didChange", { textDocument: { uri, version }, contentChanges }, errors),
    );
  }
  printTable("The language server on 1,000 files", [
    ["first diagnostics", `${first.toFixed(0)} ms`],
    [
      `an edit to its diagnostics, median of ${EDITS}`,
      `${median(times).toFixed(0)} ms`,
      `${(median(times) / first).toFixed(3)} of the first`,
    ],
    ["slowest", `${Math.max(...times).toFixed(0)} ms`],
  ]);
} finally {
  server.kill();
}
