import type { Source, Span } from "../diagnostics";
import type { ItemNode, NamedNode, FileNode } from "../syntax";
import type { Subject } from "./types";

/** Something as a schema spells it. The model has lost that, and has no `@inline` alias at all. */
export interface Written {
  subject: Subject;
  pos: Span;
  node?: NamedNode;
}

/** All that a file declares and imports, by the offset of its name. */
export function writtenIn(source: Source, tree: FileNode): Map<number, Written> {
  const found = new Map<number, Written>();

  function add(subject: Subject, nodes: readonly NamedNode[]): void {
    for (const node of nodes) {
      found.set(node.nameStart, { subject, node, pos: source.span(node.nameStart, node.nameStart + node.name.length) });
    }
  }

  function visit(item: ItemNode): void {
    if (item.kind === "call") return;
    if (item.kind === "import" || item.kind === "use") {
      found.set(item.start, { subject: "import", pos: source.span(item.start, item.end) });
      return;
    }
    add(item.kind === "mod" ? "package" : item.kind, [item]);
    if (item.kind === "mod") item.items.forEach(visit);
    if (item.kind === "enum") add("enum.member", item.members);
    if (item.kind === "struct") add("struct.field", item.fields);
    if (item.kind === "union") add("union.variant", item.variants);
    if (item.kind !== "interface") return;
    add("interface.method", item.methods);
    for (const method of item.methods) add("interface.method.parameter", method.params);
  }

  if (tree.package) add("package", [tree.package]);
  tree.items.forEach(visit);
  return found;
}
