import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, withScratch } from "../support/tools";

export const FLAGS = ["-Werror"];

const compile = (folders: string[]) =>
  withScratch((cwd) => complaintsOf("kotlinc", [...FLAGS, "-d", "classes", ...folders], { cwd }));

export const toolchain: Toolchain = {
  tools: ["kotlinc", "java"],
  ending: ".kt",
  check: (folders) => withoutClashes(folders, ".kt").flatMap((group) => together(group, compile)),
};
