import { fail } from "../../diagnostics";
import { builtinTargets } from "../../generate";
import { catalogOf } from "../../project/templates";
import type { Command, ExitStatus } from "../command";
import { settingsOf, TARGET_FLAGS } from "../flags";

export const command: Command = {
  name: "templates",
  summary: "list the targets or a target's blocks, or print a block ready to override",
  usage: "templates [LANG [BLOCK...]] [flags]",
  example: "next templates cpp struct.field > field.tpl",
  flags: TARGET_FLAGS.filter(({ name }) => name === "T" || name === "M"),
  async run({ operands: [lang, ...blocks], flags, cwd, terminal }): Promise<ExitStatus> {
    if (lang === undefined) {
      if (flags.all("T").length + flags.all("M").length > 0)
        fail("usage", undefined, { message: "-T and -M need a target", hint: "write `next templates LANG`" });
      terminal.print(`${builtinTargets().join("\n")}\n`);
      return 0;
    }
    const catalog = await catalogOf(lang, cwd, settingsOf(flags));
    const { names } = catalog;
    const width = Math.max(...names.map(({ length }) => length));
    const row = (name: string): string => {
      const places = catalog.places(name).map(({ span }) => `${span.path}:${span.line}`);
      const doc = catalog.describe(name)?.doc;
      return `${name.padEnd(width)}  ${places.join(" > ")}\n${doc ? `  ${doc}\n` : ""}`;
    };
    const [forUsers, parts] = [true, false].map((isDescribed) =>
      names
        .filter((name) => Boolean(catalog.describe(name)) === isDescribed)
        .map(row)
        .join(""),
    );
    const listing = `${forUsers}\n# Parts of those, each rendered only where its caller needs it\n${parts}`;
    const overrides = [...new Set(blocks.map((name) => catalog.override(name)))];
    terminal.print(blocks.length > 0 ? overrides.join("\n") : listing);
    return 0;
  },
};
