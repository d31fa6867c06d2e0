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

/** A compiler does not look into the operators, an enum's functions and the codecs until they are called. */
function callsIn(path: string) {
  const text = readFileSync(path, "utf8");
  const space = [...text.matchAll(/^\} \/\/ namespace (?!next_idl::wire$)(\S+)$/gm)].at(-1)?.[1];
  const typesIn = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, type]) => `::${space}::${type}`);
  const typesBefore = (name: string) =>
    typesIn(new RegExp(`^template <(?:typename json_t, )?typename \\w+ = (.+)>\\n\\S+ ${name}\\(`, "gm"));
  return [
    ...typesBefore("operator!=").map((type) => `(void)[](const ${type}& a) { return a != a; };`),
    ...typesBefore("to_string").map((type) => `(void)[](${type} a) { return from_string(to_string(a), a); };`),
    ...typesIn(/ self_t = (.+)>\n.* to_bytes\(\)/g).map(
      (type) => `(void)[](const ${type}& a) { a.from_bytes(a.to_bytes()); };`,
    ),
    ...typesBefore("to_json").map((type) => `(void)[](nlohmann::json& j, ${type}& a) { j = a; j.get_to(a); };`),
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
    return withoutClashes(folders, ".h", "next_idl.h").flatMap((group) =>
      together(group, (batch) => compile(batch, flags)),
    );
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
