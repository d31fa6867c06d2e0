import { createReplacer, type Replacer } from "./replacer";
import type { TargetMap } from "./target-map";

// Each of these ends a line for some compiler.
const LINE_BREAK = /[\n\r\v\f\u0085\u2028\u2029]/;
const HIDDEN = String.raw`(?!\t)[\p{Cc}\p{Bidi_Control}\ufeff\ufffe\uffff]`;
const INDENTED = /^(?: {4}|\t)/;
const MARKDOWN_FENCE = /^( {0,3})(`{3,}(?!.*`)|~{3,})\s*(.*)$/;

/** Turns any text into one kind of comment (`comment` or `doc`) that stays a comment. */
export class CommentStyle {
  readonly #line: [string, string];
  readonly #single: [string, string] | undefined;
  readonly #open: string | undefined;
  readonly #close: string | undefined;
  readonly #fence: [string, string] | undefined;
  readonly #escape: Replacer;

  constructor(map: TargetMap, wanted: "comment" | "doc") {
    const key = map.get(wanted) === undefined ? "comment" : wanted;
    const single = map.get(`${key}.single`);
    const fence = map.get(`${key}.code`);
    this.#line = around(map.get(key)!);
    this.#single = single ? around(single) : undefined;
    this.#fence = fence ? around(fence) : undefined;
    this.#open = map.get(`${key}.open`);
    this.#close = map.get(`${key}.close`);
    const rules = [...map.rules("comment"), ...(key === "doc" ? map.rules("doc") : [])];
    this.#escape = createReplacer(
      rules,
      HIDDEN,
      (character) => `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
    );
  }

  /** Whether each line of some code is blank or such a comment. */
  covers(code: string): boolean {
    const marker = this.#line[0].trim();
    return code
      .split("\n")
      .every((line) => line.trim() === "" || (marker !== "" && line.trimStart().startsWith(marker)));
  }

  /** `paragraph` goes before each paragraph but the first, unless the text has indented lines. */
  format(text: string, paragraph = ""): string {
    const hasLines = LINE_BREAK.test(text);
    const trimmed = (hasLines ? text.replaceAll("\u0085", "\n") : text).trimEnd();
    if (!trimmed) return "";
    if (!(hasLines && LINE_BREAK.test(trimmed)) && !(this.#fence && /^\s|^[`~]{3}/.test(trimmed))) {
      const ends = this.#single ?? (this.#open ? undefined : this.#line);
      if (ends) return ends[0] + this.#escape(trimmed) + ends[1];
    }
    const escaped = trimmed.split(LINE_BREAK).map((line) => this.#escape(line.trimEnd()));
    const marked = paragraph ? markParagraphs(escaped, paragraph) : escaped;
    const lines = this.#fence ? fenceCode(marked, this.#fence) : marked;
    const body = lines.map((line) => (this.#line[0] + line + this.#line[1]).trimEnd());
    return [...(this.#open ? [this.#open] : []), ...body, ...(this.#close ? [this.#close] : [])].join("\n");
  }

  /** A comment without the marks that open and close it, so that it can go on inside another. */
  inside(comment: string): string {
    const [open, close] = [this.#open ?? "", this.#close?.trim() ?? ""];
    const firstLine = `${open}\n${this.#line[0].trimEnd()}`;
    const start = [firstLine, open].find((mark) => comment.startsWith(mark))?.length ?? 0;
    return close && comment.endsWith(close) ? comment.slice(start, -close.length).trimEnd() : comment.slice(start);
  }
}

function markParagraphs(lines: string[], mark: string): string[] {
  if (lines.some((line) => line.startsWith(" "))) return lines;
  return lines.map((line, index) => (line && lines[index - 1] === "" ? mark + line : line));
}

/** Marks indented blocks, and fenced ones that name no language, as plain text, for tools that would compile them. */
function fenceCode(lines: string[], [open, close]: [string, string]): string[] {
  const fenced: string[] = [];
  /** The text's own fence, while one is open. */
  let own: string | undefined;
  let isIndented = false;
  for (const line of lines) {
    const isCode = !own && INDENTED.test(line);
    const [, indent = "", marks, language] = MARKDOWN_FENCE.exec(line) ?? [];
    if (isCode !== isIndented) fenced.push(isCode ? open : close);
    isIndented = isCode;
    if (isCode) {
      // Further in, a fence in the block cannot end it.
      fenced.push(/^\s*```/.test(line) ? line : line.replace(INDENTED, ""));
    } else if (marks && !own) {
      own = marks;
      fenced.push(language ? line : indent + open.replace(/^`+/, marks));
    } else {
      if (own && marks?.startsWith(own) && !language) own = undefined;
      fenced.push(line);
    }
  }
  return isIndented ? [...fenced, close] : fenced;
}

function around(format: string): [string, string] {
  const at = format.indexOf("%T%");
  return at < 0 ? [`${format} `, ""] : [format.slice(0, at), format.slice(at + 3)];
}
