import type { DeclNode, FieldNode, ItemNode, MemberNode, ModNode, NamedNode, NameNode, PackageNode } from "../syntax";
import type { TagNode, TypeNode, ValueNode } from "../syntax";
import { printList, type Layout } from "./lists";
import { printAnnotation, printPath, printValue } from "./values";
import type { Spacing } from "./writer";

type TopLevel = ItemNode | PackageNode;

export function printItems(layout: Layout, items: readonly TopLevel[]): void {
  items.forEach((item, index) => {
    const previous = items[index - 1];
    layout.out.space(!previous ? "first" : standApart(previous, item) ? "blank" : "line");
    printItem(layout, item);
  });
}

function standApart(first: TopLevel, second: TopLevel): boolean {
  const binds = (item: TopLevel): boolean => item.kind === "import" || item.kind === "use";
  const isBlock = (item: TopLevel): boolean =>
    item.kind === "struct"
      ? item.shape === "named"
      : ["package", "enum", "union", "interface", "mod"].includes(item.kind);
  return isBlock(first) || isBlock(second) || binds(first) !== binds(second);
}

function printItem(layout: Layout, item: TopLevel): void {
  const { out } = layout;
  if ("annotations" in item) {
    printAnnotations(layout, item, "first");
    return printDeclaration(layout, item);
  }
  if (item.kind === "call") printValue(layout, item);
  else {
    out.token(item.kind).space();
    printValue(layout, item.target);
    if (item.kind === "use" && item.names) {
      out.token(".");
      printNames(layout, "{}", item.names);
    }
    if (item.as) out.space().token("as").space().token(item.as.name);
  }
  out.ensure(";");
}

function printDeclaration(layout: Layout, node: DeclNode | ModNode | PackageNode): void {
  const { out } = layout;
  out.token(node.kind === "alias" ? "type" : node.kind).space();
  if (node.kind === "const") printLeadingType(layout, node.type);
  printPath(out, node.name);
  switch (node.kind) {
    case "const":
    case "alias":
      printAssignment(layout, node.kind === "const" ? node.value : node.type);
      break;
    case "mod":
      return printBlock(layout, node.items.length, () => printItems(layout, node.items));
    case "enum":
      if (node.type) {
        out.space().token(":").space();
        printValue(layout, node.type);
      }
      return printMembers(layout, node.members);
    case "union":
      if (node.typeParams.length > 0) printNames(layout, "<>", node.typeParams);
      return printMembers(layout, node.variants);
    case "interface":
      return printMembers(layout, node.methods);
    case "struct":
      if (node.typeParams.length > 0) printNames(layout, "<>", node.typeParams);
      if (node.shape === "named") return printMembers(layout, node.fields);
      if (node.shape === "tuple") {
        printList(layout, "()", node.fields, { breakable: true }, (field) => printTupleField(layout, field));
      }
  }
  out.ensure(";");
}

function printBlock({ out }: Layout, count: number, printInside: () => void): void {
  out.space().token("{");
  if (count > 0 || out.atComment) {
    out.indent();
    printInside();
    out.space("close");
  }
  out.token("}").drop(";");
}

function printMembers(layout: Layout, members: readonly MemberNode[]): void {
  printBlock(layout, members.length, () =>
    members.forEach((member, index) => {
      layout.out.space(index === 0 ? "first" : "line");
      printMember(layout, member);
      layout.out.ensure(";");
    }),
  );
}

function printMember(layout: Layout, node: MemberNode): void {
  const { out } = layout;
  printAnnotations(layout, node, node.kind === "parameter" ? "space" : "kept");
  if ("type" in node) printLeadingType(layout, node.type);
  out.token(node.name);
  if ("number" in node) printTag(layout, node.number);
  if (node.kind === "member" && node.value) printAssignment(layout, node.value);
  if (node.kind !== "method") return;
  printList(layout, "()", node.params, { breakable: true }, (parameter) => printMember(layout, parameter));
  if (node.result) {
    out.space();
    printValue(layout, node.result);
  }
}

function printTupleField(layout: Layout, field: FieldNode): void {
  printAnnotations(layout, field, "space");
  printValue(layout, field.type);
  printTag(layout, field.number);
}

function printAnnotations(layout: Layout, node: NamedNode, after: Spacing): void {
  for (const annotation of node.annotations) {
    printAnnotation(layout, annotation);
    // A blank line after a comment detaches it, and so must stay.
    layout.out.space(after === "first" && layout.out.atComment ? "line" : after);
  }
}

function printLeadingType(layout: Layout, type: TypeNode | null): void {
  if (!type) return;
  printValue(layout, type);
  layout.out.space();
}

function printAssignment(layout: Layout, value: ValueNode | TypeNode): void {
  layout.out.space().token("=").space();
  printValue(layout, value);
}

function printTag({ out }: Layout, tag: TagNode | null): void {
  if (tag) out.space().token("@").token(tag.digits);
}

function printNames(layout: Layout, brackets: "{}" | "<>", names: readonly NameNode[]): void {
  const style = { breakable: brackets === "{}" };
  printList(layout, brackets, names, style, ({ name }) => layout.out.token(name));
}
