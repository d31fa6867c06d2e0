import type { Command } from "../command";

export const command: Command = {
  name: "lsp",
  summary: "run the language server on standard input and output",
  usage: "lsp",
  example: "next lsp",
  flags: [
    { name: "stdio", help: "changes nothing; some editors pass it" },
    { name: "clientProcessId", value: "PID", help: "end when that process does" },
  ],
  // Loading the library starts its watch on that process, which would keep a refused call from ending.
  run: async () => (await import("../../lsp")).serve(),
};
