import type { Command } from "../command";
import { framed, Lines } from "../splitters";
import { transcode, TRANSCODING_FLAGS } from "../transcoding";

export const command: Command = {
  name: "encode",
  summary: "turn JSON on standard input into the binary format",
  usage: "encode --type NAME [SOURCE...] [flags]",
  example: "next encode --type Order schema < order.json > order.bin",
  flags: TRANSCODING_FLAGS,
  run: (call) =>
    transcode(call, new Lines(), (transcoder, json, place) => {
      const bytes = transcoder.encode(json, place);
      if (call.flags.has("hex")) return `${spaced(Buffer.from(bytes).toString("hex"))}\n`;
      return call.flags.has("stream") ? framed(bytes) : bytes;
    }),
};

const spaced = (hex: string): string => hex.replace(/..(?!$)/g, "$& ");
