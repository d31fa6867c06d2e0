import type { OwnLine, Text } from "../tree";
import { restoreTextBraces } from "./braces";

type Node = hbs.AST.Statement;

/** One tag or, as an `inline`, a whole block on one line. A `frame` tag opens, divides or closes a block. */
interface Tag {
  role: "frame" | "inline" | "inner";
  node: Node;
  strip: hbs.AST.StripFlags | undefined;
}

interface Run {
  original: string;
  /** How much is cut from each end. */
  head: number;
  tail: number;
  node: Node;
}

/** The text of a template once the lines that hold only a tag have been taken out of it. */
export class Whitespace {
  readonly texts = new Map<Node, Text>();
  readonly lines = new Map<Node, OwnLine>();
  readonly #runs: (Run | undefined)[] = [undefined];
  /** Tag `n` stands between runs `n` and `n + 1`. */
  readonly #tags: Tag[] = [];
  readonly #lastTagOf = new Map<Node, number>();

  constructor(program: hbs.AST.Program) {
    this.#collect(program);
    this.#tags.forEach((tag, index) => this.#cutAround(tag, index));
    this.#runs.forEach((run, index) => {
      if (!run) return;
      const text = restoreTextBraces(run.original.slice(run.head, Math.max(run.head, run.original.length - run.tail)));
      this.texts.set(run.node, {
        kind: "text",
        text,
        startsLine: run.head === 0 ? index === 0 : run.original[run.head - 1] === "\n",
      });
    });
  }

  #collect(program: hbs.AST.Program | undefined): void {
    for (const node of program?.body ?? []) {
      if (node.type === "ContentStatement") {
        const run = (this.#runs[this.#runs.length - 1] ??= { original: "", head: 0, tail: 0, node });
        run.original += (node as hbs.AST.ContentStatement).value;
      } else if ("program" in node) {
        this.#collectBlock(node as hbs.AST.BlockStatement);
      } else {
        this.#addTag(
          node.type === "CommentStatement" ? "frame" : "inline",
          node,
          (node as hbs.AST.MustacheStatement).strip,
        );
      }
    }
  }

  #collectBlock(block: hbs.AST.BlockStatement): void {
    const role = block.loc.start.line === block.loc.end.line ? "inner" : "frame";
    this.#addTag(role === "inner" ? "inline" : role, block, block.openStrip);
    for (let link: hbs.AST.BlockStatement | undefined = block; link;) {
      const { program, inverse, inverseStrip }: hbs.AST.BlockStatement = link;
      link = (inverse as { chained?: boolean } | undefined)?.chained
        ? (inverse.body[0] as hbs.AST.BlockStatement)
        : undefined;
      this.#collect(program);
      if (program && inverse) this.#addTag(role, block, link ? link.openStrip : inverseStrip);
      if (!link) this.#collect(inverse);
    }
    this.#addTag(role, block, block.closeStrip);
  }

  #addTag(role: Tag["role"], node: Node, strip: Tag["strip"]): void {
    this.#lastTagOf.set(node, this.#tags.length);
    this.#tags.push({ role, node, strip });
    this.#runs.push(undefined);
  }

  #cutAround({ role, node, strip }: Tag, index: number): void {
    const [before, next] = [this.#runs[index], this.#runs[index + 1]];
    if (strip?.open && before) before.tail = before.original.length - before.original.trimEnd().length;
    if (strip?.close && next) next.head = next.original.length - next.original.trimStart().length;
    if (role === "inner") return;

    const last = role === "inline" ? this.#lastTagOf.get(node)! : index;
    const after = this.#runs[last + 1];
    const textBefore = before?.original ?? "";
    const indent = textBefore.slice(textBefore.lastIndexOf("\n") + 1);
    const ending = (last === this.#tags.length - 1 ? /^[ \t]*(?:\n|$)/ : /^[ \t]*\n/).exec(after?.original ?? "")?.[0];
    if (ending === undefined || /[^ \t]/.test(indent) || (index > 0 && !textBefore.includes("\n"))) return;
    if (role === "inline") {
      const isBlank = (run: Run | undefined): boolean => !run?.original.trim();
      const joinsBefore = strip?.open || (this.#tags[index - 1]?.strip?.close && isBlank(before));
      const joinsAfter = this.#tags[last]!.strip?.close || (this.#tags[last + 1]?.strip?.open && isBlank(after));
      if (joinsBefore || joinsAfter) return;
      this.lines.set(node, { indent, newline: ending.endsWith("\n") });
    }
    if (before) before.tail = Math.max(before.tail, indent.length);
    if (after) after.head = Math.max(after.head, ending.length);
  }
}
