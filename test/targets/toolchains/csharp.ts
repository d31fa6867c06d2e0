import { basename } from "node:path";
import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, withScratch } from "../support/tools";

export const FLAGS = ["-langversion:7", "-warnaserror"];

const RUNTIME = "next-runtime.cs";

function compile(folders: string[]) {
  const paths = pathsIn(folders, ".cs");
  // Every folder has the same runtime, and a program takes one.
  const runtime = paths.find((path) => basename(path) === RUNTIME);
  const sources = paths.filter((path) => path === runtime || basename(path) !== RUNTIME);
  return withScratch((cwd) => complaintsOf("mcs", [...FLAGS, "-target:library", "-out:all.dll", ...sources], { cwd }));
}

export const toolchain: Toolchain = {
  tools: ["mcs"],
  ending: ".cs",
  check: (folders) => withoutClashes(folders, ".cs", RUNTIME).flatMap((group) => together(group, compile)),
};
