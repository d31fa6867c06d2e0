// Each function looks at a text from an offset. They are the parser's inner loops, so on ASCII they allocate nothing.

const [TAB, NEWLINE, RETURN, SPACE, STAR, SLASH] = [9, 10, 13, 32, 42, 47];

/** Words that cannot name a declaration. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  "package import const enum struct interface true false iota".split(" "),
);

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

function isSpace(code: number): boolean {
  if (code <= SPACE) return code === SPACE || (code >= TAB && code <= RETURN);
  return code >= 0xa0 && (code === 0xa0 || code === 0x2007 || code === 0x202f || code === 0xfeff);
}

/** The end of what a sticky pattern matches at `at`; `at` itself if it does not. */
export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export function startsWord(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const code = text.charCodeAt(at);
  return isAsciiLetter(code) || (code > 127 && matchEnd(/\p{L}/uy, text, at) > at);
}

/** The end of a run of letters, digits and `_`. */
export function wordEnd(text: string, at: number): number {
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isAsciiLetter(code) || isDigit(code)) at++;
    else {
      const end = code > 127 ? matchEnd(/[\p{L}\p{Nd}]/uy, text, at) : at;
      if (end === at) break;
      at = end;
    }
  }
  return at;
}

export function wordAt(text: string, at: number): string {
  return text.slice(at, wordEnd(text, at));
}

export function isName(text: string): boolean {
  return startsWord(text, 0) && wordEnd(text, 0) === text.length;
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

export function spaceEnd(text: string, at: number): number {
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** `at` itself if no comment starts there, or if it is never closed. */
export function commentEnd(text: string, at: number): number {
  if (at + 1 >= text.length || text.charCodeAt(at) !== SLASH) return at;
  const second = text.charCodeAt(at + 1);
  if (second === SLASH) return lineEnd(text, at);
  const close = second === STAR ? text.indexOf("*/", at + 2) : -1;
  return close < 0 ? at : close + 2;
}

/** Past spaces and comments: the start of the next token. */
export function gapEnd(text: string, at: number): number {
  for (;;) {
    const start = spaceEnd(text, at);
    at = commentEnd(text, start);
    if (at === start) return at;
  }
}

export function countLineBreaks(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === NEWLINE) count++;
  return count;
}
