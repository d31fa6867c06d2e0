import { UnicodePattern } from "../diagnostics";
import type { RenderBlock } from "./engine";
import { blockNameOf, type BlockDefinition } from "./layers";

/** One run of a block. */
export interface Call {
  block: BlockDefinition;
  text: string;
  calls: Call[];
}

/** A line of the output that is not blank. */
interface Line {
  number: number;
  /** Without white space, which the blocks around it may have changed. */
  key: string;
  isComment: boolean;
  /** Whether a comment above it would land inside another, or cut a line that goes on. */
  isSealed: boolean;
  /** The calls that wrote it, from the entry in. */
  writers: Call[];
}

export interface Commenting {
  comment(text: string): string;
  /** How comments start. */
  starts: string[];
  /** The first and last lines of a comment of several lines. */
  fences: [open: string, close: string][];
  /** No mark goes above or into the lines that have this. */
  head: string;
}

const HEAD_LINES = 5;

/** Such a line is plainly of the block that opened it. */
const ONLY_CLOSES = new UnicodePattern(String.raw`^[)\]}]|^[^\p{L}\p{N}]*$`);

/** In Latin-1, since one character beyond it makes V8 keep the whole file in two bytes for each. */
const PLACEHOLDER_EDGE = "\xa4\xa6\xa4";

/** What stands for text that is filled in later, such as the imports. */
export function placeholderFor(what: string): string {
  return PLACEHOLDER_EDGE + what + PLACEHOLDER_EDGE;
}

function keyOf(line: string): string {
  return line.includes(PLACEHOLDER_EDGE) ? "" : line.replace(/\s+/g, "");
}

/**
 * `--explain`. Blocks test and rework each other's results, so marks cannot go into those. Instead it notes what each
 * block gave, finds that again in the finished file, and only adds lines.
 */
export class Explainer {
  #calls: Call[] = [];

  constructor(readonly lang: string) {}

  readonly trace = (block: BlockDefinition, run: RenderBlock): RenderBlock => {
    return (context, data) => {
      const [siblings, call] = [this.#calls, { block, text: "", calls: [] }];
      this.#calls = call.calls;
      try {
        return (call.text = run(context, data));
      } finally {
        siblings.push(call);
        this.#calls = siblings;
      }
    };
  };

  forget(): void {
    this.#calls = [];
  }

  /** For each line, the calls that wrote it, from the entry in. A blank line has none. */
  callsOf(content: string, style: Commenting): Call[][] {
    const texts = content.split("\n");
    const calls = texts.map((): Call[] => []);
    for (const { number, writers } of this.#attributed(texts, style)) calls[number] = writers;
    return calls;
  }

  /** The first call since `forget` is the entry's; later ones were filled into its text. */
  #attributed(texts: string[], style: Commenting): Line[] {
    const lines = linesOf(texts, style);
    const [entry, ...fillers] = this.#calls;
    attribute(fillers, lines);
    attribute(
      entry!.calls,
      lines.filter(({ writers }) => writers.length === 0),
    );
    for (const { writers } of lines) writers.unshift(entry!);
    return lines;
  }

  mark(content: string, style: Commenting): string {
    const texts = content.split("\n");
    const lines = this.#attributed(texts, style);
    const first = Math.max(endOfHead(texts, style.head), lines[0]?.number ?? 0) + 1;
    let marked: BlockDefinition[] = [];
    for (const { number, key, isSealed, writers } of lines) {
      const path = writers.map(({ block }) => block);
      const parting = path.findIndex((block, depth) => block.definition !== marked[depth]?.definition);
      const isSame = parting < 0 && (path.length === marked.length || ONLY_CLOSES.for(key).test(key));
      if (isSame || isSealed || number < first) continue;
      const mark = style.comment(this.#label(path.slice(parting)));
      texts[number] = `${/^[ \t]*/.exec(texts[number]!)![0]}${mark}\n${texts[number]}`;
      marked = path;
    }
    return texts.join("\n");
  }

  /** The blocks that start here. The last of them, and each of the user's, comes with its place. */
  #label(blocks: BlockDefinition[]): string {
    const parts = blocks.flatMap(({ file, definition }, index) => {
      const name = blockNameOf(definition.name, file.builtin ?? this.lang) || "entry";
      if (file.builtin && index < blocks.length - 1) return name.startsWith("list:") ? [] : name;
      return `${name} (${file.source.path}:${file.source.lineAt(definition.at)})`;
    });
    return `next: ${parts.filter((part, index) => part !== parts[index - 1]).join(" > ")}`;
  }
}

/** The number of the head's last line, or -1. Each of its lines has a comment marker of its own. */
function endOfHead(texts: string[], head: string): number {
  const lines = head.trim().split("\n");
  const start = texts.slice(0, HEAD_LINES).findIndex((text) => lines[0] !== "" && text.includes(lines[0]!.trim()));
  return start < 0 ? -1 : start + lines.length - 1;
}

function linesOf(texts: string[], { starts, fences }: Commenting): Line[] {
  let close: string | undefined;
  return texts.flatMap((text, number) => {
    const line = text.trim();
    const isInside = close !== undefined;
    const fence = isInside ? undefined : fences.find(([open]) => line.startsWith(open));
    close ??= fence?.[1];
    if (close && line.slice(fence?.[0].length ?? 0).includes(close)) close = undefined;
    const isComment = isInside || fence !== undefined || starts.some((start) => line.startsWith(start));
    const isSealed = isInside || texts[number - 1]?.endsWith("\\") === true;
    return line === "" ? [] : { number, key: keyOf(line), isComment, isSealed, writers: [] };
  });
}

/** Gives each call the lines that are its text. One that has no whole lines, or only comments, leaves them to its caller. */
function attribute(calls: Call[], lines: Line[]): void {
  const free = new Map<string, Set<number>>();
  lines.forEach(({ key }, index) => free.set(key, (free.get(key) ?? new Set<number>()).add(index)));

  function find(keys: string[]): number | undefined {
    for (const start of free.get(keys[0] ?? "") ?? [])
      if (keys.every((key, offset) => free.get(key)?.has(start + offset))) return start;
    return undefined;
  }

  function place(call: Call): void {
    const { text, calls: inner } = call;
    const keys = text.split("\n").map(keyOf).filter(Boolean);
    const start = find(keys);
    if (start === undefined) return inner.forEach(place);
    const own = lines.slice(start, start + keys.length);
    if (own.every(({ isComment }) => isComment)) return;
    own.forEach((line, offset) => {
      free.get(line.key)!.delete(start + offset);
      line.writers.push(call);
    });
    attribute(inner, own);
  }
  calls.forEach(place);
}
