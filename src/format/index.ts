import type { Report, Source } from "../diagnostics";
import { parse } from "../syntax";
import { printItems } from "./declarations";
import type { FlatList, Layout } from "./lists";
import { Writer } from "./writer";

const LINE_WIDTH = 100;

/** The source in the one style. A source with syntax errors has them reported, and gives nothing. */
export function formatSource(source: Source, report: Report): string | undefined {
  let isValid = true;
  const tree = parse(source, (code, at, details) => {
    isValid = false;
    report(code, at, details);
  });
  if (!isValid) return undefined;

  // Each pass breaks one more list on every line that is too long.
  const tooWide = new Set<number>();
  for (;;) {
    const layout: Layout = { out: new Writer(source.text), tooWide, flatLists: [] };
    printItems(layout, tree.package ? [tree.package, ...tree.items] : tree.items);
    const text = layout.out.finish();
    const toBreak = widestOnEachLine(layout.flatLists.filter(({ line }) => layout.out.codeWidths[line]! > LINE_WIDTH));
    if (toBreak.length === 0) return text;
    for (const { start } of toBreak) tooWide.add(start);
  }
}

function widestOnEachLine(lists: readonly FlatList[]): FlatList[] {
  const widest = new Map<number, FlatList>();
  for (const list of lists) if (list.width > (widest.get(list.line)?.width ?? 0)) widest.set(list.line, list);
  return [...widest.values()];
}
