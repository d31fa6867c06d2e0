import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { outputOf, pathsIn } from "../../targets/support";
import { FLAGS, JACKSON } from "../../targets/toolchains/java";
import { jvmProgram } from "../support/jvm";

export const driver: Driver = {
  tools: ["javac", "java"],
  flags: ["-M", "java.runtime=nextwire"],
  cannotHold: ["fraction", "wide", "single", "color"],
  build({ home, folder }) {
    writeFiles(home, { "Wire.java": readFileSync(fixture("programs/Wire.java")) });
    const sources = ["Wire.java", ...pathsIn([folder], ".java")];
    outputOf("javac", [...FLAGS, "-cp", JACKSON, "-d", "classes", ...sources], { cwd: home });
    return jvmProgram([join(home, "classes"), JACKSON], "Wire");
  },
};
