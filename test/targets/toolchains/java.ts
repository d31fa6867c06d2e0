import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, withScratch } from "../support/tools";

export const FLAGS = ["--release", "17", "-Xlint:all", "-Werror", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"];

const compile = (folders: string[]) =>
  withScratch((cwd) => complaintsOf("javac", [...FLAGS, "-d", "classes", ...pathsIn(folders, ".java")], { cwd }));

export const toolchain: Toolchain = {
  tools: ["javac"],
  ending: ".java",
  check: (folders) => withoutClashes(folders, ".java").flatMap((group) => together(group, compile)),
};
