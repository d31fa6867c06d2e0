import { devNull } from "node:os";
import { oneByOne, type Toolchain } from "../support/toolchain";
import { complaintsOf, filesIn } from "../support/tools";

/** Debian's and a current one: each refuses something that the other takes. */
const COMPILERS = ["protoc", "protoc-current"];

function compile(cwd: string) {
  const args = ["--fatal_warnings", "-I.", `-o${devNull}`, ...filesIn(cwd, ".proto")];
  return COMPILERS.map((protoc) => complaintsOf(protoc, args, { cwd })).join("");
}

export const toolchain: Toolchain = {
  tools: COMPILERS,
  ending: ".proto",
  check: (folders) => oneByOne(folders, compile),
};
