import { commentEnd, countLineBreaks, gapEnd, isStarred, spaceEnd, trailingCommentsEnd, type Range } from "../syntax";

const INDENT = "    ";

/** What goes before a token if no comment is there. */
export type Spacing =
  | "none"
  | "space"
  /** A space, or a line break if the source has one, with the rest of the line indented as a continuation. */
  | "wrap"
  /** A space, or a line break if the source has one. */
  | "kept"
  /** The first line in a block. */
  | "first"
  /** A new line, after a blank one if the source has any. */
  | "line"
  | "blank"
  /** The line that ends a block, one level further out. */
  | "close";

interface Comment extends Range {
  breaksBefore: number;
}

/**
 * Copies the source token by token, and sets the space between them. Every gap passes through here, so no comment is
 * lost; each stays between the same tokens and keeps the line breaks that decide what it documents.
 */
export class Writer {
  readonly lines: string[] = [];
  /** For each line, the column at which its last token ends. */
  readonly codeWidths: number[] = [];
  #line = "";
  #codeWidth = 0;
  #depth = 0;
  /** The end of the last token in the source. */
  #at = 0;
  #spacing: Spacing = "none";
  #lastToken = "";

  constructor(readonly text: string) {}

  /** The start of the next token in the source. */
  get next(): number {
    return gapEnd(this.text, this.#at);
  }

  /** Sets the spacing before the next token. */
  space(spacing: Spacing = "space"): this {
    this.#spacing = spacing;
    return this;
  }

  /** Writes the next token, which is this text. */
  token(token: string): this {
    const start = this.next;
    if (!this.text.startsWith(token, start)) throw new Error(`the formatter expected \`${token}\` at offset ${start}`);
    this.#writeGap(start);
    this.#at = start + token.length;
    return this.insert(token);
  }

  /** Writes a token that the source lacks, right after the last one. */
  insert(token: string): this {
    this.#write(token);
    this.#codeWidth = this.#line.length;
    this.#lastToken = token;
    return this;
  }

  /** Writes a token, whether or not the source has it. */
  ensure(token: string): this {
    return this.text[this.next] === token ? this.token(token) : this.insert(token);
  }

  /** Leaves out an optional token, unless a comment beside it would then change its meaning. */
  drop(token: string, keep = this.atComment): void {
    if (this.text[this.next] !== token) return;
    if (keep) this.token(token);
    else this.#at = this.next + 1;
  }

  /** Whether the next token is the first on its line in the source. */
  get atLineBreak(): boolean {
    return countLineBreaks(this.text, this.#at, this.next) > 0;
  }

  get atComment(): boolean {
    return this.next !== spaceEnd(this.text, this.#at);
  }

  /** Starts a block; a token with the spacing `close` ends it. */
  indent(): void {
    this.#depth++;
  }

  finish(): string {
    this.#spacing = "close";
    this.#writeGap(this.text.length);
    return this.lines.map((line) => `${line}\n`).join("");
  }

  #writeGap(end: number): void {
    let spacing = this.#spacing;
    this.#spacing = "none";
    const startsLine = spacing === "first" || spacing === "line" || spacing === "blank";
    const depth = this.#depth + (startsLine || spacing === "kept" || spacing === "close" ? 0 : 1);
    const comments = this.#commentsUpTo(end);
    const breaksAfter = countLineBreaks(this.text, comments.at(-1)?.end ?? this.#at, end);
    const trailingEnd = trailingCommentsEnd(this.text, this.#at);
    // In `{ /* doc */ int a; }` the comment must stay with the field.
    const leadsIn =
      startsLine && breaksAfter === 0 && trailingEnd === comments.at(-1)?.end && "{([,".includes(this.#lastToken);

    const breakLine = (breaks: number, to: number): void => {
      this.#break(spacing === "blank" || (breaks > 1 && spacing !== "first"), to);
      if (startsLine) spacing = "kept";
    };
    comments.forEach((comment, index) => {
      if (comment.breaksBefore > 0 || (leadsIn && index === 0)) breakLine(comment.breaksBefore, depth);
      else if (this.#line !== "") this.#write(" ");
      this.#writeComment(comment, depth);
    });

    if (spacing === "close") this.#break(false, (this.#depth = Math.max(0, this.#depth - 1)));
    else if (startsLine && spacing !== "kept") breakLine(breaksAfter, depth);
    else if (breaksAfter > 0 && comments.length > 0) breakLine(breaksAfter, depth);
    else if (breaksAfter > 0 && (spacing === "kept" || spacing === "wrap")) breakLine(1, depth);
    else if (comments.length > 0 ? !",;)]".includes(this.text[end]!) : spacing !== "none") this.#write(" ");
  }

  #commentsUpTo(end: number): Comment[] {
    const comments: Comment[] = [];
    for (let at = this.#at, start = spaceEnd(this.text, at); start < end; start = spaceEnd(this.text, at)) {
      const breaksBefore = at === 0 ? 1 : countLineBreaks(this.text, at, start);
      comments.push({ start, end: (at = commentEnd(this.text, start)), breaksBefore });
    }
    return comments;
  }

  #writeComment({ start, end }: Comment, depth: number): void {
    const [first, ...later] = this.text
      .slice(start, end)
      .split("\n")
      .map((line) => line.trimEnd());
    const align = (line: string): string => line && `${INDENT.repeat(depth)} ${line.trimStart()}`;
    this.#write([first, ...(isStarred(later) ? later.map(align) : later)].join("\n"));
  }

  #write(text: string): void {
    const [first, ...later] = text.includes("\n") ? text.split("\n") : [text];
    this.#line += first;
    for (const line of later) this.#endLine(line);
  }

  #break(blank: boolean, depth: number): void {
    // Nothing goes before the first line.
    if (this.#line === "" && this.lines.length === 0) return;
    if (blank) this.#endLine("");
    this.#endLine(INDENT.repeat(depth));
  }

  #endLine(nextLine: string): void {
    this.lines.push(this.#line);
    this.codeWidths.push(this.#codeWidth);
    [this.#line, this.#codeWidth] = [nextLine, 0];
  }
}
