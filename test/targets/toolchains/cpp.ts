import { join } from "node:path";
import { writeFiles } from "../../support/workspace";
import { C_WARNINGS, complaintsOfHeaders } from "../support/headers";
import { oneByOne, together, withoutClashes, type Toolchain } from "../support/toolchain";
import { outputOf, withScratch } from "../support/tools";

export const FLAGS = ["-std=c++17", ...C_WARNINGS];

const STANDARD_HEADERS =
  "any array chrono cstdint functional memory optional string string_view unordered_map unordered_set utility variant vector";

/**
 * Parsing the standard headers is most of the work, but having them precompiled hides a missing include.
 * So the first folders of a batch go without, which in the tests are the demo, the tour and hard/.
 */
const FOLDERS_FROM_SCRATCH = 7;

const compile = (folders: string[], flags: string[]) => complaintsOfHeaders(folders, "g++", flags, ".cpp");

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
