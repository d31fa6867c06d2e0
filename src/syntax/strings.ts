import { excerpt, isFault, type Fault } from "./fault";
import { lineEnd, matchEnd } from "./scan";
import { quotedEnd } from "./tokens";
import type { CharNode, StringNode } from "./tree";

const SIMPLE_ESCAPES = new Map([..."abfnrtv\\\"'"].map((key, index) => [key, "\x07\b\f\n\r\t\v\\\"'"[index]!]));
const BYTE_ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-3][0-7]{2})/y;
const UNICODE_ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** A string, raw string or character literal. */
export function scanQuoted(text: string, start: number): StringNode | CharNode | Fault {
  const quote = text[start]!;
  const end = quotedEnd(text, start);
  if (end < 0) {
    const stop = lineEnd(text, start);
    return { at: start, report: (report, source) => report("unclosed-string", source.span(start, stop), { quote }) };
  }
  const inside = text.slice(start + 1, end - 1);
  if (quote === "'" && inside.length === 4 && matchEnd(BYTE_ESCAPE, inside, 0) > 0) {
    return { kind: "char", value: byteAt(inside, 0), start, end };
  }
  const decoded = quote === "`" ? { value: inside } : unescape(inside, start + 1);
  if (isFault(decoded)) return { ...decoded, at: start };
  if (quote !== "'") return { kind: "string", value: decoded.value, start, end };
  if (/^.$/su.test(decoded.value)) return { kind: "char", value: decoded.value.codePointAt(0)!, start, end };
  const details = { replacement: inside.includes('"') ? undefined : `"${inside}"` };
  return { at: start, report: (report, source) => report("bad-character-literal", source.span(start, end), details) };
}

function byteAt(text: string, at: number): number {
  return text[at + 1] === "x" ? parseInt(text.slice(at + 2, at + 4), 16) : parseInt(text.slice(at + 1, at + 4), 8);
}

function unescape(text: string, offset: number): { value: string } | Fault {
  let value = "";
  let done = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", done)) {
    const { end, decoded, bytes } = readEscape(text, at);
    if (decoded === undefined) {
      const report: Fault["report"] = (report, source) => {
        const span = source.span(offset + at, offset + end);
        if (bytes) report("bad-string-bytes", span, {});
        else report("bad-escape", span, { escape: excerpt(text.slice(at, end)) });
      };
      return { at: offset + at, report };
    }
    value += text.slice(done, at) + decoded;
    done = end;
  }
  return { value: value + text.slice(done) };
}

/** One escape, or a run of byte escapes, which only make characters together. */
function readEscape(text: string, at: number): { end: number; decoded: string | undefined; bytes?: true } {
  const bytes: number[] = [];
  let end = at;
  for (; matchEnd(BYTE_ESCAPE, text, end) > end; end += 4) bytes.push(byteAt(text, end));
  if (bytes.length > 0) {
    try {
      return { end, decoded: UTF8.decode(Uint8Array.from(bytes)) };
    } catch {
      return { end, decoded: undefined, bytes: true };
    }
  }
  end = matchEnd(UNICODE_ESCAPE, text, at);
  if (end === at) return { end: matchEnd(/\\./suy, text, at), decoded: SIMPLE_ESCAPES.get(text[at + 1]!) };
  const point = parseInt(text.slice(at + 2, end), 16);
  const isCharacter = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
  return { end, decoded: isCharacter ? String.fromCodePoint(point) : undefined };
}
