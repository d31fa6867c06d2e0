import { fail, type Source } from "../../diagnostics";
import { wordAt } from "../faults";
import type { Expression, Statement } from "../tree";
import { call, constant, lowerLiteral } from "./literals";
import { refuse, type Chain, type Command, type Name, type Operand, type Pipeline } from "./syntax";

/** The functions that stand for `@root` and its like. */
const GLOBALS = new Map(Object.entries({ this: "root", meta: "meta", env: "env", lang: "lang" }));

export const DOT: Expression = { kind: "context", depth: 0, parts: [], at: 0 };

/** Lowers what stands inside actions. Calls whose names start with `%` go to the adapter, in functions.ts. */
export class Pipelines {
  readonly renders = new Set<string>();
  /** What has to run before the expressions lowered so far: an expression cannot set a variable. */
  #pending: Statement[] = [];
  /** From a variable's name to one that no other has, so that it can be declared early. */
  #scopes = [new Map([["$", "$"]])];
  #count = 0;

  constructor(readonly source: Source) {}

  takePending(): Statement[] {
    return this.#pending.splice(0);
  }

  /** A definition sees no variable from around it. */
  scoped<T>(lower: () => T, isDefinition = false): T {
    const outer = this.#scopes;
    this.#scopes = isDefinition ? [new Map([["$", "$"]])] : [...outer, new Map<string, string>()];
    const result = lower();
    this.#scopes = outer;
    return result;
  }

  /** Keeps a value, to be used more than once. */
  kept(value: Expression, at: number): Extract<Expression, { kind: "variable" }> {
    const name = `value ${++this.#count}`;
    this.#pending.push({ kind: "declare", name, value, at });
    return { kind: "variable", name, parts: [], at };
  }

  resolve({ name, at }: Name): string {
    const found = this.#scopes.findLast((scope) => scope.has(name))?.get(name);
    return found ?? fail("unknown-variable", wordAt(this.source, at), { name });
  }

  pipeline({ variables, assigns, commands }: Pipeline, mostVariables = 1): Expression {
    const extra = variables[mostVariables];
    if (extra) refuse(this.source, extra.at, "only `range` sets two variables", "set one at a time");
    const [first, ...rest] = commands;
    const value = rest.reduce((piped, command) => this.#command(command, [piped]), this.#command(first!, []));
    if (variables.length === 0) return value;
    const result = this.kept(value, variables[0]!.at);
    for (const variable of variables) {
      const { at } = variable;
      if (assigns) this.#pending.push({ kind: "assign", name: this.resolve(variable), value: result, at });
      else this.#scopes.at(-1)!.set(variable.name, this.kept(result, at).name);
    }
    return result;
  }

  #command([head, ...operands]: Command, piped: Expression[]): Expression {
    if (head.kind === "word" && head.text === "nil")
      refuse(this.source, head.at, "`nil` is only an argument", 'use ""');
    if (head.kind === "function" && head.name === "map" && operands[0]) {
      const lists = [...operands.slice(1).map((operand) => this.#operand(operand, [])), ...piped];
      return call("map", [this.#steps(operands[0]), ...lists], head.at);
    }
    return this.#operand(head, [...operands.map((operand) => this.#operand(operand, [])), ...piped]);
  }

  /** `map`'s function is a pipeline that lacks its input, as in `(trim | split ".")`. Each step becomes a list. */
  #steps(operand: Operand): Expression {
    const commands: Command[] = operand.kind === "group" ? operand.pipeline.commands : [[operand]];
    const steps = commands.map(([head, ...args]) => {
      if (head.kind !== "function")
        refuse(this.source, head.at, "`map` takes functions", 'write map upper, or map (trimPrefix "*" | upper)');
      return call("%list", [constant(head.name), ...args.map((arg) => this.#operand(arg, []))], head.at);
    });
    return call("%list", steps, operand.at);
  }

  #operand(operand: Operand, args: Expression[]): Expression {
    const isCalled = "fields" in operand && (operand.fields.length > 0 || operand.kind === "function");
    if (args.length > 0 && (!isCalled || ("name" in operand && GLOBALS.has(operand.name) && !operand.fields[0])))
      refuse(this.source, operand.at, "this is a value, and takes no arguments", "put the function first");
    if (!("fields" in operand)) return lowerLiteral(this.source, operand);
    const { fields } = operand;
    return fields.reduce(
      (owner, { name, at }, index) => call("%field", [owner, constant(name), ...(fields[index + 1] ? [] : args)], at),
      this.#start(operand, fields.length > 0 ? [] : args),
    );
  }

  #start(chain: Chain, args: Expression[]): Expression {
    const { at } = chain;
    if (chain.kind === "dot") return DOT;
    if (chain.kind === "group") return this.pipeline(chain.pipeline);
    if (chain.kind === "variable") return { kind: "variable", name: this.resolve(chain), parts: [], at };
    const global = GLOBALS.get(chain.name);
    if (global) return { kind: "data", name: global, parts: [], at };
    if (chain.name === "load")
      refuse(this.source, at, "`load` stands alone, with one path in quotes", 'write {{load "common.npl"}}');
    if (chain.name === "render" && args[0]?.kind === "literal") this.renders.add(String(args[0].value));
    // One argument more names a language.
    if (chain.name === "render" && args.length === 3) return call("%render", args, at);
    if ((chain.name === "next" || chain.name === "type") && args.length === 2) return call("%next", args, at);
    return call(chain.name, args, at);
  }
}
