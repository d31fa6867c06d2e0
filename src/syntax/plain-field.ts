// Most lines of a large schema are just `T name;` or `T<U> name;`. Reading those without the grammar's rules is much
// faster. Anything else is left to the grammar, which must give the same nodes for these.
import { commentOf, docOf } from "./comments";
import { gapEnd, matchEnd, RESERVED_WORDS, wordEnd } from "./scan";
import type { AnnotationNode, FieldNode, Lost, NamedTypeNode, NameNode, StructNode } from "./tree";

export const NONE: readonly never[] = Object.freeze([]);

const LESS = 60;
const WORD = String.raw`[A-Za-z_]\w*`;
const TYPE = String.raw`(?!(?:${[...RESERVED_WORDS].join("|")}|array)\b)${WORD}`;
const FIELD = new RegExp(`${TYPE}(?:<${TYPE}>)? ${WORD};`, "y");
const AFTER_GAP = new RegExp(String.raw`[ \t\n]*(?:\/\/[^\n]*\n[ \t\n]*){0,50}${FIELD.source}`, "y");

export function scanPlainField(text: string, previousEnd: number, start: number): FieldNode | undefined {
  return matchEnd(FIELD, text, start) > start ? readField(text, previousEnd, start) : undefined;
}

/** Where the plain fields that follow a token end, if they are all that stands before the closing brace. */
export function plainBodyEnd(text: string, previousEnd: number): number | undefined {
  let end = previousEnd;
  for (let next = matchEnd(AFTER_GAP, text, end); next > end; next = matchEnd(AFTER_GAP, text, end)) end = next;
  return end > previousEnd && text[gapEnd(text, end)] === "}" ? end : undefined;
}

/**
 * A struct of plain fields, which are read anew whenever they are asked for. Kept, they would be most of the trees,
 * and take more memory and time than the second reading does.
 */
export class PlainStructNode implements StructNode {
  readonly kind = "struct";
  readonly shape = "named";
  readonly lost: readonly Lost[] = NONE;
  // The grammar fills these in, as for any declaration.
  readonly annotations: readonly AnnotationNode[] = NONE;
  readonly doc: string | null = null;
  readonly comment: string | null = null;
  readonly start = 0;
  readonly end = 0;
  readonly #text: string;
  readonly #bodyStart: number;
  readonly #bodyEnd: number;

  constructor(
    readonly name: string,
    readonly nameStart: number,
    readonly typeParams: readonly NameNode[],
    text: string,
    body: { start: number; end: number },
  ) {
    this.#text = text;
    this.#bodyStart = body.start;
    this.#bodyEnd = body.end;
  }

  get fields(): readonly FieldNode[] {
    const fields: FieldNode[] = [];
    for (let end = this.#bodyStart; end < this.#bodyEnd; end = fields.at(-1)!.end)
      fields.push(readField(this.#text, end, gapEnd(this.#text, end)));
    return fields;
  }
}

function readField(text: string, previousEnd: number, start: number): FieldNode {
  const type = readType(text, start);
  const nameStart = type.end + 1;
  const end = text.indexOf(";", nameStart) + 1;
  return {
    kind: "field",
    name: sharedWord(text, nameStart, end - 1),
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

function readType(text: string, start: number): NamedTypeNode {
  const end = wordEnd(text, start);
  const path = text.slice(start, end);
  if (text.charCodeAt(end) !== LESS) return { kind: "type", path, args: NONE, start, end };
  const argument = readType(text, end + 1);
  return { kind: "type", path, args: [argument], start, end: argument.end + 1 };
}

/** A longer slice points into its text, and so is cheap already and would keep that text alive. */
const LONGEST_COPIED_SLICE = 12;
const recentWords = new Array<string>(1024).fill("");

/** Names recur, and one string for all their uses keeps the model small. */
function sharedWord(text: string, start: number, end: number): string {
  if (end - start > LONGEST_COPIED_SLICE) return text.slice(start, end);
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & 1023;
  const recent = recentWords[hash]!;
  return recent.length === end - start && text.startsWith(recent, start)
    ? recent
    : (recentWords[hash] = text.slice(start, end));
}
