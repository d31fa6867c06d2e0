import { fail } from "../diagnostics";
import { loadTranscoder, type Transcoder } from "../project/transcode";
import type { Flag } from "./arguments";
import type { Call } from "./command";
import { SOURCE_FLAGS } from "./flags";
import { checkedProject } from "./request";

export const TRANSCODING_FLAGS: readonly Flag[] = [
  { name: "type", value: "NAME", help: "the struct or union, with its package if need be" },
  { name: "hex", help: "spell the bytes in hexadecimal" },
  ...SOURCE_FLAGS,
];

/** Nothing if the schemas have errors, which are printed. */
export async function transcoderOf(call: Call): Promise<Transcoder | undefined> {
  const type = call.flags.last("type") || fail("usage", undefined, { message: "--type must name a struct or union" });
  if (call.operands.includes("-"))
    fail("usage", undefined, { message: "standard input holds the value, so the schema must be a file" });
  const checked = await checkedProject(call);
  return checked && loadTranscoder(checked.project, type);
}
