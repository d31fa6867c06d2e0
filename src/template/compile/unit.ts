import { fail, type Code, type Details } from "../../diagnostics";
import type { Engine } from "../engine";
import { wordAt } from "../faults";
import type { Helper } from "../helpers/helper";
import type { BlockDefinition } from "../layers";

/**
 * The state of compiling one block to JavaScript. Only what JSON.stringify has quoted goes from a template into the
 * code, and nothing from a schema does.
 *
 * In the code, `c0`, `c1`, … are contexts, `d` the hash arguments, `o` the output so far, `t` and `u` scratch values, and
 * `p` and `q` the template offset and the context that an error will name.
 */
export class Unit {
  /** Code for what the block takes from its engine, `rt`. It runs once, and gives `k0`, `k1`, …. */
  readonly links: string[] = [];
  readonly contexts = ["c0"];
  /** The contexts that may be the same as the one around them. */
  readonly mayRepeat = new Set<string>();
  /** The code of values that come from an annotation, where a map's key comes before a property. */
  readonly holdsData = new Set<string>();
  readonly temporaries = ["t", "u"];
  readonly loops: string[] = [];
  readonly #scopes = [new Map<string, string>()];
  readonly isNpl: boolean;
  readonly helpers: ReadonlyMap<string, Helper>;
  #count = 0;

  constructor(
    readonly engine: Engine,
    readonly block: BlockDefinition,
  ) {
    this.isNpl = block.file.template.syntax === "npl";
    this.helpers = this.isNpl ? engine.npl.helpers : engine.helpers;
  }

  /** A context as helpers and built-in blocks need it. */
  real(context: string): string {
    return this.engine.passes.has(">") && !this.block.file.builtin ? `unextended(${context})` : context;
  }

  get context(): string {
    return this.contexts.at(-1)!;
  }

  get isTrue(): string {
    return this.isNpl ? this.link("rt.npl.isTrue") : "isTrue";
  }

  get toText(): string {
    return this.isNpl ? this.link("rt.npl.toText") : "toText";
  }

  link(code: string): string {
    const index = this.links.indexOf(code);
    return `k${index < 0 ? this.links.push(code) - 1 : index}`;
  }

  fresh(prefix: string): string {
    return `${prefix}${++this.#count}`;
  }

  temporary(): string {
    return this.temporaries[this.temporaries.push(this.fresh("t")) - 1]!;
  }

  /** Gives a new name to the value of some code. */
  holder(prefix: string, code: string): string {
    const name = this.fresh(prefix);
    if (this.holdsData.has(code)) this.holdsData.add(name);
    return name;
  }

  declare(name: string, code: string): string {
    const variable = this.holder("v", code);
    this.#scopes.at(-1)!.set(name, variable);
    return variable;
  }

  variable(name: string, at: number): string {
    return this.#scopes.findLast((scope) => scope.has(name))?.get(name) ?? this.fail("unknown-variable", at, { name });
  }

  /** Compiles a body with variables of its own and, if one is given, another context. */
  nested(context: string | undefined, compile: () => string): string {
    this.#scopes.push(new Map());
    if (context) this.contexts.push(context);
    const code = compile();
    if (context) this.contexts.pop();
    this.#scopes.pop();
    return code;
  }

  fail<C extends Code>(code: C, at: number, details: Details<C>): never {
    return fail(code, wordAt(this.block.file.source, at), details);
  }
}

export const quoted: (value: unknown) => string = JSON.stringify;
