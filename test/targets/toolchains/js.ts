import { writeFiles } from "../../support/workspace";
import { together, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn } from "../support/tools";
import { checkTypes, COMPILERS } from "./ts";

const IMPORT_EACH = `
import { pathToFileURL } from "node:url";
for (const path of process.argv.slice(1)) {
  await import(pathToFileURL(path)).catch((error) => console.error(path + ": " + error));
}`;

const load = (folders: string[]) =>
  complaintsOf(process.execPath, ["--input-type=module", "-e", IMPORT_EACH, ...pathsIn(folders, ".js")]);

export const toolchain: Toolchain = {
  tools: COMPILERS,
  ending: ".js",
  prepare: (root) => writeFiles(root, { "package.json": '{ "type": "module" }\n' }),
  check(folders) {
    const failures = together(folders, load);
    const loaded = folders.filter((folder) => !failures.some((failure) => failure.folder === folder));
    return [...failures, ...(loaded.length > 0 ? checkTypes(loaded, ".js", ["--allowJs", "--checkJs"]) : [])];
  },
};
