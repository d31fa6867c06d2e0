import { fail } from "../../diagnostics";
import type { Command } from "../command";
import { BUILD_FLAGS } from "../flags";
import { buildAndReport, projectRequest } from "../request";

export const command: Command = {
  name: "build",
  summary: "generate from a project file, and remove what it no longer makes",
  usage: "build [PROJECT] [flags]",
  example: "next build --watch -D VERSION=1.10",
  flags: BUILD_FLAGS,
  run(call) {
    if (call.operands.length > 1)
      fail("usage", undefined, { message: "`next build` takes one project file or folder" });
    return buildAndReport(call, projectRequest(call, call.operands[0]), "build");
  },
};
