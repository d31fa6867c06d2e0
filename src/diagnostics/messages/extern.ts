import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";

/** `program` reads as "the solver for @message (`node ids.mjs`)". */
export interface Ran {
  program: string;
  stderr: string;
}

function withStderr(message: string, stderr: string): string {
  return stderr === "" ? message : `${message}; its standard error:\n${stderr.replace(/^/gm, "    ")}`;
}

export const externMessages = {
  "bad-command": (d: { command: string; reason: string }) => ({
    message: `cannot run \`${d.command}\`: ${d.reason}`,
    hint: "programs start without a shell; quote such characters, or put the command in a script",
  }),
  "unmatched-quote": (d: { command: string; quote: string }) => ({
    message: `cannot run \`${d.command}\`: a ${d.quote} is never closed`,
    hint: `close it, or if it is part of a word, put that word in ${d.quote === "'" ? "double" : "single"} quotes`,
  }),
  "program-not-started": (d: { program: string; reason: string; folder: string }) => ({
    message: `cannot start ${d.program}: ${d.reason}`,
    hint: `give an executable that is on the PATH, or its path from ${d.folder} (as \`./tool\`)`,
  }),
  "program-failed": (d: Ran & { ending: string }) => ({ message: withStderr(`${d.program} ${d.ending}`, d.stderr) }),
  "program-timeout": (d: Ran & { seconds: number }) => ({
    message: withStderr(`${d.program} did not end within ${d.seconds} s, and was stopped`, d.stderr),
    hint: "if it needs longer, pass `--timeout SECONDS` or set `timeout` in the project file",
  }),
  "program-bad-reply": (d: Ran & { fault: string; expected: string }) => ({
    message: withStderr(`${d.program} gave a bad reply: ${d.fault}`, d.stderr),
    hint: `its standard output must be only ${d.expected}; logs go to standard error`,
  }),
  "plugin-error": (d: { lang: string; message: string; place: string | undefined }) => ({
    message: `${d.lang} plugin: ${d.place ? `${d.place}: ` : ""}${d.message}`,
  }),
  "formatter-fault": (d: Ran & { fault: string }) => ({
    message: withStderr(`${d.program} ${d.fault}`, d.stderr),
    hint: "a formatter must rewrite the files that it is given, as `gofmt -w` and `clang-format -i` do",
  }),
  "solver-unused": (d: { annotation: string; nearest: string }) => ({
    severity: "warning",
    message: `nothing has the annotation \`@${d.annotation}\`, so its solver was not run`,
    hint: didYouMean(d.nearest),
  }),
  "helpers-not-loaded": (d: { path: string; reason: string }) => ({
    message: `cannot load helpers from ${d.path}: ${d.reason}`,
    hint: "give a JavaScript module that exports functions",
  }),
} satisfies MessageTable;
