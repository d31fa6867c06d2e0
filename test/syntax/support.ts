import { Diagnostics, Source } from "../../src/diagnostics";
import { parse } from "../../src/syntax";

/** A struct of plain fields has them behind a getter, where a comparison would not look. */
const withFields = (node) =>
  node.items ? { ...node, items: node.items.map(withFields) } : node.fields ? { ...node, fields: node.fields } : node;

export function parsed(text: string) {
  const diagnostics = new Diagnostics();
  const tree = withFields(parse(new Source("a.next", text), diagnostics.report));
  const errors = diagnostics.list.map(({ span, ...rest }) => ({ ...rest, line: span.line, column: span.column }));
  return { tree, errors };
}

export function treeOf(text: string) {
  const { tree, errors } = parsed(text);
  expect(errors).toEqual([]);
  return tree;
}

export const itemOf = (text: string) => treeOf(text).items[0];

/** A tree without its offsets. */
export const shapeOf = (node: unknown) =>
  JSON.parse(
    JSON.stringify(node, (key, value) => (/^(start|end|nameStart|operatorStart)$/.test(key) ? undefined : value)),
  );

export const membersOf = (node) => node.fields ?? node.members ?? node.variants ?? node.methods ?? node.items ?? [];

/** A type or value with its grouping made plain. */
export function show(node): string {
  switch (node.kind) {
    case "binary":
      return `(${show(node.first)}${node.rest.map((step) => ` ${step.operator} ${show(step.operand)}`).join("")})`;
    case "unary":
      return `(${node.operator}${show(node.operand)})`;
    case "paren":
      return show(node.inner);
    case "number":
      return node.unit ? `${node.text}[${node.unit}]` : node.text;
    case "call":
      return `${node.name}(${node.args.map(show).join(", ")})`;
    case "list":
      return `[${node.items.map(show).join(", ")}]`;
    case "map":
      return `{${node.entries.map(({ key, value }) => `${show(key)}: ${show(value)}`).join(", ")}}`;
    case "type":
      return node.args.length > 0 ? `${node.path}<${node.args.map(show).join(", ")}>` : node.path;
    case "array":
      return `array<${show(node.element)}, ${show(node.length)}>`;
    case "path":
      return node.path;
    case "iota":
      return "iota";
    default:
      return JSON.stringify(node.value);
  }
}
