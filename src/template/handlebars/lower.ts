import type { Source } from "../../diagnostics";
import { checkNesting } from "../nesting";
import type { Expression, ParsedDefinition, Statement, Template } from "../tree";
import { Expressions, type CallNode } from "./expressions";
import { isInline, lowerPartial, type PartialNode } from "./partials";
import { splitParagraphs } from "./paragraphs";
import { parseHandlebars } from "./parse";
import { Whitespace } from "./whitespace";

type Block = hbs.AST.BlockStatement;

const INLINE_EXAMPLE = '{{#*inline "row"}}';
const SWITCH_SUBJECT = "switch subject";

export function readHandlebars(source: Source): Template<ParsedDefinition> {
  checkNesting(source, { opens: /^(#|\^\s*[^\s~])/, closes: /^\// });
  const program = parseHandlebars(source);
  return new Lowering(source, new Whitespace(program)).template(program);
}

class Lowering {
  readonly #expressions: Expressions;
  readonly #definitions: ParsedDefinition[] = [];
  readonly #loads: Template["loads"] = [];

  constructor(
    source: Source,
    readonly whitespace: Whitespace,
  ) {
    this.#expressions = new Expressions(source);
  }

  template(program: hbs.AST.Program): Template<ParsedDefinition> {
    const body = program.body.flatMap((node) =>
      nameOf(node) === "define" || isInline(node) ? this.#define(node as Block) : this.#placed(node),
    );
    while (isBlank(body[0])) body.shift();
    if (body[0]?.kind === "text") body[0].text = body[0].text.replace(/^\n+/, "");
    while (isBlank(body.at(-1)) && (isBlank(body.at(-2)) || body.at(-2)?.kind === "line")) body.pop();
    return {
      definitions: this.#definitions,
      body: body.length > 0 ? { name: "", body, trimsLastBreak: false, at: 0 } : null,
      loads: this.#loads,
      passes: [...this.#expressions.passes],
      renders: [...this.#expressions.renders],
    };
  }

  #define(block: Block): [] {
    const name = this.#literalArgument(block, isInline(block) ? INLINE_EXAMPLE : '{{#define "struct.field"}}');
    const { text } = this.#expressions.source;
    const lastLine = text.slice(this.#expressions.source.lineStart(block.loc.end.line));
    const trimsLastBreak = /^\s*\{\{~?\/define/.test(lastLine);
    const option = (wanted: string): string | undefined =>
      (block.hash?.pairs.find(({ key }) => key === wanted)?.value as hbs.AST.StringLiteral | undefined)?.value;
    this.#definitions.push({
      name,
      doc: option("doc"),
      when: option("when"),
      body: this.#body(block.program),
      trimsLastBreak,
      ...(isInline(block) && { isInline: true }),
      at: this.#expressions.offsetOf(block.params[0]!),
    });
    return [];
  }

  #literalArgument(node: CallNode, example: string): string {
    const [argument] = node.params;
    if (argument?.type === "StringLiteral" && node.params.length === 1)
      return (argument as hbs.AST.StringLiteral).value;
    return this.#expressions.refuse(node, `\`${nameOf(node)}\` takes one name in quotes`, `write ${example}`);
  }

  #body(program: hbs.AST.Program | undefined, names: string[] = program?.blockParams ?? []): Statement[] {
    const { variables } = this.#expressions;
    variables.push(...names);
    const nodes = program?.body ?? [];
    const body = nodes.flatMap((node) => (isInline(node) ? [] : this.#placed(node)));
    const partials = nodes.filter(isInline).map((node) => {
      const name = this.#literalArgument(node, INLINE_EXAMPLE);
      this.#expressions.passes.add(`>${name}`);
      return { name, body: this.#body(node.program) };
    });
    variables.length -= names.length;
    return partials.length > 0 ? [{ kind: "inlines", partials, body }] : body;
  }

  #placed(node: hbs.AST.Statement): Statement[] {
    const statement = this.#statement(node);
    return statement ? [this.#onItsLine(node, statement)] : [];
  }

  #onItsLine(node: hbs.AST.Statement, body: Statement): Statement {
    const line = this.whitespace.lines.get(node);
    return line && node.type !== "PartialStatement" ? { kind: "line", ...line, body } : body;
  }

  #statement(node: hbs.AST.Statement): Statement | undefined {
    switch (node.type) {
      case "CommentStatement":
        return undefined;
      case "ContentStatement": {
        const text = this.whitespace.texts.get(node);
        return text?.text ? text : undefined;
      }
      case "MustacheStatement": {
        const tag = node as hbs.AST.MustacheStatement;
        if (nameOf(tag) !== "load" || tag.params.length === 0)
          return { kind: "print", value: this.#expressions.content(tag) };
        this.#loads.push({
          path: this.#literalArgument(tag, '{{load "common.tpl"}}'),
          at: this.#expressions.offsetOf(tag),
        });
        return undefined;
      }
      case "BlockStatement":
        return this.#block(node as Block);
      case "PartialStatement":
        return lowerPartial(node as PartialNode, undefined, this.whitespace.lines.get(node), this.#expressions);
      case "PartialBlockStatement":
        return lowerPartial(node as PartialNode, this.#body((node as Block).program), undefined, this.#expressions);
      default:
        return this.#expressions.refuse(node, "the only decorator is `inline`", `write ${INLINE_EXAMPLE}…{{/inline}}`);
    }
  }

  #block(block: Block): Statement {
    const name = nameOf(block);
    const names = block.program?.blockParams ?? [];
    if (name === "let") return this.#let(block, names);
    if (name === "switch") return this.#switch(block);
    if (name === "define")
      this.#expressions.refuse(block, "a definition cannot stand inside a block", "move it to the top of the file");
    if (name === "case")
      this.#expressions.refuse(block, "`case` stands outside a `switch`", "put it directly in {{#switch value}}");

    const [body, otherwise] = [this.#body(block.program), this.#body(block.inverse)];
    switch (name) {
      case "if":
      case "unless": {
        const includesZero = this.#expressions.hash(block).find(([key]) => key === "includeZero")?.[1];
        const halves = name === "if" ? { body, otherwise } : { body: otherwise, otherwise: body };
        return { kind: "if", test: this.#subject(block), includesZero, ...halves };
      }
      case "with":
        return { kind: "with", value: this.#subject(block), names, body, otherwise };
      case "each": {
        const { separator, gap, ...unknown } = Object.fromEntries(this.#expressions.hash(block));
        for (const key in unknown)
          this.#expressions.refuse(block, `\`each\` has no option \`${key}\``, "it takes separator= and gap=");
        return {
          kind: "each",
          items: this.#subject(block),
          names,
          separator,
          gap,
          body,
          otherwise,
          at: this.#expressions.offsetOf(block),
        };
      }
      case "paragraphs":
        return splitParagraphs(body);
      default: {
        const value = block.params.length === 0 ? this.#sectionValue(block) : undefined;
        if (value && !(value.kind === "context" && value.bare))
          return { kind: "section", value, names, body, otherwise };
        this.#expressions.passes.add(`#${name}`);
        const asSection = value && { ...value, bare: false };
        return { kind: "helperBlock", call: this.#expressions.call(block), asSection, names, body, otherwise };
      }
    }
  }

  /** A name in quotes opens a section too. */
  #sectionValue({ path }: Block): Expression {
    const value = this.#expressions.lower(path);
    if (value.kind !== "literal") return value;
    return {
      kind: "context",
      depth: 0,
      parts: [String(value.value)],
      bare: true,
      at: this.#expressions.offsetOf(path),
    };
  }

  #subject(block: Block): Expression {
    if (block.params.length === 1) return this.#expressions.lower(block.params[0]!);
    const name = nameOf(block);
    return this.#expressions.refuse(
      block,
      `\`${name}\` takes one value`,
      `put a helper's call in parentheses: {{#${name} (helper a b)}}`,
    );
  }

  #let(block: Block, names: string[]): Statement {
    if (names.length !== block.params.length) {
      this.#expressions.refuse(
        block,
        "`let` needs a name for each value",
        "write {{#let name=value}} or {{#let value as |name|}}",
      );
    }
    const at = this.#expressions.offsetOf(block);
    const { variables } = this.#expressions;
    const pairs = [...names.map((key, index) => ({ key, value: block.params[index]! })), ...(block.hash?.pairs ?? [])];
    const declarations = pairs.map(({ key, value }): Statement => {
      const lowered = this.#expressions.lower(value);
      variables.push(key);
      return { kind: "declare", name: key, value: lowered, at };
    });
    const body = this.#body(block.program, []);
    variables.length -= pairs.length;
    return { kind: "scope", body: [...declarations, ...body] };
  }

  #switch(block: Block): Statement {
    const at = this.#expressions.offsetOf(block);
    const subject: Expression = { kind: "variable", name: SWITCH_SUBJECT, parts: [], at };
    const isCase = (node: hbs.AST.Statement): node is Block => {
      if (nameOf(node) === "case" && (node as Block).params.length > 0) return true;
      if (node.type === "CommentStatement" || (node as hbs.AST.ContentStatement).value?.trim() === "") return false;
      return this.#expressions.refuse(
        node,
        "only cases can stand in a `switch`",
        'write {{#case "a" "b"}}…{{/case}}, and {{else}} for the rest',
      );
    };
    const chain = block.program.body.filter(isCase).reduceRight((otherwise: Statement[], node): Statement[] => {
      const args = [subject, ...node.params.map((param) => this.#expressions.lower(param))];
      const body = this.#onItsLine(node, { kind: "scope", body: this.#body(node.program) });
      return [{ kind: "if", test: { kind: "call", name: "eq", args, hash: [], at }, body: [body], otherwise }];
    }, this.#body(block.inverse));
    return {
      kind: "scope",
      body: [{ kind: "declare", name: SWITCH_SUBJECT, value: this.#subject(block), at }, ...chain],
    };
  }
}

function nameOf(node: hbs.AST.Node): string | undefined {
  return ((node as CallNode).path as hbs.AST.PathExpression | undefined)?.original;
}

function isBlank(statement: Statement | undefined): boolean {
  return statement?.kind === "text" && statement.text.trim() === "";
}
