import type { Command } from "../command";
import { readStandardInput } from "../terminal";
import { transcoderOf, TRANSCODING_FLAGS } from "../transcoding";

export const command: Command = {
  name: "encode",
  summary: "turn JSON on standard input into the binary format",
  usage: "encode --type NAME [SOURCE...] [flags]",
  example: "next encode --type Order schema < order.json > order.bin",
  flags: TRANSCODING_FLAGS,
  async run(call) {
    const transcoder = await transcoderOf(call);
    if (!transcoder) return 1;
    const bytes = transcoder.encode(await readStandardInput());
    call.terminal.print(call.flags.has("hex") ? `${spaced(Buffer.from(bytes).toString("hex"))}\n` : bytes);
    return 0;
  },
};

const spaced = (hex: string): string => hex.replace(/..(?!$)/g, "$& ");
