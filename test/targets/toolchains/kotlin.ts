import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { together, withoutClashes, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, TOOLCHAIN_CACHE, withScratch } from "../support/tools";

export const SERIALIZATION = ["core", "json"].map((part) =>
  join(TOOLCHAIN_CACHE, `kotlinx/lib/kotlinx-serialization-${part}-jvm.jar`),
);

export const SERIALIZATION_PLUGIN = join(
  TOOLCHAIN_CACHE,
  "kotlinx-plugin/lib/kotlin-serialization-compiler-plugin.jar",
);

export const FLAGS = ["-Werror"];

export const JSON_FLAGS = [...FLAGS, "-cp", SERIALIZATION.join(delimiter)];

const usesJson = (folders: string[]) =>
  pathsIn(folders, ".kt").some((path) => readFileSync(path, "utf8").includes("import kotlinx."));

const compile = (folders: string[]) =>
  withScratch((cwd) =>
    complaintsOf("kotlinc", [...(usesJson(folders) ? JSON_FLAGS : FLAGS), "-d", "classes", ...folders], { cwd }),
  );

export const toolchain: Toolchain = {
  tools: ["kotlinc", "java"],
  ending: ".kt",
  check: (folders) => withoutClashes(folders, ".kt").flatMap((group) => together(group, compile)),
};
