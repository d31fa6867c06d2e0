// Starts a server on a free port of this machine, calls it, and stops it.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { connectNotebook, serveNotebook } from "./gen/notes-notebook.http.js";
import { Draft, Note, Notes, Query } from "./gen/notes.js";

const stored: Note[] = [];
const handle = serveNotebook({
  async add(draft) {
    if (draft.text === "") throw new Error("a note needs a text");
    stored.push(new Note(BigInt(stored.length + 1), draft.text, draft.tags));
    return stored.at(-1)!;
  },
  find: async ({ tag }) => new Notes(stored.filter(({ tags }) => tags.includes(tag))),
  clear: async () => void stored.splice(0),
});

const server = createServer(async (incoming, outgoing) => {
  const { method = "GET", url } = incoming;
  const body = method === "POST" ? await text(incoming) : null;
  const response = await handle(new Request(`http://localhost${url}`, { method, body }));
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
}).listen(0, "127.0.0.1");
await once(server, "listening");

const notebook = connectNotebook(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
console.log("added", (await notebook.add(new Draft("Buy tea", ["home"]))).id);
console.log("found", (await notebook.find(new Query("home"))).items[0]?.text);
await notebook.add(new Draft("", [])).catch((error: Error) => console.log("refused:", error.message));
await notebook.clear();
console.log("left", (await notebook.find(new Query("home"))).items.length);
server.close();
