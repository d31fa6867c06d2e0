import type { AnnotationNode, ArgumentNode, Range, TypeNode, ValueNode } from "../syntax";
import { printList, type Layout } from "./lists";
import type { Writer } from "./writer";

export function printPath(out: Writer, path: string): void {
  path.split(".").forEach((name, index) => (index > 0 ? out.token(".") : out).token(name));
}

/** Only the lists of a `whole` value are broken to fit a line; those in an expression are left to the author. */
export function printValue(layout: Layout, node: ValueNode | TypeNode, whole = true): void {
  const { out } = layout;
  const printOperand = (operand: ValueNode | TypeNode): void => printValue(layout, operand, false);
  const table = { breakable: whole, keepsRows: true };
  switch (node.kind) {
    case "path":
      return printPath(out, node.path);
    case "type":
      printPath(out, node.path);
      return node.args.length > 0 ? printList(layout, "<>", node.args, { breakable: false }, printOperand) : undefined;
    case "array":
      out.token("array").token("<");
      printOperand(node.element);
      out.token(",").space();
      printOperand(node.length);
      return void out.token(">");
    case "list":
      return printList(layout, "[]", node.items, table, (item) => printValue(layout, item, whole));
    case "map": {
      const entries = node.entries.map((entry) => ({ ...entry, start: entry.key.start, end: entry.value.end }));
      return printList(layout, "{}", entries, table, ({ key, value }) => {
        printOperand(key);
        out.token(":").space();
        printValue(layout, value, whole);
      });
    }
    case "call":
      out.token(node.name);
      return printList(layout, "()", node.args, { breakable: whole, keepsRows: true }, printOperand);
    case "paren":
      out.token("(");
      printOperand(node.inner);
      return void out.token(")");
    case "unary":
      out.token(node.operator);
      return printOperand(node.operand);
    case "binary":
      printOperand(node.first);
      for (const { operator, operand } of node.rest) {
        out.space("wrap").token(operator).space("wrap");
        printOperand(operand);
      }
      return;
    default:
      return printAsSpelt(out, node);
  }
}

export function printAsSpelt(out: Writer, { start, end }: Range): void {
  out.token(out.text.slice(start, end));
}

export function printAnnotation(layout: Layout, { name, args, end }: AnnotationNode): void {
  const { out } = layout;
  out.token("@").token(name);
  if (out.next < end) printList(layout, "()", args, { breakable: true }, (argument) => printArgument(layout, argument));
}

function printArgument(layout: Layout, { name, value }: ArgumentNode): void {
  if (name !== null) layout.out.token(name);
  if (name !== null && value) layout.out.token("=");
  if (value) printValue(layout, value);
}
