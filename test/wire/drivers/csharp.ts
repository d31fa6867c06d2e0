import type { Driver, Probe } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { outputOf, pathsIn } from "../../targets/support";
import { DOTNET_FLAGS, RUNTIME_CONFIG } from "../../targets/toolchains/csharp";

/** With `-checked`, arithmetic that overflows is an exception, which the harness would see. */
export function compile(compiler: string, flags: string[], { home, folder, types }: Probe) {
  const servers = types.map(({ name, binary }) => {
    const methods = binary ? `value => value.ToBytes(), ${name}.FromBytes` : "null, null";
    return `case "${name}": return Serve<${name}>(Codecs.Of${name}(), ${methods});`;
  });
  const streams = types
    .filter(({ stream }) => stream)
    .map(
      ({ name }) =>
        `case "${name}": return Stream(Codecs.Of${name}(), new ${name}Encoder(), new ${name}Decoder(), steps);`,
    );
  const table = `using Probe;
    static partial class Program {
      static Server ServerOf(string name) { switch (name) { ${servers.join("\n")} default: return null; } }
      static string StreamOf(string name, string steps) { switch (name) { ${streams.join("\n")} default: return null; } }
    }`;
  writeFiles(home, { "types.cs": table });
  const sources = [fixture("programs/wire.cs"), "types.cs", ...pathsIn([folder], ".cs")];
  outputOf(compiler, [...flags, "-checked", "-out:main.exe", ...sources], { cwd: home });
}

export const driver: Driver = {
  tools: ["dotnet", "dotnet-csc"],
  flags: ["-M", "csharp.valueTypes=true"],
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single"],
  build(probe) {
    compile("dotnet-csc", [...DOTNET_FLAGS, "-define:JSON"], probe);
    writeFiles(probe.home, { "main.runtimeconfig.json": RUNTIME_CONFIG });
    return {
      command: "dotnet",
      args: ["main.exe"],
      capMemory: (megabytes) => ({ env: { DOTNET_GCHeapHardLimit: (megabytes * 2 ** 20).toString(16) } }),
    };
  },
};
