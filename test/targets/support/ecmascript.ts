import { writeFiles } from "../../support/workspace";
import { FLAGS } from "../toolchains/ts";
import { outputOf } from "./tools";

/** Runs a JavaScript program that stands beside `gen`. */
export function runJs(home: string, program: string, flags: string[] = []) {
  writeFiles(home, { "main.js": program });
  return outputOf(process.execPath, [...flags, "main.js"], { cwd: home });
}

/** Compiles TypeScript programs that stand beside `gen` in one go, and gives what each prints. */
export function runTs(home: string, ...programs: string[]) {
  const names = programs.map((_, index) => `main${index}`);
  writeFiles(home, Object.fromEntries(names.map((name, index) => [`${name}.ts`, programs[index]])));
  outputOf("tsc", [...FLAGS, "--target", "es2020", ...names.map((name) => `${name}.ts`)], { cwd: home });
  return names.map((name) => outputOf(process.execPath, [`${name}.js`], { cwd: home }));
}
