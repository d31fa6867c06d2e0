import { commentEnd, countLineBreaks, spaceEnd } from "./scan";
import type { AnnotationNode } from "./tree";

/** The doc of what starts at `start`. The token before it ends at `previousEnd`, which is 0 if there is none. */
export function docOf(
  text: string,
  previousEnd: number,
  start: number,
  annotations: readonly AnnotationNode[],
): string | null {
  let doc = docFrom(text, previousEnd === 0 ? 0 : ownCommentsStart(text, previousEnd, start));
  for (let index = 0; index < annotations.length; index++) doc = join(doc, docFrom(text, annotations[index]!.end));
  return doc;
}

/** Comments on the line of the token before belong to that line, unless they lead into more code, as in `(/** a *\/ int a)`. */
function ownCommentsStart(text: string, previousEnd: number, start: number): number {
  const end = trailingCommentsEnd(text, previousEnd);
  if (end === previousEnd || ";}".includes(text[previousEnd - 1]!)) return end;
  return countLineBreaks(text, end, start) > 0 ? end : previousEnd;
}

/** The comments from `at` to the next token, after the last blank line. */
function docFrom(text: string, at: number): string | null {
  let doc: string | null = null;
  for (;;) {
    const start = spaceEnd(text, at);
    if (doc !== null && countLineBreaks(text, at, start) > 1) doc = null;
    at = commentEnd(text, start);
    if (at === start) return withoutBlankEnds(doc);
    doc = join(doc, commentText(text, start, at));
  }
}

/** The end of the comments that follow `at` without a line break before them. */
export function trailingCommentsEnd(text: string, at: number): number {
  for (;;) {
    const start = inlineSpaceEnd(text, at);
    const end = commentEnd(text, start);
    if (end === start) return at;
    at = end;
  }
}

function inlineSpaceEnd(text: string, at: number): number {
  if (at >= text.length || text.charCodeAt(at) === 10) return at;
  const end = spaceEnd(text, at);
  while (at < end && text.charCodeAt(at) !== 10) at++;
  return at;
}

/** The trailing comment of what ends at `end`. */
export function commentOf(text: string, end: number): string | null {
  const last = trailingCommentsEnd(text, end);
  let comment: string | null = null;
  while (end < last) {
    const start = spaceEnd(text, end);
    end = commentEnd(text, start);
    comment = join(comment, commentText(text, start, end));
  }
  return withoutBlankEnds(comment);
}

/** The trailing comment of a parameter or tuple field, which may also follow its comma. */
export function listedCommentOf(text: string, end: number, next: number): string | null {
  const before = commentOf(text, end);
  if (text[next] !== ",") return before;
  const after = inlineSpaceEnd(text, trailingCommentsEnd(text, next + 1));
  return text[after] === "\n" || text[after] === ")" ? join(before, commentOf(text, next + 1)) : before;
}

function join(first: string | null, second: string | null): string | null {
  return first === null || second === null ? (first ?? second) : `${first}\n${second}`;
}

function withoutBlankEnds(text: string | null): string | null {
  if (!text) return null;
  let start = 0;
  while (text[start] === "\n") start++;
  return text.slice(start).trimEnd() || null;
}

function commentText(text: string, start: number, end: number): string {
  if (text[start + 1] === "*") return blockText(text.slice(start + 2, end - 2));
  start += text[start + 2] === "/" ? 3 : 2;
  if (text[start] === " " || text[start] === "\u00a0") start++;
  return text.slice(start, end).trimEnd();
}

/** Whether each line of a block comment but the first starts with `*`, so that its indentation means nothing. */
export function isStarred(laterLines: readonly string[]): boolean {
  return laterLines.every((line) => /^\s*(\*|$)/.test(line));
}

function blockText(inside: string): string {
  let end = inside.length;
  while (inside[end - 1] === "*") end--;
  const [first = "", ...later] = inside.slice(0, end).replace(/^\*+/, "").split("\n");
  const indent = later.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const starred = isStarred(later);
  const lines = later.map((line) => (starred ? line.replace(/^\s*\* ?/, "") : line.slice(indent)).trimEnd());
  return withoutBlankEnds([first.trim(), ...lines].join("\n")) ?? "";
}
