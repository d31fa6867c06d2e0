import { version } from "../../project/version";
import type { Command } from "../command";

export const command: Command = {
  name: "version",
  summary: "print the version",
  usage: "version",
  example: "next version",
  flags: [],
  run({ terminal }) {
    terminal.print(`next ${version}\n`);
    return 0;
  },
};
