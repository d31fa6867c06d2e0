import { delimiter } from "node:path";
import type { Program } from "./program";

/** Tuned for short runs. */
export const jvmProgram = (classPath: string[], main: string): Program => ({
  command: "java",
  args: ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath.join(delimiter), main],
  // A reference takes half of what the limits count on.
  capMemory: (megabytes) => ({ args: [`-Xmx${megabytes / 2}m`] }),
});
