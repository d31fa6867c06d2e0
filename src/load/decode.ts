import { isUtf8 } from "node:buffer";
import { Source, type Place, type Report } from "../diagnostics";

export const FILE_SIZE_LIMIT = 16 * 1024 * 1024;

/** Text with `\n` line ends and no byte-order mark. What is not valid Unicode is reported, and gives nothing. */
export function decodeSource(
  path: string,
  content: string | Uint8Array,
  report: Report,
  at?: Place,
): Source | undefined {
  if (Buffer.byteLength(content) > FILE_SIZE_LIMIT) {
    report("file-too-large", at, { path });
    return undefined;
  }
  const decoded = typeof content === "string" ? checkPairs(content) : decodeBytes(content);
  const source = new Source(path, normalizeText(decoded.text));
  if (!decoded.flaw) return source;
  const offset = normalizeText(decoded.text.slice(0, decoded.flaw.at)).length;
  report("bad-encoding", source.span(offset, offset + 1), decoded.flaw);
  return undefined;
}

interface Decoded {
  text: string;
  flaw?: { at: number; problem: string };
}

export function normalizeText(text: string): string {
  const unmarked = text.startsWith("\ufeff") ? text.slice(1) : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

function decodeBytes(content: Uint8Array): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (bytes.length >= 4 && [0xfffe0000, 0x0000feff].includes(bytes.readUInt32BE())) {
    return { text: "", flaw: { at: 0, problem: "the file is in UTF-32" } };
  }
  const valid = isUtf8(bytes);
  const order = utf16Order(bytes, valid);
  if (order) return decodeUtf16(bytes, order);
  return valid ? { text: bytes.toString("utf8") } : findBadByte(bytes);
}

/** Without a mark, UTF-16 shows by the zero bytes of its ASCII characters. */
function utf16Order(bytes: Buffer, isValidUtf8: boolean): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return undefined;
  const zeros = sample.filter((byte) => byte === 0).length;
  if (isValidUtf8 && zeros * 8 < sample.length && bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  return sample.filter((byte, index) => byte === 0 && index % 2 === 1).length * 2 >= zeros ? "little" : "big";
}

function decodeUtf16(bytes: Buffer, order: "little" | "big"): Decoded {
  const pairs = bytes.subarray(0, bytes.length & ~1);
  const text = (order === "big" ? Buffer.from(pairs).swap16() : pairs).toString("utf16le");
  if (pairs.length === bytes.length) return checkPairs(text);
  return { text, flaw: { at: text.length, problem: "this UTF-16 text stops in the middle of a character" } };
}

function checkPairs(text: string): Decoded {
  const at = text.search(/\p{Surrogate}/u);
  if (at < 0) return { text };
  return { text: text.replace(/\p{Surrogate}/gu, "?"), flaw: { at, problem: "this is half of a UTF-16 character" } };
}

function findBadByte(bytes: Buffer): Decoded {
  const text = bytes.toString("utf8");
  const again = Buffer.from(text);
  let offset = bytes.findIndex((byte, index) => byte !== again[index]);
  if (offset < 0) offset = bytes.length;
  // A broken sequence can begin as the replacement character does.
  while ((again[offset]! & 0xc0) === 0x80) offset--;
  const byte = bytes[offset]!.toString(16).toUpperCase();
  const problem = `the byte 0x${byte} is not UTF-8; the file seems to be in a legacy code page`;
  return { text: text.replaceAll("\ufffd", "?"), flaw: { at: bytes.toString("utf8", 0, offset).length, problem } };
}
