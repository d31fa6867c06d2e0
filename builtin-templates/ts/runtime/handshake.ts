// next:omit
import { describe, failure } from "./common.js";
import { decode, readString, takeCopy } from "./reader.js";
import { encode, putByte, writeString } from "./writer.js";
// next:end

export function encodeHandshake(hash: Uint8Array, version: string): Uint8Array<ArrayBuffer> {
  return encode(version, "handshake", (w, text, at) => {
    for (const byte of hash) putByte(w, byte);
    writeString(w, text, at);
  });
}

export function checkHandshake(hash: Uint8Array, bytes: Uint8Array): string {
  return decode(bytes, "handshake", (r, at) => {
    const theirs = takeCopy(r, at, hash.length);
    const version = readString(r, at);
    if (theirs.every((byte, index) => byte === hash[index])) return version;
    throw failure(r, at, "mismatch", `the peer (version ${describe(version)}) was built from a different schema`);
  });
}
