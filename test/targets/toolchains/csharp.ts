import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, withScratch } from "../support/tools";

export const FLAGS = ["-langversion:7", "-warnaserror"];

const compile = (folders: string[]) =>
  withScratch((cwd) =>
    complaintsOf("mcs", [...FLAGS, "-target:library", "-out:all.dll", ...pathsIn(folders, ".cs")], { cwd }),
  );

export const toolchain: Toolchain = {
  tools: ["mcs"],
  ending: ".cs",
  check: (folders) => withoutClashes(folders, ".cs").flatMap((group) => together(group, compile)),
};
