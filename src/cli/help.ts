import { spell, type Flag } from "./arguments";
import type { Command } from "./command";
import { COMMAND_NAMES, loadCommand } from "./commands";
import { COMMON_FLAGS } from "./flags";

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function flagRow({ name, alias, value, help }: Flag): [string, string] {
  const names = (alias ? [name, alias] : [name]).sort((a, b) => a.length - b.length).map(spell);
  return [names.join(", ") + (value ? ` ${value}` : ""), help];
}

/** The help of the command without a name lists the others too. */
export async function helpText({ name, summary, usage, example, flags }: Command): Promise<string> {
  const sections = [`${summary[0]!.toUpperCase()}${summary.slice(1)}.`, `Usage:\n  next ${usage}`];
  if (name === "") {
    const commands = await Promise.all(COMMAND_NAMES.map(loadCommand));
    sections.push(`Commands:\n${table(commands.map((command) => [command.name, command.summary]))}`);
  }
  sections.push(`Flags:\n${table([...flags, ...COMMON_FLAGS].map(flagRow))}`);
  sections.push(`Example:\n${example.replace(/^/gm, "  ")}`);
  if (name === "") sections.push("`next help COMMAND` shows a command's flags and an example.");
  return `${sections.join("\n\n")}\n`;
}
