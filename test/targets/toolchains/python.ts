import { cpSync } from "node:fs";
import { join } from "node:path";
import { together, type Toolchain } from "../support/toolchain";
import { complaintsOf, filesIn, withScratch } from "../support/tools";

const IMPORT_EACH = `
import importlib, sys, traceback
for path in sys.argv[1:]:
    name = path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
    try:
        importlib.import_module(name)
    except Exception:
        print(path, traceback.format_exc(limit=-2))
`;

/** Each folder is a package, and is copied to a name of its own so that one mypy can take them all. */
const check = (folders: string[]) =>
  withScratch((cwd) => {
    const packages = folders.map((_, index) => `generated_${index}`);
    folders.forEach((folder, index) => cpSync(folder, join(cwd, packages[index]), { recursive: true }));
    const output =
      complaintsOf("python3", ["-B", "-W", "error", "-c", IMPORT_EACH, ...filesIn(cwd, ".py")], { cwd }) ||
      complaintsOf("mypy", ["--strict", "--no-error-summary", ...packages], { cwd });
    return output.replaceAll(`${cwd}/`, "").replace(/generated_(\d+)\//g, (_, index) => `${folders[index]}/`);
  });

export const toolchain: Toolchain = {
  tools: ["python3", "mypy"],
  ending: ".py",
  check: (folders) => together(folders, check),
};
