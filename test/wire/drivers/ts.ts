import type { Driver } from "..";
import { outputOf } from "../../targets/support";
import { FLAGS } from "../../targets/toolchains/ts";
import { driver as js } from "./js";

// With interfaces here and classes in js, the two runs cover both styles of struct.
export const driver: Driver = {
  tools: ["tsc"],
  flags: ["-M", "ts.structs=interface", "-M", "ts.enumStyle=enum"],
  build(probe) {
    outputOf("tsc", [...FLAGS, "index.ts"], { cwd: probe.folder });
    return js.build(probe);
  },
};
