import { C_WARNINGS, complaintsOfHeaders } from "../support/headers";
import { oneByOne, type Toolchain } from "../support/toolchain";

export const FLAGS = ["-std=c++17", ...C_WARNINGS];

export const toolchain: Toolchain = {
  tools: ["g++"],
  ending: ".h",
  check: (folders) => oneByOne(folders, (folder) => complaintsOfHeaders(folder, "g++", FLAGS, ".cpp")),
};
