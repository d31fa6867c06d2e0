import { serve } from "../../lsp";
import type { Command } from "../command";

export const command: Command = {
  name: "lsp",
  summary: "run the language server on standard input and output",
  usage: "lsp",
  example: "next lsp",
  flags: [{ name: "stdio", help: "changes nothing; some editors pass it" }],
  run: serve,
};
