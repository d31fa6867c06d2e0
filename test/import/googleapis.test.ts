// Real files, from the package google-proto-files. NEXT_PROTOS=google takes every file below that folder, in minutes.
import { join } from "node:path";
import { writeFiles } from "../support/workspace";
import { complaintsOf, filesIn, generate, problemsOf, testWith, toolchainOf } from "../targets/support";
import { TOOLCHAIN_CACHE } from "../targets/support/tools";
import { FLAGS } from "../targets/toolchains/cpp";
import { PROTOC, roundTrip } from "./round-trip";

const ROOT = join(TOOLCHAIN_CACHE, "bin/google-proto-files");
const TOOLS = [PROTOC, "google-proto-files"];

const WELL_KNOWN =
  "any api descriptor duration empty field_mask source_context struct timestamp type wrappers compiler/plugin";
const FOLDERS = `api rpc type longrunning iam/v1 pubsub/v1 spanner/v1 firestore/v1 logging devtools/cloudtrace
  maps/routing ads/searchads360/v0/enums ads/searchads360/v0/common`.split(/\s+/);

function chosenFiles() {
  const folders = process.env.NEXT_PROTOS?.split(",") ?? FOLDERS.map((folder) => `google/${folder}`);
  const names = folders.flatMap((folder) => filesIn(join(ROOT, folder), ".proto").map((name) => `${folder}/${name}`));
  // The rest of that folder is protobuf's own tests, which protoc does not take together.
  const apis = names.filter((name) => !name.startsWith("google/protobuf/"));
  return [...WELL_KNOWN.split(" ").map((name) => `google/protobuf/${name}.proto`), ...apis];
}

let trip;
const theTrip = () => (trip ??= roundTrip(ROOT, chosenFiles()));
const schemas = () => ({ name: "googleapis", sources: [join(theTrip().home, "schema")] });

testWith(
  TOOLS,
  "the well-known types and googleapis come back with every number, wire type and repetition",
  () => {
    expect(chosenFiles().length).toBeGreaterThan(200);
    const files = [...new Set(theTrip().found.map(([file]) => file))];
    expect({ files: files.length, first: theTrip().found.slice(0, 30) }).toEqual({ files: 0, first: [] });
    expect(theTrip().compared).toBeGreaterThan(1000);
  },
  1_200_000,
);

for (const target of ["go", "ts"]) {
  testWith(
    [...TOOLS, ...toolchainOf(target).tools],
    `what they become compiles in ${target}`,
    () => {
      const [problem] = problemsOf(target, [schemas()]);
      expect(problem.slice(0, 6000)).toBe("");
    },
    1_200_000,
  );
}

// In one translation unit, since each header by itself would parse the rest again.
testWith(
  [...TOOLS, "g++"],
  "what they become compiles in cpp",
  () => {
    const { folder } = generate("cpp", schemas());
    const includes = filesIn(folder, ".h").map((header) => `#include "${header}"\n`);
    writeFiles(folder, { "all.cpp": includes.join("") });
    expect(complaintsOf("g++", [...FLAGS, "-fsyntax-only", "all.cpp"], { cwd: folder }).slice(0, 6000)).toBe("");
  },
  1_200_000,
);
