import { parse, relative, sep } from "node:path";
import { writeFiles } from "../../support/workspace";
import { together, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn } from "../support/tools";

export const FLAGS = [
  ...["--strict", "--module", "nodenext", "--verbatimModuleSyntax", "--skipDefaultLibCheck", "--ignoreConfig"],
  // What projects commonly add.
  ...["--noUncheckedIndexedAccess", "--exactOptionalPropertyTypes", "--noUnusedLocals", "--noImplicitReturns"],
  ...["--noImplicitOverride", "--noFallthroughCasesInSwitch", "--noPropertyAccessFromIndexSignature"],
];

// tsc prints paths from its working folder.
const TOP = parse(__dirname).root;

export function checkTypes(folders: string[], ending: string, flags: string[] = []) {
  const compile = (batch: string[]) =>
    complaintsOf("tsc", [...FLAGS, ...flags, "--noEmit", ...pathsIn(batch, ending)], { cwd: TOP });
  return together(folders, compile, (folder) => relative(TOP, folder) + sep);
}

export const toolchain: Toolchain = {
  tools: ["tsc"],
  ending: ".ts",
  prepare: (root) => writeFiles(root, { "package.json": '{ "type": "module" }\n' }),
  check: (folders) => checkTypes(folders, ".ts"),
};
