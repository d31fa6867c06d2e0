import { fail, nearest } from "../../diagnostics";
import type { Command, ExitStatus } from "../command";
import { helpText } from "../help";
import { COMMAND_NAMES, loadCommand } from ".";

export const command: Command = {
  name: "help",
  summary: "show a command's flags and an example",
  usage: "help [COMMAND]",
  example: "next help build",
  flags: [],
  async run({ operands: [name], terminal }): Promise<ExitStatus> {
    if (name !== undefined && !COMMAND_NAMES.includes(name)) {
      fail("unknown-command", undefined, { name, nearest: nearest(name, COMMAND_NAMES) });
    }
    terminal.print(await helpText(await loadCommand(name)));
    return 0;
  },
};
