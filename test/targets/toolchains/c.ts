import { C_WARNINGS, complaintsOfHeaders } from "../support/headers";
import { oneByOne, type Toolchain } from "../support/toolchain";

export const FLAGS = ["-std=c11", ...C_WARNINGS];

export const toolchain: Toolchain = {
  tools: ["gcc"],
  ending: ".h",
  check: (folders) => oneByOne(folders, (folder) => complaintsOfHeaders(folder, "gcc", FLAGS, ".c")),
};
