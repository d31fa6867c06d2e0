import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { fail } from "../diagnostics";
import { installedPath } from "../load/installation";
import { errorCode, reasonOf } from "../output";

const HOST = "127.0.0.1";
/** A link holds the port, so one that stays the same keeps links working. */
const USUAL_PORT = 7800;
/** Near the start of each file. */
const MARK = "A file of `next playground`.";

const TYPES = {
  "index.html": "text/html",
  "style.css": "text/css",
  "page.js": "text/javascript",
  "worker.js": "text/javascript",
  "licenses.txt": "text/plain",
};

const contentOf = (name: string): Buffer => readFileSync(installedPath(`dist/playground/${name}`));

/** Gives the number of files. It replaces only those that it wrote before. */
export function writePlayground(cwd: string, folder: string): number {
  const names = Object.keys(TYPES);
  const pathOf = (name: string): string => resolve(cwd, folder, name);
  const attempt = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      return fail("output-unwritable", undefined, { path: folder, reason: reasonOf(error) });
    }
  };
  const isForeign = (name: string): boolean =>
    existsSync(pathOf(name)) && !readFileSync(pathOf(name)).subarray(0, 200).includes(MARK);
  const foreign = attempt(() => names.find(isForeign));
  if (foreign) fail("output-unwritable", undefined, { path: join(folder, foreign), reason: "it is a file of yours" });
  attempt(() => {
    mkdirSync(pathOf("."), { recursive: true });
    for (const name of names) writeFileSync(pathOf(name), contentOf(name));
  });
  return names.length;
}

/** Gives the page's address. Requests are looked up in a table, so none can name another file. */
export async function servePlayground(port: number | undefined): Promise<string> {
  const files = new Map(Object.entries(TYPES).map(([name, type]) => [`/${name}`, { type, content: contentOf(name) }]));
  const server = createServer(({ method, url = "" }, response) => {
    const file = files.get(url.replace(/\?.*/, "").replace(/^\/$/, "/index.html"));
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (!file) return void response.writeHead(404).end();
    response.writeHead(200, { "content-type": `${file.type}; charset=utf-8`, "x-content-type-options": "nosniff" });
    response.end(file.content);
  });
  await listen(server, port ?? USUAL_PORT, port === undefined);
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

async function listen(server: Server, port: number, takesAnother: boolean): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const isTaken = errorCode(error) === "EADDRINUSE";
    if (isTaken && takesAnother) return listen(server, 0, false);
    fail("cannot-listen", undefined, { port, reason: isTaken ? "it is in use" : reasonOf(error) });
  }
}
