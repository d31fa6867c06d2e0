import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fail, nearest } from "../../diagnostics";
import { findProjectFile } from "../../project";
import type { Call, Command } from "../command";
import { BUILD_FLAGS } from "../flags";
import { buildAndReport, requestOf } from "../request";
import { COMMAND_NAMES } from ".";

export const command: Command = {
  name: "",
  summary: "generate code from Next schemas. A source is a file, a folder, or - for standard input",
  usage: "[flags] SOURCE...\n  next COMMAND [flags]",
  example: "next -O cpp=gen/cpp -O ts=gen/ts -T cpp=templates/cpp schema",
  flags: BUILD_FLAGS,
  async run(call) {
    if (call.operands.length === 0 && call.flags.isEmpty && !findProjectFile(call.cwd)) {
      call.terminal.log((await (await import("../help")).helpText(command)).trimEnd());
      return 2;
    }
    rejectMistypedCommand(call);
    return buildAndReport(call, await requestOf(call), "generate");
  },
};

/** What other tools call our commands. */
const OTHER_NAMES = new Map([
  ["generate", "build"],
  ["compile", "build"],
  ["watch", "build --watch"],
  ["format", "fmt"],
  ["lint", "check"],
]);

function rejectMistypedCommand({ operands: [name], cwd }: Call): void {
  if (name === undefined || !/^[A-Za-z]+$/.test(name) || existsSync(resolve(cwd, name))) return;
  if (COMMAND_NAMES.includes(name)) {
    fail("usage", undefined, { message: `a command comes before its flags: \`next ${name} [flags]\`` });
  }
  const near = OTHER_NAMES.get(name) ?? nearest(name, COMMAND_NAMES);
  if (near) fail("unknown-command", undefined, { name, nearest: near });
}
