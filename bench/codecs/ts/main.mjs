// Answers the requests that ../languages.mjs describes.
import { createInterface } from "node:readline";
import protobuf from "protobufjs";
import * as opened from "./gen/opened.ts";
import * as plain from "./gen/plain.ts";

// Both take and give 64-bit integers as plain numbers.
protobuf.util.Long = null;
protobuf.configure();
const Peer = protobuf.loadSync("frames.proto").lookupType("Frame").setup();

const CODECS = {
  plain: { encode: plain.encodeFrame, decode: plain.decodeFrame },
  open: { encode: opened.encodeFrame, decode: opened.decodeFrame },
  protobuf: { encode: (frame) => Peer.encode(frame).finish(), decode: (bytes) => Peer.decode(bytes) },
};

/** Results go here so that the engine cannot skip making them. */
const kept = [];

createInterface(process.stdin).on("line", (line) => {
  const [codec, passes, ...messages] = line.split(" ");
  const { encode, decode } = CODECS[codec];
  const frames = messages.map((hex) => decode(Buffer.from(hex, "hex")));
  const start = process.cpuUsage();
  let written = 0;
  for (let left = Number(passes); left > 0; left--) {
    for (const frame of frames) {
      const bytes = encode(frame);
      kept[0] = decode(bytes);
      written += bytes.length;
    }
  }
  const { user, system } = process.cpuUsage(start);
  console.log(`${1000 * (user + system)} ${written}`);
});
