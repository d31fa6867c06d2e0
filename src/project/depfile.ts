import { utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { LinkResolver, showPath, Transaction, type FileOutcome, type TargetOutput } from "../output";
import type { Run } from "./run";

export function guardDepfile({ options, inputs, report }: Run, depfile: string, targets: TargetOutput[]): void {
  const path = showPath(options.cwd, depfile);
  const real = new LinkResolver().file(depfile);
  if (inputs.files.has(real.path)) report("output-is-input", undefined, { path });
  if (real.stats && !real.stats.isFile())
    report("output-unwritable", undefined, { path, reason: "it is no plain file" });
  for (const { lang, directory, files } of targets) {
    if (!files.some((file) => join(directory, file.path) === depfile)) continue;
    report("output-collision", undefined, { path, other: path, langs: [lang, "--depfile"], first: undefined });
  }
}

/**
 * Outputs keep their time when their content is the same, so the depfile is a target too, and is always renewed:
 * `make` can use it as the stamp of the last run. Only it depends on folders, whose time shows added files.
 */
export function writeDepfile({ options: { cwd }, inputs }: Run, depfile: string, files: FileOutcome[]): void {
  const words = (paths: Iterable<string>): string[] => [...paths].map((path) => escape(showPath(cwd, path))).sort();
  const rule = (targets: string[], needs: string[]): string =>
    `${targets.join(" \\\n")}:${needs.map((need) => ` \\\n  ${need}`).join("")}\n`;
  const outputs = words(
    files.filter(({ status }) => status !== "removed" && status !== "kept").map(({ path }) => path),
  );
  const [read, listed] = [words(inputs.files), words(inputs.folders)];
  const rules = [
    ...(outputs.length > 0 ? [rule(outputs, read)] : []),
    rule(words([depfile]), [...read, ...listed]),
    // With a rule of its own, an input that is deleted does not stop `make`.
    [...read, ...listed].map((input) => rule([input], [])).join(""),
  ];
  const transaction = new Transaction(cwd);
  try {
    transaction.write(dirname(depfile), depfile, rules.join("\n"));
    transaction.commit();
  } finally {
    transaction.close();
  }
  // Writing it may have renewed a folder that it depends on.
  const now = (Date.now() + 1) / 1000;
  utimesSync(depfile, now, now);
}

function escape(path: string): string {
  return path.replace(/[ #:*?[]/g, "\\$&").replaceAll("$", "$$$$");
}
