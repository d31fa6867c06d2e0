import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, withScratch } from "../support/tools";

export const FLAGS = ["-langversion:7", "-warnaserror"];

/** For the JSON codec, since Mono has no System.Text.Json. */
export const DOTNET_FLAGS = ["-langversion:7.3", "-warnaserror"];

/** What `dotnet main.exe` needs in `main.runtimeconfig.json`. */
export const RUNTIME_CONFIG = JSON.stringify({
  runtimeOptions: { framework: { name: "Microsoft.NETCore.App", version: "8.0.0" }, rollForward: "Major" },
});

const RUNTIME = "next-runtime.cs";

function compile(folders: string[]) {
  const paths = pathsIn(folders, ".cs");
  // Every folder has the same runtime, and a program takes one.
  const runtime = paths.find((path) => basename(path) === RUNTIME);
  const sources = paths.filter((path) => path === runtime || basename(path) !== RUNTIME);
  const hasJson = runtime !== undefined && readFileSync(runtime, "utf8").includes("System.Text.Json");
  const [compiler, flags] = hasJson ? ["dotnet-csc", DOTNET_FLAGS] : ["mcs", FLAGS];
  return withScratch((cwd) =>
    complaintsOf(compiler, [...flags, "-target:library", "-out:all.dll", ...sources], { cwd }),
  );
}

export const toolchain: Toolchain = {
  tools: ["mcs", "dotnet-csc"],
  ending: ".cs",
  check: (folders) => withoutClashes(folders, ".cs", RUNTIME).flatMap((group) => together(group, compile)),
};
