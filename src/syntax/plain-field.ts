import { commentOf, docOf } from "./comments";
import { RESERVED_WORDS, startsWord, wordEnd } from "./scan";
import type { FieldNode, NamedTypeNode } from "./tree";

const [SPACE, SEMICOLON, LESS, GREATER] = [32, 59, 60, 62];

export const NONE: readonly never[] = Object.freeze([]);

/**
 * Most lines of a large schema are just `T name;` or `T<U> name;`. Reading those without the grammar's rules is much
 * faster. Anything else gives nothing, and is left to the grammar, which must give the same node for these.
 */
export function scanPlainField(text: string, previousEnd: number, start: number): FieldNode | undefined {
  const type = scanType(text, start, true);
  if (!type || text.charCodeAt(type.end) !== SPACE) return undefined;
  const nameStart = type.end + 1;
  const nameEnd = wordEnd(text, nameStart);
  if (!startsWord(text, nameStart) || text.charCodeAt(nameEnd) !== SEMICOLON) return undefined;
  const end = nameEnd + 1;
  return {
    kind: "field",
    name: sharedWord(text, nameStart, nameEnd),
    nameStart,
    type,
    number: null,
    annotations: NONE,
    doc: docOf(text, previousEnd, start, NONE),
    comment: commentOf(text, end),
    start,
    end,
  };
}

function scanType(text: string, start: number, mayHaveArgument: boolean): NamedTypeNode | undefined {
  if (!startsWord(text, start)) return undefined;
  const end = wordEnd(text, start);
  const path = sharedWord(text, start, end);
  if (RESERVED_WORDS.has(path) || path === "array") return undefined;
  if (!mayHaveArgument || text.charCodeAt(end) !== LESS) return { kind: "type", path, args: NONE, start, end };
  const argument = scanType(text, end + 1, false);
  if (!argument || text.charCodeAt(argument.end) !== GREATER) return undefined;
  return { kind: "type", path, args: [argument], start, end: argument.end + 1 };
}

/** A longer slice points into its text, and so is cheap already and would keep that text alive. */
const LONGEST_COPIED_SLICE = 12;
const recentWords = new Array<string>(1024).fill("");

/** Names recur, and one string for all their uses keeps the tree small. */
function sharedWord(text: string, start: number, end: number): string {
  if (end - start > LONGEST_COPIED_SLICE) return text.slice(start, end);
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & 1023;
  const recent = recentWords[hash]!;
  let same = recent.length === end - start;
  for (let at = start; same && at < end; at++) same = recent.charCodeAt(at - start) === text.charCodeAt(at);
  return same ? recent : (recentWords[hash] = text.slice(start, end));
}
