import type { Command } from "../command";
import { SOURCE_FLAGS, TARGET_FLAGS, WATCH_FLAG } from "../flags";
import { buildAndReport, requestOf } from "../request";

export const command: Command = {
  name: "check",
  summary: "report errors in schemas and templates, and write nothing",
  usage: "check [SOURCE...] [flags]",
  example: "next check --diagnostics json schema",
  flags: [...SOURCE_FLAGS, ...TARGET_FLAGS, WATCH_FLAG],
  run: async (call) => buildAndReport(call, await requestOf(call), "check"),
};
