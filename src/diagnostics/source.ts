/** A text that diagnostics can point into. Lines end in `\n`; they are only found when someone asks. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    /** The path as it is shown to the user. */
    readonly path: string,
    readonly text: string,
  ) {}

  span(start: number, end: number = start): Span {
    return new Span(this, start, end);
  }

  /** The line, from 1, that holds an offset. */
  lineAt(offset: number): number {
    const starts = this.#starts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  lineStart(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\n$/, "");
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }
}

/** A stretch of a source, in UTF-16 offsets. It prints as `path:line:column`. */
export class Span {
  constructor(
    readonly source: Source,
    readonly start: number,
    readonly end: number,
  ) {}

  get path(): string {
    return this.source.path;
  }

  get line(): number {
    return this.source.lineAt(this.start);
  }

  /** From 1, in characters. */
  get column(): number {
    return [...this.source.text.slice(this.source.lineStart(this.line), this.start)].length + 1;
  }

  toString(): string {
    return `${this.path}:${this.line}:${this.column}`;
  }
}
