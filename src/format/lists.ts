import { countLineBreaks, gapEnd, spaceEnd, type Range } from "../syntax";
import type { Writer } from "./writer";

/** A list that was written on one line, and could be broken if that line is too long. */
export interface FlatList {
  start: number;
  line: number;
  width: number;
}

export interface Layout {
  out: Writer;
  /** The offsets of the lists that are too wide for one line. */
  tooWide: ReadonlySet<number>;
  flatLists: FlatList[];
}

interface ListStyle {
  /** Whether a long line may be broken here. */
  breakable: boolean;
  /** Whether items that the source has on one line stay so, as the rows of a table. */
  keepsRows?: boolean;
}

/** Comma-separated items in brackets: on one line, or each on its own with a comma after the last. */
export function printList<Item extends Range>(
  layout: Layout,
  brackets: "()" | "[]" | "{}" | "<>",
  items: readonly Item[],
  style: ListStyle,
  printItem: (item: Item) => void,
): void {
  const { out } = layout;
  const start = out.next;
  out.token(brackets[0]!);
  const line = out.lines.length;
  const isOpened = items.length > 0 && out.atLineBreak;
  const isBroken = isOpened || layout.tooWide.has(start) || hasLineComment(out.text, start + 1, items);
  if (isBroken) out.indent();
  items.forEach((item, index) => {
    if (index > 0) out.token(",");
    const sharesRow = index > 0 && isOpened && style.keepsRows && !out.atLineBreak;
    out.space(isBroken && !sharesRow ? (index === 0 ? "first" : "line") : index === 0 ? "none" : "space");
    printItem(item);
  });
  if (isBroken && items.length > 0) out.ensure(",");
  else out.drop(",", out.atComment || hasComment(out.text, out.next + 1));
  const end = out.next;
  out.space(isBroken ? "close" : "none").token(brackets[1]!);
  if (!isBroken && style.breakable && items.length > 1) layout.flatLists.push({ start, line, width: end - start });
}

function hasComment(text: string, at: number): boolean {
  return gapEnd(text, at) > spaceEnd(text, at);
}

/** Whether a gap between the items holds both a comment and a line break. */
function hasLineComment(text: string, start: number, items: readonly Range[]): boolean {
  return [start, ...items.map((item) => item.end)].some((at) => {
    const next = gapEnd(text, at);
    const rest = text[next] === "," ? next + 1 : next;
    return (hasComment(text, at) || hasComment(text, rest)) && countLineBreaks(text, at, gapEnd(text, rest)) > 0;
  });
}
