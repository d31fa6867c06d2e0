import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fixture, next, reference, workspace, writeFiles } from "../../support/workspace";
import { toolchainOf } from "./toolchain";
import { filesIn } from "./tools";

/** A schema for one run of the command: paths of files or folders, or the text of its files. */
export interface Case {
  name: string;
  sources?: string[];
  files?: Record<string, string>;
}

export const demoCase = (): Case => ({ name: "the guide's demo", sources: [reference("demo.next")] });
export const tourCase = (): Case => ({ name: "the tour", sources: [fixture("tour")] });
export const hardCases = () => casesIn("hard");
export const findingCases = () => casesIn("findings");

/** The schemas whose values `expectSchemaValues` knows. */
export const valuesCase = (): Case => ({
  name: "the values",
  sources: [fixture("hard/text.next"), fixture("hard/numbers.next"), fixture("tour")],
});

function casesIn(folder: string): Case[] {
  const entries = existsSync(fixture(folder)) ? readdirSync(fixture(folder), { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() || entry.name.endsWith(".next"))
    .map(({ name }) => ({ name: `${folder}/${name}`, sources: [fixture(folder, name)] }));
}

function runNext(target: string, schema: Case, flags: string[], home: string) {
  const folder = join(home, "gen");
  writeFiles(join(home, "schema"), schema.files ?? {});
  const sources = schema.sources ?? [join(home, "schema")];
  const { status, stderr } = next(["-O", `${target}=${folder}`, ...flags, ...sources], { cwd: join(home, "..") });
  if (status !== 0) return { folder, problem: `next exited with ${status}:\n${stderr}` };
  return { folder, problem: filesIn(folder, toolchainOf(target).ending).length > 0 ? "" : "next wrote no source file" };
}

/** Generates a case into a new `<root>/case/gen`. A program that uses it goes in `home`, which is `<root>/case`. */
export function generate(target: string, schema: Case, flags: string[] = []) {
  const root = workspace();
  const home = join(root, "case");
  toolchainOf(target).prepare?.(root);
  const { folder, problem } = runNext(target, schema, flags, home);
  if (problem) throw new Error(problem);
  return { root, home, folder };
}

/** Generates the cases below `root` and checks them in one batch. Gives what is wrong with each, or an empty text. */
export function problemsOf(target: string, cases: Case[], flags: string[] = [], root = workspace()): string[] {
  const toolchain = toolchainOf(target);
  toolchain.prepare?.(root);
  const runs = cases.map((schema, index) => runNext(target, schema, flags, join(root, `case${index}`)));
  const failures = toolchain.check(runs.filter(({ problem }) => !problem).map(({ folder }) => folder));
  return runs.map(({ folder, problem }) => problem || (failures.find((f) => f.folder === folder)?.output ?? ""));
}
