import { fail } from "../../diagnostics";
import { compileBlock } from "../compile";
import type { Engine, RenderBlock } from "../engine";
import type { Hash, Helper } from "../helpers/helper";
import { blockNameOf, type BlockDefinition } from "../layers";
import type { Definition } from "../tree";
import { nplFunctions } from "./functions";
import { isTrue, toText } from "./values";

// A `.tpl` block's result has no line break at either end. The original's declarations and lists start with one, and
// its docs and files end with one. So a result is converted wherever it passes from one syntax to the other.
const STARTS_WITH_BREAK = new Set(
  `imports import decls consts const enums enum enum.members enum.member aliases alias structs struct struct.fields
  struct.field unions union union.variants union.variant interfaces interface interface.methods interface.method
  file:namespace.begin file:namespace.end file:forward.declarations`.split(/\s+/),
);
const ENDS_WITH_BREAK = new Set(["doc", "file", "package"]);

/** Endless recursion is stopped while the stack still has room for what the functions need. */
const DEEPEST = 500;

function withBreaks(name: string, text: string): string {
  if (text === "") return text;
  return STARTS_WITH_BREAK.has(name) ? `\n${text}` : ENDS_WITH_BREAK.has(name) ? `${text}\n` : text;
}

/** What `.npl` blocks are compiled with, and how they call other blocks and are called. */
export class NplAdapter {
  readonly isTrue = isTrue;
  readonly toText = toText;
  readonly helpers: Map<string, Helper>;
  readonly #compiled = new Map<Definition, RenderBlock>();
  #depth = 0;

  constructor(readonly engine: Engine) {
    this.helpers = nplFunctions(engine);
  }

  /** An `.npl` block as the engine and `.tpl` blocks call it. */
  compile(block: BlockDefinition): RenderBlock {
    const run = this.#asWritten(block);
    const name = this.#nameOf(block);
    if (!STARTS_WITH_BREAK.has(name) && !ENDS_WITH_BREAK.has(name)) return run;
    return (context, data) =>
      run(context, data)
        .replace(/^\s*\n/, "")
        .trimEnd();
  }

  /** `before` is the caller's output so far. A doc keeps to its indentation, and leaves it for what follows. */
  next(subject: unknown, data: Hash | undefined, before: string): string {
    const { engine } = this;
    const name = (subject as { block?: unknown } | null | undefined)?.block;
    if (Array.isArray(subject) && name === undefined) return subject.map((item) => this.next(item, data, "")).join("");
    if (typeof name !== "string") return engine.next(subject, data);
    // A project's own set of built-in blocks gets the schema's imports, and none of our layout.
    const isReplaced = engine.layers.isReplaced(name);
    const [top] = isReplaced || (STARTS_WITH_BREAK.has(name) && name !== "imports") ? engine.layers.chain(name) : [];
    if (top?.file.template.syntax === "npl") {
      const run = this.#asWritten(top);
      const isOwn = isReplaced && name.startsWith("import");
      return ((!isOwn && engine.host.intercept(name, run)) || run)(subject, data);
    }
    const text = withBreaks(name, engine.next(subject, data));
    if (name !== "doc") return text;
    return text.replaceAll("\n", `\n${/^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))![0]}`);
  }

  render(name: string, context: unknown, data: Hash | undefined): string {
    const { engine } = this;
    const slot = engine.find(name) ?? fail("unknown-block", undefined, engine.unknownBlock(name));
    const top = engine.layers.chain(name)[0]!;
    const own = this.#nameOf(top);
    return STARTS_WITH_BREAK.has(own) || ENDS_WITH_BREAK.has(own)
      ? this.run(top, context, data)
      : slot.run(context, data);
  }

  /** Any block as an `.npl` block calls it. */
  run(block: BlockDefinition, context: unknown, data: Hash | undefined): string {
    if (block.file.template.syntax === "npl") return this.#asWritten(block)(context, data);
    return withBreaks(this.#nameOf(block), this.engine.slotOf(block).run(context, data));
  }

  #asWritten(block: BlockDefinition): RenderBlock {
    let run = this.#compiled.get(block.definition);
    if (!run) this.#compiled.set(block.definition, (run = this.#limited(compileBlock(this.engine, block))));
    return run;
  }

  #limited(run: RenderBlock): RenderBlock {
    return (context, data) => {
      if (this.#depth >= DEEPEST) throw new RangeError("Maximum call stack size exceeded");
      this.#depth++;
      try {
        return run(context, data);
      } finally {
        this.#depth--;
      }
    };
  }

  #nameOf({ file, definition }: BlockDefinition): string {
    return blockNameOf(definition.name, file.builtin ?? this.engine.layers.lang);
  }
}
