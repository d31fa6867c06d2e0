import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";

export const loadMessages = {
  "source-not-found": ({ path, suggestion }: { path: string; suggestion: string | undefined }) => ({
    message: `there is no file or folder \`${path}\``,
    hint: path.includes("*")
      ? "`*` is not expanded; a folder stands for all the schemas in it"
      : didYouMean(suggestion),
  }),
  "empty-source-folder": ({ path }: { path: string }) => ({
    message: `the folder \`${path}\` holds no .next file`,
    hint: "hidden folders and node_modules are not searched",
  }),
  "include-not-found": ({ path }: { path: string }) => ({ message: `there is no include folder \`${path}\`` }),
  "cannot-read": ({ path, reason }: { path: string; reason: string }) => ({
    message: `cannot read \`${path}\`: ${reason}`,
  }),
  "file-too-large": ({ path }: { path: string }) => ({
    message: `\`${path}\` is larger than the limit of 16 MiB`,
    hint: "split it into several files",
  }),
  "bad-encoding": ({ problem }: { problem: string }) => ({ message: problem, hint: "save the file as UTF-8" }),
  "import-not-found": ({ path, hint, replacement }: { path: string; hint: string; replacement?: string }) => ({
    message: `cannot find \`${path}\` to import`,
    hint,
    replacement,
  }),
  "bad-package-path": ({ name }: { name: string }) => ({
    message: `the file's path gives the package \`${name}\`, which is not a valid name`,
    hint: "start the file with `package name;`, or rename it",
  }),
} satisfies MessageTable;
