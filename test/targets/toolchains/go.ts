import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { writeFiles } from "../../support/workspace";
import { together, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn } from "../support/tools";

/** The output of `generate` is imported as `${MODULE}/case/gen/…`. */
export const MODULE = "example.com/check";

function moduleRoot(folder: string): string {
  if (existsSync(join(folder, "go.mod"))) return folder;
  if (dirname(folder) === folder) throw new Error("there is no go.mod above the output");
  return moduleRoot(dirname(folder));
}

function vet(root: string, folders: string[]) {
  const files = pathsIn(folders, ".go").map((path) => relative(root, path));
  // Named one by one, since `./...` passes over folders such as `testdata` and `_a`.
  const packages = [...new Set(files.map((file) => `./${dirname(file)}`))];
  const options = { cwd: root, env: { GOWORK: "off" } };
  return complaintsOf("go", ["vet", ...packages], options) || complaintsOf("gofmt", ["-d", ...files], options);
}

export const toolchain: Toolchain = {
  tools: ["go", "gofmt"],
  ending: ".go",
  prepare: (root) => writeFiles(root, { "go.mod": `module ${MODULE}\n\ngo 1.19\n` }),
  check: (folders) =>
    [...new Set(folders.map(moduleRoot))].flatMap((root) =>
      together(
        folders.filter((folder) => moduleRoot(folder) === root),
        (batch) => vet(root, batch),
        (folder) => relative(root, folder) + sep,
      ),
    ),
};
