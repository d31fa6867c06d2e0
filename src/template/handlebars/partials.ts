import type { Inlines, OwnLine, Partial, Statement } from "../tree";
import type { Expressions } from "./expressions";

export type PartialNode = hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement;

export function isInline(node: hbs.AST.Statement): node is hbs.AST.BlockStatement {
  return node.type === "DecoratorBlock" && (node as hbs.AST.DecoratorBlock).path.original === "inline";
}

/** The inline partials in a partial's block are meant for the partial, so they are lifted around the call. */
export function lowerPartial(
  node: PartialNode,
  inner: Statement[] | undefined,
  line: OwnLine | undefined,
  expressions: Expressions,
): Statement {
  const [context, extra] = node.params;
  if (extra) expressions.refuse(extra, "a partial takes one context", 'name the other values: {{> row field sep=","}}');
  const isNamed = node.name.type !== "SubExpression";
  const name = String((node.name as hbs.AST.PathExpression).original);
  if (isNamed) expressions.renders.add(name);
  const hash = expressions.hash({ ...node, path: node.name });
  if (hash.length > 0) expressions.passes.add(">");

  const inlines = inner?.[0]?.kind === "inlines" ? (inner[0] as Inlines) : undefined;
  const partial: Partial = {
    kind: "partial",
    name: isNamed ? { kind: "literal", value: name } : expressions.lower(node.name),
    context: context && expressions.lower(context),
    hash,
    body: inlines?.body ?? inner,
    line,
    at: expressions.offsetOf(node.name),
  };
  return inlines ? { ...inlines, body: [partial] } : partial;
}
