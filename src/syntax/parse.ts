import type { Report, Source } from "../diagnostics";
import { parse as parseItems } from "./next.generated";
import { Recovery } from "./recovery";
import type { FileNode, ItemNode, Lost, PackageNode } from "./tree";

/** Gives a tree for any text. What does not parse is reported, and stands in the tree as `lost`. */
export function parse(source: Source, report: Report): FileNode {
  const recovery = new Recovery(source, report);
  const items: ItemNode[] = [];
  const lost: Lost[] = [];
  let packageNode: PackageNode | null = null;
  for (const entry of parseItems(source.text, { recovery })) {
    if (!("kind" in entry)) lost.push(entry);
    else if (entry.kind !== "package") items.push(entry);
    else {
      const first = packageNode ? source.span(packageNode.start, packageNode.end) : undefined;
      if (first || items.length > 0)
        recovery.report("misplaced-package", source.span(entry.start, entry.end), { first });
      packageNode ??= entry;
    }
  }
  if (items.every((item) => item.start > (lost[0]?.start ?? 0))) packageNode ??= packageIn(lost[0], source.text);
  const end = source.text.length;
  return { kind: "file", package: packageNode, items, lost: lost.concat(recovery.strays), start: 0, end };
}

/** The name in a broken `package` line still tells other files what they import. */
function packageIn(lost: Lost | undefined, text: string): PackageNode | null {
  const [keyword, ...parts] = lost?.names ?? [];
  if (!lost || keyword !== "package" || parts.length === 0) return null;
  const { start, end } = lost;
  const nameStart = text.indexOf(parts[0]!, text.indexOf(keyword, start) + keyword.length);
  return { kind: "package", name: parts.join("."), nameStart, annotations: [], doc: null, comment: null, start, end };
}
