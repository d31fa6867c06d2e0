import { changeToJson, LEVELS, type Change, type Level } from "../../compat";
import { fail } from "../../diagnostics";
import { runCompat } from "../../project/compat/compat";
import type { Call, Command, ExitStatus } from "../command";
import { settingsOf, SOURCE_FLAGS } from "../flags";
import { statusOf } from "../status";
import { count } from "../summary";

export const command: Command = {
  name: "compat",
  summary: "list the changes between two schemas, and what each one breaks",
  usage: "compat OLD [NEW] [flags]",
  example: "next compat git:main schema --for json,binary",
  flags: [
    { name: "for", value: LEVELS.join(","), help: "what must not break (all three)" },
    ...SOURCE_FLAGS.filter(({ name }) => name === "I" || name === "D"),
  ],
  run,
};

async function run({ operands, flags, cwd, terminal }: Call): Promise<ExitStatus> {
  const [before, after] = operands;
  if (before === undefined || operands.length > 2) {
    fail("usage", undefined, { message: "compat takes the old schema and the new: a file, a folder or git:REV each" });
  }
  const words = flags.all("for").flatMap((value) => value.split(",").map((word) => word.trim()));
  const levels =
    words.length > 0 ? [...new Set(words.flatMap((word) => (word === "all" ? LEVELS : (word as Level))))] : LEVELS;
  const { diagnostics, changes } = await runCompat({ cwd, before, after, levels, settings: settingsOf(flags) });
  terminal.diagnostics(diagnostics);
  if (!changes) return statusOf(diagnostics);

  terminal.print(
    changes.map((change) => `${terminal.json ? JSON.stringify(changeToJson(change)) : textLine(change)}\n`).join(""),
  );
  const breaking = changes.filter(({ breaks }) => breaks.length > 0).length;
  const verdict = `${count(changes.length, "change")}, ${breaking || "none"} breaking`;
  const scope = levels.length < LEVELS.length ? ` for ${levels.join(" and ")}` : "";
  terminal.summary(breaking === 0, changes.length === 0 ? "no changes" : verdict + scope);
  return breaking > 0 ? 1 : 0;
}

function textLine({ span, breaks, message, help }: Change): string {
  if (breaks.length === 0) return `${span}: safe: ${message}`;
  return `${span}: breaks ${breaks.join(", ")}: ${message}${help ? `\n  help: ${help}` : ""}`;
}
