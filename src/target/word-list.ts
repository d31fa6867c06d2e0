import { fail, type Span } from "../diagnostics";

/** The pattern that a map writes in slashes; nothing for any other text. */
export function parsePattern(text: string, pos: Span | undefined): RegExp | undefined {
  if (text.length < 3 || !text.startsWith("/") || !text.endsWith("/")) return undefined;
  try {
    return new RegExp(text.slice(1, -1), "u");
  } catch (error) {
    return fail("bad-pattern", pos, { reason: (error as Error).message });
  }
}

export function splitWords(text: string | undefined): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** Words and `/patterns/`, with spaces between them. */
export class WordList {
  readonly #words: Set<string>;
  readonly #patterns: RegExp[];

  constructor(
    text: string,
    readonly ignoresCase: boolean,
  ) {
    this.#words = new Set(splitWords(ignoresCase ? text.toLowerCase() : text));
    this.#patterns = (text.match(/(?<!\S)\/\S+/g) ?? []).flatMap((word) => parsePattern(word, undefined) ?? []);
  }

  has(word: string): boolean {
    return (
      this.#words.has(this.ignoresCase ? word.toLowerCase() : word) ||
      this.#patterns.some((pattern) => pattern.test(word))
    );
  }
}
