import type { Command } from "../command";
import { command as generate } from "./generate";

/** In the order of `next help`. A command's code is only set up when it runs. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  build: () => import("./build"),
  check: () => import("./check"),
  init: () => import("./init"),
  fmt: () => import("./fmt"),
  import: () => import("./import"),
  model: () => import("./model"),
  templates: () => import("./templates"),
  prove: () => import("./prove"),
  compat: () => import("./compat"),
  encode: () => import("./encode"),
  decode: () => import("./decode"),
  playground: () => import("./playground"),
  lsp: () => import("./lsp"),
  version: () => import("./version"),
  help: () => import("./help"),
};

export const COMMAND_NAMES = Object.keys(COMMANDS);

/** What is no command's name gives the one that needs none: `next [flags] SOURCE...`. */
export async function loadCommand(name: string | undefined): Promise<Command> {
  return name !== undefined && COMMAND_NAMES.includes(name) ? (await COMMANDS[name]!()).command : generate;
}
