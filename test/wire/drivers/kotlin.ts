import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { KOTLIN_STDLIB, outputOf } from "../../targets/support";
import { JSON_FLAGS, SERIALIZATION } from "../../targets/toolchains/kotlin";
import { jvmProgram } from "../support/jvm";

export const driver: Driver = {
  tools: ["kotlinc", "java"],
  flags: ["-M", "kotlin.runtime=nextwire"],
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single", "color", "cycle"],
  build({ home, folder }) {
    writeFiles(home, { "wire.kt": readFileSync(fixture("programs/wire.kt")) });
    outputOf("kotlinc", [...JSON_FLAGS, "-d", "classes", "wire.kt", folder], { cwd: home });
    return jvmProgram([join(home, "classes"), KOTLIN_STDLIB, ...SERIALIZATION], "WireKt");
  },
};
