import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../../support/workspace";
import { C_WARNINGS, complaintsOfHeaders } from "../support/headers";
import { oneByOne, together, withoutClashes, type Toolchain } from "../support/toolchain";
import { outputOf, pathsIn, withScratch } from "../support/tools";

export const FLAGS = ["-std=c++17", ...C_WARNINGS];

const STANDARD_HEADERS =
  "any array chrono cstdint functional iosfwd memory optional string string_view unordered_map unordered_set utility variant vector";

/**
 * Parsing the standard headers is most of the work, but having them precompiled hides a missing include.
 * So the first folders of a batch go without, which in the tests are the demo, the tour and hard/.
 */
const FOLDERS_FROM_SCRATCH = 7;

/** A compiler does not look into the operators and an enum's functions until they are called. */
function callsIn(path: string) {
  const text = readFileSync(path, "utf8");
  const space = [...text.matchAll(/^\} \/\/ namespace (\S+)$/gm)].at(-1)?.[1];
  const typesBefore = (name: string) =>
    [...text.matchAll(new RegExp(`^template <typename \\w+ = (.+)>\\n\\S+ ${name}\\(`, "gm"))].map(
      ([, type]) => `::${space}::${type}`,
    );
  return [
    ...typesBefore("operator!=").map((type) => `(void)[](const ${type}& a) { return a != a; };`),
    ...typesBefore("to_string").map((type) => `(void)[](${type} a) { return from_string(to_string(a), a); };`),
  ];
}

const compile = (folders: string[], flags: string[]) => {
  const calls = pathsIn(folders, ".h").flatMap(callsIn).join("\n");
  // Using what is deprecated rightly warns.
  const uses = `#pragma GCC diagnostic ignored "-Wdeprecated-declarations"\ninline void call_all() {\n${calls}\n}\n`;
  return complaintsOfHeaders(folders, "g++", flags, ".cpp", uses);
};

function checkWithPrecompiled(folders: string[]) {
  return withScratch((cwd) => {
    writeFiles(cwd, { "standard.h": STANDARD_HEADERS.replace(/(\w+) ?/g, "#include <$1>\n") });
    outputOf("g++", [...FLAGS, "-x", "c++-header", "standard.h"], { cwd });
    const flags = [...FLAGS, "-Winvalid-pch", "-include", join(cwd, "standard.h")];
    return withoutClashes(folders, ".h").flatMap((group) => together(group, (batch) => compile(batch, flags)));
  });
}

export const toolchain: Toolchain = {
  tools: ["g++"],
  ending: ".h",
  check(folders) {
    const rest = folders.slice(FOLDERS_FROM_SCRATCH);
    return [
      ...oneByOne(folders.slice(0, FOLDERS_FROM_SCRATCH), (folder) => compile([folder], FLAGS)),
      ...(rest.length > 0 ? checkWithPrecompiled(rest) : []),
    ];
  },
};
