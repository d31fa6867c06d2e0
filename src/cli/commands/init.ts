import { fail } from "../../diagnostics";
import { showPath } from "../../load";
import { addLanguage, defaultSource, initProject, requireNoProject } from "../../project/init";
import { projectFilesIn } from "../../project/options/find";
import type { Command } from "../command";
import { settingsOf } from "../flags";

export const command: Command = {
  name: "init",
  summary: "write a project file and a first schema",
  usage: "init [SOURCE-FOLDER] [flags]",
  example: "next init --yes -O ts=gen/ts",
  flags: [
    { name: "yes", alias: "y", help: "ask nothing; go by the flags" },
    { name: "language", value: "NAME", help: "write a target of your own to start from, and ask nothing" },
    { name: "O", alias: "output", value: "LANG=DIR", help: "generate a target there" },
    { name: "P", alias: "plugin", value: "LANG=PROGRAM", help: "let a program generate a target" },
  ],
  async run({ operands, flags, cwd, terminal }) {
    if (operands.length > 1) fail("usage", undefined, { message: "`next init` takes one folder for the schemas" });
    const { output = {}, plugins = {} } = settingsOf(flags);
    const language = flags.last("language");
    const own = language === undefined ? {} : { [language]: `gen/${language}` };
    const given = { source: operands[0] ?? defaultSource(cwd), output: { ...own, ...output }, plugins, language };
    if (language !== undefined && projectFilesIn(cwd).length > 0) {
      const folder = showPath(cwd, addLanguage(cwd, language));
      const keys = `\`${language}: ${folder}\` under \`templates\`, and \`${language}: gen/${language}\` under \`output\``;
      terminal.summary(true, `wrote ${folder}; now give your project file ${keys}`);
      return 0;
    }
    requireNoProject(cwd);
    const answers =
      flags.has("yes") || language !== undefined ? given : await (await import("../wizard")).askForProject(given);
    if (!answers) return 1;
    const written = initProject(cwd, answers).map((path) => showPath(cwd, path));
    const step = Object.keys(answers.output).length > 0 ? "run" : "name a target under `output`, and run";
    terminal.summary(true, `wrote ${written.join(" and ")}; now ${step} \`next build\``);
    return 0;
  },
};
