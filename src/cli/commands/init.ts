import { fail } from "../../diagnostics";
import { showPath } from "../../load";
import { defaultSource, initProject, requireNoProject } from "../../project/init";
import type { Command } from "../command";
import { settingsOf } from "../flags";

export const command: Command = {
  name: "init",
  summary: "write a project file and a first schema",
  usage: "init [SOURCE-FOLDER] [flags]",
  example: "next init --yes -O ts=gen/ts",
  flags: [
    { name: "yes", alias: "y", help: "ask nothing; go by the flags" },
    { name: "O", alias: "output", value: "LANG=DIR", help: "generate a target there" },
    { name: "P", alias: "plugin", value: "LANG=PROGRAM", help: "let a program generate a target" },
  ],
  async run({ operands, flags, cwd, terminal }) {
    if (operands.length > 1) fail("usage", undefined, { message: "`next init` takes one folder for the schemas" });
    const { output = {}, plugins = {} } = settingsOf(flags);
    const given = { source: operands[0] ?? defaultSource(cwd), output, plugins };
    requireNoProject(cwd);
    const answers = flags.has("yes") ? given : await (await import("../wizard")).askForProject(given);
    if (!answers) return 1;
    const written = initProject(cwd, answers).map((path) => showPath(cwd, path));
    const step = Object.keys(answers.output).length > 0 ? "run" : "name a target under `output`, and run";
    terminal.summary(true, `wrote ${written.join(" and ")}; now ${step} \`next build\``);
    return 0;
  },
};
