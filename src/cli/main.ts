import { fail } from "../diagnostics";
import { errorCode } from "../output";
import { diagnosticOf } from "../project/build/failure";
import { parseArguments } from "./arguments";
import type { ExitStatus } from "./command";
import { COMMAND_NAMES, loadCommand } from "./commands";
import { COMMON_FLAGS } from "./flags";
import { statusOf } from "./status";
import { Terminal } from "./terminal";

const terminal = new Terminal();

async function main([first, ...rest]: string[]): Promise<ExitStatus> {
  const name = first !== undefined && /^(--?version|-V)$/.test(first) ? "version" : first;
  const command = await loadCommand(name);
  const args = name === undefined || COMMAND_NAMES.includes(name) ? rest : [name, ...rest];
  // Known before parsing, so that a fault in the arguments is JSON too.
  terminal.json = /(^|\0)--?diagnostics[=\0]json(\0|$)/.test(args.join("\0"));
  const helpCommand = `next help ${command.name}`.trim();
  const { operands, flags } = parseArguments(args, [...command.flags, ...COMMON_FLAGS], helpCommand);
  const found = flags.last("diagnostics") ?? "text";
  if (!/^(text|json)$/.test(found)) {
    fail("bad-flag-value", undefined, { flag: "--diagnostics", expected: "`text` or `json`", found });
  }
  terminal.json = found === "json";
  terminal.isQuiet = flags.has("q");
  if (!flags.has("help")) return command.run({ operands, flags, cwd: process.cwd(), terminal });
  terminal.print(await (await import("./help")).helpText(command));
  return 0;
}

function reportFailure(error: unknown): ExitStatus {
  const diagnostics = [diagnosticOf(error)];
  terminal.endProgress();
  terminal.diagnostics(diagnostics);
  return statusOf(diagnostics);
}

process.on("uncaughtException", (error) => process.exit(errorCode(error) === "EPIPE" ? 0 : reportFailure(error)));
void main(process.argv.slice(2))
  .catch(reportFailure)
  .then((status) => (process.exitCode = status));
