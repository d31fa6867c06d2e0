import { fail, type Source } from "../diagnostics";

/** How deep blocks and parentheses may nest, in either syntax. The parsers and the compiler recurse once for each. */
export const DEEPEST_NESTING = 256;

const TAG = /\{\{[-~\s]*(?:!--.*?--~?\}\}|!.*?\}\}|\/\*.*?\*\/|((?:"(?:\\.|[^"\\])*"|[^{}"])*))/gs;
const STRINGS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`/gs;

export interface BlockTags {
  opens: RegExp;
  closes: RegExp;
}

export function tooDeep(source: Source, at: number): never {
  return fail("template-too-deep", source.span(at, Math.min(at + 2, source.text.length)), { limit: DEEPEST_NESTING });
}

/** Reads the tags alone, since a parser would take long to find out. */
export function checkNesting(source: Source, { opens, closes }: BlockTags): void {
  let blocks = 0;
  for (const { index, 1: inside = "" } of source.text.matchAll(TAG)) {
    if (source.text[index - 1] === "\\") continue;
    if (opens.test(inside)) blocks++;
    else if (closes.test(inside)) blocks--;
    let parentheses = 0;
    for (const mark of inside.includes("(") ? inside.replace(STRINGS, "") : "") {
      parentheses += mark === "(" ? 1 : mark === ")" ? -1 : 0;
      if (parentheses > DEEPEST_NESTING) tooDeep(source, index);
    }
    if (blocks > DEEPEST_NESTING) tooDeep(source, index);
  }
}

/** A very long path, pipeline or chain of `else` nests too, where no tag shows it. */
export function withinStack<T>(source: Source, at: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) tooDeep(source, at);
    throw error;
  }
}
