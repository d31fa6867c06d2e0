import { fail } from "../diagnostics";
import { importModules } from "../project/import-modules";
import { loadTranscoder, WHOLE_INPUT, type Transcoder } from "../project/transcode";
import type { Flag } from "./arguments";
import type { Call, ExitStatus } from "./command";
import { SOURCE_FLAGS } from "./flags";
import { checkedProject } from "./request";
import type { Splitter } from "./splitters";
import { readStandardInput } from "./terminal";

export const TRANSCODING_FLAGS: readonly Flag[] = [
  { name: "type", value: "NAME", help: "the struct or union, with its package if need be" },
  { name: "hex", help: "spell the bytes in hexadecimal" },
  { name: "stream", help: "convert many messages: JSON Lines, and frames of a length and a message" },
  ...SOURCE_FLAGS,
];

/** `place` names the message in an error. */
type Convert = (transcoder: Transcoder, message: Buffer, place: string) => string | Uint8Array;

/** Converts standard input: as one message, or with `--stream` as those that `splitter` finds. */
export async function transcode(call: Call, splitter: Splitter, convert: Convert): Promise<ExitStatus> {
  const transcoder = await transcoderOf(call);
  if (!transcoder) return 1;
  if (!call.flags.has("stream")) {
    call.terminal.print(convert(transcoder, await readStandardInput(), WHOLE_INPUT));
    return 0;
  }

  // One write for each chunk that is read: it waits for a slow reader, and holds nothing back from one that is waiting.
  const pass = (messages: Iterable<Buffer>): boolean => {
    const results: Uint8Array[] = [];
    try {
      for (const message of messages) {
        const result = convert(transcoder, message, splitter.place);
        results.push(typeof result === "string" ? Buffer.from(result) : result);
      }
    } catch (error) {
      call.terminal.print(Buffer.concat(results));
      throw error;
    }
    return call.terminal.print(Buffer.concat(results));
  };
  for await (const chunk of process.stdin) if (!pass(splitter.split(chunk as Buffer))) return 0;
  pass(splitter.end());
  return 0;
}

/** Nothing if the schemas have errors, which are printed. */
async function transcoderOf(call: Call): Promise<Transcoder | undefined> {
  const type = call.flags.last("type") || fail("usage", undefined, { message: "--type must name a struct or union" });
  if (call.operands.includes("-"))
    fail("usage", undefined, { message: "standard input holds the value, so the schema must be a file" });
  const checked = await checkedProject(call);
  return checked && loadTranscoder(checked.project, type, importModules);
}
