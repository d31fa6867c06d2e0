import type { Source } from "../../diagnostics";
import { checkNesting } from "../nesting";
import type { Expression, ParsedDefinition, Statement, Template } from "../tree";
import { call, constant, stringOf } from "./literals";
import { parseNpl, type Node } from "./nest";
import { DOT, Pipelines } from "./pipelines";
import { refuse, type Pipeline } from "./syntax";

type Branching = Extract<Node, { kind: "if" | "with" | "range" }>;

const INDEX = "range index";

export function readNpl(source: Source): Template<ParsedDefinition> {
  checkNesting(source, { opens: /^(if|with|range|define|block)\b/, closes: /^end\b/ });
  return new Lowering(source).template(parseNpl(source));
}

class Lowering {
  readonly #pipelines: Pipelines;
  #definitions: ParsedDefinition[] = [];
  readonly #loads: Template["loads"] = [];
  #isInRange = false;

  constructor(readonly source: Source) {
    this.#pipelines = new Pipelines(source);
  }

  template(nodes: Node[]): Template<ParsedDefinition> {
    const outside = nodes.filter((node) => {
      if (node.kind === "define") this.#define(stringOf(this.source, node.name), node.body, node.name.at);
      return node.kind !== "define";
    });
    const body = this.#definition("", outside, 0);
    return {
      syntax: "npl",
      definitions: this.#definitions,
      body: isBlank(body) ? null : body,
      loads: this.#loads,
      passes: [],
      renders: [...this.#pipelines.renders],
    };
  }

  /** As in Go, a blank definition gives way to another of its name. */
  #define(name: string, nodes: Node[], at: number): void {
    if (name === "") refuse(this.source, at, "a definition needs a name", 'write {{define "struct.field"}}');
    const definition = this.#definition(name, nodes, at);
    this.#definitions = this.#definitions.filter((other) => other.name !== name || !isBlank(other));
    if (!isBlank(definition) || !this.#definitions.some((other) => other.name === name))
      this.#definitions.push(definition);
  }

  #definition(name: string, nodes: Node[], at: number): ParsedDefinition {
    const body = this.#pipelines.scoped(() => this.#body(nodes, false), true);
    return { name, body: [{ kind: "declare", name: "$", value: DOT, at }, ...body], trimsLastBreak: false, at };
  }

  #body(nodes: Node[], isInRange = this.#isInRange): Statement[] {
    const outer = this.#isInRange;
    this.#isInRange = isInRange;
    const body = this.#pipelines.scoped(() => nodes.flatMap((node) => this.#statements(node)));
    this.#isInRange = outer;
    return body;
  }

  #statements(node: Node): Statement[] {
    switch (node.kind) {
      case "text":
        return node.text ? [node] : [];
      case "print":
        return this.#print(node.pipeline);
      case "break":
      case "continue":
        if (!this.#isInRange) refuse(this.source, node.at, `\`${node.kind}\` stands outside a \`range\``, "remove it");
        return [{ kind: node.kind }];
      case "define":
        return refuse(this.source, node.at, "a definition cannot stand inside a block", "add the {{end}} before it");
      case "block":
      case "template": {
        const name = stringOf(this.source, node.name);
        if (node.kind === "block") this.#define(name, node.body, node.name.at);
        this.#pipelines.renders.add(name);
        const context = node.pipeline ? this.#pipelines.pipeline(node.pipeline) : call("%nil", [], node.at);
        const value = call("render", [constant(name), context], node.name.at);
        return [...this.#pipelines.takePending(), { kind: "print", value }];
      }
      default:
        return [{ kind: "scope", body: this.#pipelines.scoped(() => this.#control(node)) }];
    }
  }

  #print(pipeline: Pipeline): Statement[] {
    const [head, path, ...more] = pipeline.commands.flat();
    if (head?.kind === "function" && head.name === "load" && path?.kind === "string" && more.length === 0) {
      this.#loads.push({ path: stringOf(this.source, path), at: head.at });
      return [];
    }
    const value = this.#pipelines.pipeline(pipeline);
    const before = this.#pipelines.takePending();
    return pipeline.variables.length > 0 ? before : [...before, { kind: "print", value }];
  }

  #control(node: Branching): Statement[] {
    if (node.kind === "range") return this.#range(node);
    const value = this.#pipelines.pipeline(node.pipeline);
    const before = this.#pipelines.takePending();
    const bodies = { body: this.#body(node.body), otherwise: this.#body(node.otherwise) };
    if (node.kind === "if") return [...before, { kind: "if", test: value, ...bodies }];
    return [...before, { kind: "with", value, names: [], ...bodies }];
  }

  #range({ pipeline, body, otherwise }: Branching): Statement[] {
    const pipelines = this.#pipelines;
    const { at } = pipeline.commands[0]![0];
    const subject = pipelines.kept(pipelines.pipeline(pipeline, 2), at);
    const values: Expression[] = [DOT];
    if (pipeline.variables.length === 2) {
      const keys = pipelines.kept(call("%keys", [subject], at), at);
      values.unshift(call("%at", [keys, { kind: "variable", name: INDEX, parts: [], at }], at));
    }
    const before = pipelines.takePending();
    const steps = pipeline.variables.map((variable, index): Statement => {
      return { kind: "assign", name: pipelines.resolve(variable), value: values[index]!, at };
    });
    const each = { items: call("%items", [subject], at), names: ["range item", INDEX], at };
    return [
      ...before,
      { kind: "each", ...each, body: [...steps, ...this.#body(body, true)], otherwise: this.#body(otherwise) },
    ];
  }
}

function isBlank({ body }: ParsedDefinition): boolean {
  return body.slice(1).every((statement) => statement.kind === "text" && statement.text.trim() === "");
}
