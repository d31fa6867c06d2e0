import { devNull } from "node:os";
import { oneByOne, type Toolchain } from "../support/toolchain";
import { complaintsOf, filesIn } from "../support/tools";

const compile = (cwd: string) =>
  complaintsOf("protoc", ["--fatal_warnings", "-I.", `-o${devNull}`, ...filesIn(cwd, ".proto")], { cwd });

export const toolchain: Toolchain = {
  tools: ["protoc"],
  ending: ".proto",
  check: (folders) => oneByOne(folders, compile),
};
