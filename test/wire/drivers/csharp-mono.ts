import type { Driver } from "..";
import { FLAGS } from "../../targets/toolchains/csharp";
import { compile, driver as dotnet } from "./csharp";

export const driver: Driver = {
  tools: ["mcs", "mono"],
  json: false,
  cannotHold: dotnet.cannotHold,
  build(probe) {
    compile("mcs", FLAGS, probe);
    return {
      command: "mono",
      args: ["main.exe"],
      capMemory: (megabytes) => ({ env: { MONO_GC_PARAMS: `max-heap-size=${megabytes}m` } }),
    };
  },
};
