import { fail, type Source } from "../../diagnostics";
import type { Call, Expression } from "../tree";

export interface CallNode extends hbs.AST.Node {
  path: hbs.AST.Expression;
  params: hbs.AST.Expression[];
  hash?: hbs.AST.Hash | undefined;
}

/** Lowers what stands inside tags. */
export class Expressions {
  readonly passes = new Set<string>();
  readonly renders = new Set<string>();
  /** The block parameters in scope. */
  readonly variables: string[] = [];

  constructor(readonly source: Source) {}

  offsetOf({ loc }: hbs.AST.Node): number {
    return this.source.lineStart(loc.start.line) + loc.start.column;
  }

  refuse(node: hbs.AST.Node, reason: string, advice: string): never {
    return fail("template-syntax", this.source.span(this.offsetOf(node)), { reason, advice });
  }

  /** A tag's content, which is a call only if it has arguments. */
  content(node: CallNode): Expression {
    return node.params.length > 0 || node.hash ? this.call(node) : this.lower(node.path);
  }

  call(node: CallNode): Call {
    const name = String((node.path as hbs.AST.PathExpression).original);
    const args = node.params.map((param) => this.lower(param));
    const hash = this.hash(node);
    for (const [key] of hash) this.passes.add(key);
    if (name === "render" && args[0]?.kind === "literal") this.renders.add(String(args[0].value));
    return { kind: "call", name, args, hash, at: this.offsetOf(node.path) };
  }

  hash(node: CallNode): [string, Expression][] {
    return node.hash?.pairs.map(({ key, value }) => [key, this.lower(value)]) ?? [];
  }

  lower(node: hbs.AST.Expression): Expression {
    if (node.type === "SubExpression") return this.call(node as hbs.AST.SubExpression);
    if (node.type === "PathExpression") return this.#path(node as hbs.AST.PathExpression);
    const value = (node as hbs.AST.StringLiteral | hbs.AST.NumberLiteral | hbs.AST.BooleanLiteral).value ?? null;
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      const digits = /^-?\d+(?![\d.])/.exec(this.source.text.slice(this.offsetOf(node)))?.[0];
      if (digits) return { kind: "bigint", digits };
    }
    return { kind: "literal", value };
  }

  #path(node: hbs.AST.PathExpression): Expression {
    const at = this.offsetOf(node);
    const [head = "", ...rest] = node.parts;
    if (node.data) return { kind: "data", name: head, depth: node.depth, parts: rest, at };
    const isScoped = /^(?:\.|this\b)/.test(node.original);
    if (!isScoped && this.variables.includes(head)) return { kind: "variable", name: head, parts: rest, at };
    return { kind: "context", depth: node.depth, parts: node.parts, bare: !isScoped && rest.length === 0, at };
  }
}
