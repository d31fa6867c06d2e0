import { join } from "node:path";
import { writeFiles } from "../../support/workspace";
import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, TOOLCHAIN_CACHE, withScratch } from "../support/tools";

export const FLAGS = ["--release", "17", "-Xlint:all", "-Werror", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"];

export const JACKSON = join(TOOLCHAIN_CACHE, "jackson/lib/*");

/** Only the JSON codec may need a library. */
const classPathOf = (sources: string[]) => (sources.some((path) => path.endsWith("/Jackson.java")) ? JACKSON : ".");

const compile = (folders: string[]) =>
  withScratch((cwd) => {
    const sources = pathsIn(folders, ".java");
    writeFiles(cwd, { sources: sources.map((path) => JSON.stringify(path)).join("\n") });
    return complaintsOf("javac", [...FLAGS, "-cp", classPathOf(sources), "-d", "classes", "@sources"], { cwd });
  });

export const toolchain: Toolchain = {
  tools: ["javac"],
  ending: ".java",
  check: (folders) => withoutClashes(folders, ".java").flatMap((group) => together(group, compile)),
};
