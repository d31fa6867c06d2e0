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

/** TypeScript 6 and 7: each refuses something that the other takes. */
export const COMPILERS = ["tsc", "tsc-current"];

// tsc prints paths from its working folder.
const TOP = parse(__dirname).root;

export function checkTypes(folders: string[], ending: string, flags: string[] = []) {
  const compile = (batch: string[]) => {
    const args = [...FLAGS, ...flags, "--noEmit", ...pathsIn(batch, ending)];
    return COMPILERS.map((tsc) => complaintsOf(tsc, args, { cwd: TOP })).find(Boolean) ?? "";
  };
  return together(folders, compile, (folder) => relative(TOP, folder) + sep);
}

export const toolchain: Toolchain = {
  tools: COMPILERS,
  ending: ".ts",
  prepare: (root) => writeFiles(root, { "package.json": '{ "type": "module" }\n' }),
  check: (folders) => checkTypes(folders, ".ts"),
};
