import { Diagnostics, fail } from "../../diagnostics";
import { listSourceFiles } from "../../load";
import { formatContent, formatFiles } from "../../project/format-files";
import type { Call, Command, ExitStatus } from "../command";
import { optionsOf, requestOf } from "../request";
import { count } from "../summary";
import { readStandardInput } from "../terminal";

export const command: Command = {
  name: "fmt",
  summary: "format schemas in place, or from standard input to standard output",
  usage: "fmt [--check] [PATH... | -]",
  example: "next fmt --check schema",
  flags: [{ name: "check", help: "write nothing; fail if a file is not formatted" }],
  run: (call) => (call.operands.includes("-") ? formatStandardInput(call) : formatPaths(call)),
};

async function formatStandardInput({ operands, flags, terminal }: Call): Promise<ExitStatus> {
  if (operands.length > 1)
    fail("usage", undefined, { message: "`-` is formatted to standard output, and cannot stand beside paths" });
  const diagnostics = new Diagnostics();
  const formatted = formatContent("<stdin>", await readStandardInput(), flags.has("check"), diagnostics.report);
  terminal.diagnostics(diagnostics.list);
  if (formatted && !flags.has("check")) terminal.print(formatted.text);
  return diagnostics.errorCount > 0 ? 1 : 0;
}

async function formatPaths(call: Call): Promise<ExitStatus> {
  const { cwd, flags, terminal } = call;
  const options = await optionsOf(call, await requestOf(call));
  if (!options) return 1;
  const diagnostics = new Diagnostics();
  const sources = options.sources.filter((source) => typeof source === "string");
  const paths = listSourceFiles(sources, cwd, diagnostics.report);
  const changed = formatFiles(paths, cwd, flags.has("check"), diagnostics);
  const ok = diagnostics.errorCount === 0;
  const done = changed > 0 ? [`formatted ${changed} of ${count(paths.length, "file")}`] : [];
  const summary = ok
    ? (done[0] ?? `${count(paths.length, "file")} already formatted`)
    : [...done, count(diagnostics.errorCount, "error")].join(", ");
  terminal.diagnostics(diagnostics.list);
  terminal.summary(ok, summary);
  return ok ? 0 : 1;
}
