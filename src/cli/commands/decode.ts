import { fail } from "../../diagnostics";
import type { Command } from "../command";
import { readStandardInput } from "../terminal";
import { transcoderOf, TRANSCODING_FLAGS } from "../transcoding";

export const command: Command = {
  name: "decode",
  summary: "turn the binary format on standard input into JSON",
  usage: "decode --type NAME [SOURCE...] [flags]",
  example: "next decode --type Order schema < order.bin",
  flags: TRANSCODING_FLAGS,
  async run(call) {
    const transcoder = await transcoderOf(call);
    if (!transcoder) return 1;
    const input = await readStandardInput();
    call.terminal.print(`${transcoder.decode(call.flags.has("hex") ? fromHex(input) : input)}\n`);
    return 0;
  },
};

function fromHex(input: Buffer): Buffer {
  const digits = input.toString().replace(/\s/g, "");
  if (digits.length % 2 === 1 || /[^\da-f]/i.test(digits)) fail("bad-hex", undefined, {});
  return Buffer.from(digits, "hex");
}
