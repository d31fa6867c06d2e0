import { fail } from "../../diagnostics";
import type { Command } from "../command";
import { Frames, Lines } from "../splitters";
import { transcode, TRANSCODING_FLAGS } from "../transcoding";

export const command: Command = {
  name: "decode",
  summary: "turn the binary format on standard input into JSON",
  usage: "decode --type NAME [SOURCE...] [flags]",
  example: "next decode --type Order schema < order.bin",
  flags: TRANSCODING_FLAGS,
  run(call) {
    const isHex = call.flags.has("hex");
    return transcode(call, isHex ? new Lines() : new Frames(), (transcoder, input, place) => {
      return `${transcoder.decode(isHex ? fromHex(input, place) : input, place)}\n`;
    });
  },
};

function fromHex(input: Buffer, place: string): Buffer {
  const digits = input.toString().replace(/\s/g, "");
  if (digits.length % 2 === 1 || /[^\da-f]/i.test(digits)) fail("bad-hex", undefined, { place });
  return Buffer.from(digits, "hex");
}
