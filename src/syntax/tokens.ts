import { commentEnd, gapEnd, lineEnd, spaceEnd, wordAt, wordEnd } from "./scan";
import type { NameNode, Range } from "./tree";

/** The end of the quoted text that starts at `start`, or -1 if it is never closed. */
export function quotedEnd(text: string, start: number): number {
  const quote = text[start];
  if (quote === "`") return text.indexOf("`", start + 1) + 1 || -1;
  const closers = quote === "“" || quote === "„" ? '”“"' : quote === "‘" ? "’'" : quote!;
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (closers.includes(text[at]!)) return at + 1;
    if (text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
  return -1;
}

const QUOTES = "\"'`“”„‘";

/** A rough token, for text that may not parse: a word, quoted text, a `#` line, or else one character. */
export function tokenEnd(text: string, start: number): number {
  if (start >= text.length) return start;
  const first = text[start]!;
  if (QUOTES.includes(first)) {
    const end = quotedEnd(text, start);
    return end < 0 ? lineEnd(text, start) : end;
  }
  if (first === "#") return lineEnd(text, start);
  // A comment is a token only if it is never closed.
  if (text.startsWith("/*", start)) return text.length;
  return Math.max(wordEnd(text, start), start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
}

export interface Token extends Range {
  readonly kind: "word" | "quoted" | "comment" | "symbol";
}

/** Cuts any text into rough tokens. A number is one or more words and symbols, and `<<` is two symbols. */
export function* tokenize(text: string): Generator<Token> {
  for (let start = spaceEnd(text, 0); start < text.length;) {
    const end = commentEnd(text, start) > start ? commentEnd(text, start) : tokenEnd(text, start);
    yield { kind: kindAt(text, start), start, end };
    start = spaceEnd(text, end);
  }
}

function kindAt(text: string, start: number): Token["kind"] {
  if (text.startsWith("//", start) || text.startsWith("/*", start)) return "comment";
  if (QUOTES.includes(text[start]!)) return "quoted";
  return wordEnd(text, start) > start ? "word" : "symbol";
}

/** Where each name of a path stands, given the offset of its first. */
export function pathParts(text: string, path: string, start: number): NameNode[] {
  let at = start;
  return path.split(".").map((_, index) => {
    if (index > 0) at = gapEnd(text, gapEnd(text, at) + 1);
    const name = wordAt(text, at);
    return { name, start: at, end: (at += name.length) };
  });
}
