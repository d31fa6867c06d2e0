import { join } from "node:path";
import { writeFiles } from "../../support/workspace";
import { together, type Toolchain } from "../support/toolchain";
import { complaintsOf, withScratch } from "../support/tools";

export const FLAGS = ["--edition", "2021", "-D", "warnings"];

/** Each folder is a module of one library. clippy-driver is rustc with more lints, so one run does for both. */
const compile = (folders: string[]) =>
  withScratch((cwd) => {
    const modules = folders.map((folder, index) => {
      return `#[path = ${JSON.stringify(join(folder, "mod.rs"))}]\npub mod generated_${index};\n`;
    });
    writeFiles(cwd, { "lib.rs": modules.join("") });
    // The long form names the path only after the message, too late to tell whose it is.
    const format = folders.length > 1 ? "short" : "human";
    const args = [...FLAGS, "--crate-type=lib", "--emit=metadata", `--error-format=${format}`, "lib.rs"];
    return complaintsOf("clippy-driver", args, { cwd });
  });

export const toolchain: Toolchain = {
  tools: ["rustc", "clippy-driver"],
  ending: ".rs",
  check: (folders) => together(folders, compile),
};
