import { Diagnostics, fail } from "../../diagnostics";
import { importProtos } from "../../project/import";
import type { Call, Command, ExitStatus } from "../command";
import { SOURCE_FLAGS } from "../flags";
import { count } from "../summary";

export const command: Command = {
  name: "import",
  summary: "turn .proto files into schemas",
  usage: "import FILE_OR_FOLDER... --out DIR [flags]",
  example: "next import protos --out schema -I third_party",
  flags: [
    { name: "out", value: "DIR", help: "write the schemas there" },
    ...SOURCE_FLAGS.filter(({ name }) => name === "I"),
    { name: "force", help: "replace files that are there" },
  ],
  run,
};

function run({ operands, flags, cwd, terminal }: Call): ExitStatus {
  const out = flags.last("out");
  if (!out || operands.length === 0)
    fail("usage", undefined, {
      message: "import takes `.proto` files or folders, and `--out DIR`",
      hint: command.example,
    });
  const diagnostics = new Diagnostics();
  const written = importProtos({ operands, include: flags.all("I"), cwd, out, force: flags.has("force") }, diagnostics);
  const [errors, warnings] = [diagnostics.errorCount, diagnostics.list.length - diagnostics.errorCount];
  terminal.diagnostics(diagnostics.list);
  const done = [`imported ${count(written, "file")}`, ...(warnings > 0 ? [count(warnings, "warning")] : [])];
  terminal.summary(errors === 0, errors > 0 ? count(errors, "error") : done.join(", "));
  return errors > 0 ? 1 : 0;
}
