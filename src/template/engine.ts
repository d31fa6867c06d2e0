import { fail, nearest, type Details, type Diagnostic, type Span } from "../diagnostics";
import { createOpenRecord } from "../model";
import { compileBlock, INTRINSICS } from "./compile";
import { RenderFault, subjectOf, wordAt } from "./faults";
import { generalHelpers } from "./helpers";
import type { Hash, Helper, Helpers } from "./helpers/helper";
import type { BlockDefinition, Layers } from "./layers";
import { trimLastBreak, type IndentChange } from "./layout";
import type { Frame } from "./loop";
import { NplAdapter } from "./npl/adapter";
import type { Surroundings } from "./npl/surroundings";
import type { Definition, TemplateFile } from "./tree";
import { getProperty } from "./values";

export type RenderBlock = (context: unknown, data?: Hash) => string;

/** What stands between the tags of a helper, a section or a partial. */
export type Body = (context: unknown, parameters: unknown[] | undefined, data: Hash | undefined) => string;

/** A block, compiled when it first runs. */
export interface Slot {
  run: RenderBlock;
}

/** What an engine is given by whoever renders with it. */
export interface Host {
  helpers: Helpers;
  userHelpers: Record<string, unknown>;
  surroundings?: Surroundings;
  /** `@root`, `@lang` and the rest. */
  globals: Record<string, () => unknown>;
  /** Takes the place of `next` for the things of one block; `block` renders as `next` would have. */
  intercept(name: string, block: RenderBlock): RenderBlock | undefined;
  /** Takes the place of a named block, however it is reached. */
  wrap(name: string, slot: Slot): Slot | undefined;
  /** `next` of something that has no block, such as a number. */
  nextOfPlain(value: unknown): string;
  /** The text of a source file that a template names. */
  embed?(path: string, from: TemplateFile, at: Span): string;
  indentChange(file: TemplateFile): IndentChange | undefined;
  report(diagnostic: Diagnostic): void;
  /** Takes the place of each block as it is compiled, to follow what it writes. */
  trace?: ((block: BlockDefinition, run: RenderBlock) => RenderBlock) | undefined;
}

// V8 keeps an object with no prototype at all as a hash table, which is several times slower to copy.
const NO_DATA = createOpenRecord<unknown>();

/** Renders the blocks of one stack of layers. Compiled code calls it as `rt`. */
export class Engine {
  readonly helpers: Map<string, Helper>;
  /** The names of all hash arguments in the templates. */
  readonly passes: Set<string>;
  /** The blocks that have been asked for by name. */
  readonly requested = new Set<string>();
  loop: Frame | undefined;
  /** Counts reads of a caller's loop. While it stands still, a result does not depend on where it is rendered. */
  loopReads = 0;
  readonly #slots = new Map<Definition, Slot>();
  readonly #untrimmed = new Map<Definition, RenderBlock>();
  readonly #named = new Map<string, Slot | undefined>();
  readonly #byKind = new Map<string, RenderBlock>();
  #npl: NplAdapter | undefined;

  constructor(
    readonly layers: Layers,
    readonly host: Host,
  ) {
    this.helpers = new Map(Object.entries({ ...generalHelpers, ...host.helpers }));
    this.passes = new Set(layers.files.flatMap(({ template }) => template.passes));
  }

  get helperNames(): string[] {
    const names = [...Object.keys(INTRINSICS), ...this.helpers.keys(), ...Object.keys(this.host.userHelpers)];
    return names.filter((name) => !name.startsWith("%"));
  }

  get npl(): NplAdapter {
    return (this.#npl ??= new NplAdapter(this));
  }

  slotOf(block: BlockDefinition): Slot {
    let slot = this.#slots.get(block.definition);
    if (!slot)
      this.#slots.set(block.definition, (slot = { run: (context, data) => this.compile(block)(context, data) }));
    return slot;
  }

  /** What a block's `super` renders. */
  slotBelow(block: BlockDefinition): Slot | undefined {
    const below = this.layers.below(block);
    return below && this.slotOf(below);
  }

  /** The block that `caller` names at an offset. */
  slotNamed(name: string, caller: BlockDefinition, at: number): Slot {
    return this.find(name) ?? fail("unknown-block", wordAt(caller.file.source, at), this.unknownBlock(name));
  }

  embed(path: string, { file }: BlockDefinition, at: number): string {
    const place = wordAt(file.source, at);
    return (
      this.host.embed?.(path, file, place) ?? fail("unknown-helper", place, { name: "embed", suggestion: undefined })
    );
  }

  /** Throws a diagnostic for an unknown helper or block, or a wrong call. */
  compile(block: BlockDefinition): RenderBlock {
    const slot = this.slotOf(block);
    if (block.file.template.syntax === "npl") return (slot.run = this.npl.compile(block));
    if (!("isInline" in block.definition)) return (slot.run = compileBlock(this, block));
    const run = this.untrimmed(block);
    return (slot.run = (context, data) => trimLastBreak(run(context, data)));
  }

  /** An inline partial as a partial tag renders it. */
  untrimmed(block: BlockDefinition): RenderBlock {
    let run = this.#untrimmed.get(block.definition);
    if (!run) this.#untrimmed.set(block.definition, (run = compileBlock(this, block)));
    return run;
  }

  find(name: string): Slot | undefined {
    if (!this.#named.has(name)) {
      const [top] = this.layers.chain(name);
      const slot = top && this.slotOf(top);
      this.#named.set(name, slot && (this.host.wrap(name, slot) ?? slot));
      this.requested.add(name);
    }
    return this.#named.get(name);
  }

  unknownBlock(name: string): Details<"unknown-block"> {
    return { name, lang: this.layers.lang, suggestion: nearest(name, this.layers.names) };
  }

  render(name: string, context: unknown, data?: Hash): string {
    return (this.find(name) ?? fail("unknown-block", undefined, this.unknownBlock(name))).run(context, data);
  }

  next(subject: unknown, data?: Hash): string {
    if (subject === null || subject === undefined) return "";
    return this.nextOf((subject as { block?: unknown }).block, subject, data);
  }

  nextOf(name: unknown, subject: unknown, data: Hash | undefined): string {
    if (typeof name !== "string") {
      if (!Array.isArray(subject)) return this.host.nextOfPlain(subject);
      return subject
        .map((item) => this.next(item, data))
        .filter(Boolean)
        .join("\n");
    }
    return (this.#byKind.get(name) ?? this.#blockOfKind(name))(subject, data);
  }

  #blockOfKind(name: string): RenderBlock {
    const slot = this.find(name) ?? fail("unknown-block", undefined, this.unknownBlock(name));
    const block: RenderBlock = (context, data) => slot.run(context, data);
    this.#byKind.set(name, this.host.intercept(name, block) ?? block);
    return this.#byKind.get(name)!;
  }

  missing(owner: unknown, name: string): unknown {
    return getProperty(owner, name, this.helpers.keys());
  }

  pass(data: Hash | undefined, hash: Hash): Hash {
    return Object.assign(Object.create(NO_DATA) as Hash, data, hash);
  }

  outerLoop(): Frame | undefined {
    this.loopReads++;
    return this.loop;
  }

  /** Reports an error at the first block out that renders a declaration, so that the next one is still tried. */
  recover(error: unknown, block: BlockDefinition, at: number, ...contexts: unknown[]): string {
    const fault = error instanceof RenderFault ? error : new RenderFault(error, block.file.source, at);
    const isBody = block.definition.name === "";
    if (!isBody) fault.passThrough(block.definition.name);
    const subject = contexts.map(subjectOf).find(Boolean);
    if (!isBody && (fault.loop || !subject)) throw fault;
    this.host.report(fault.diagnostic(subject));
    return "";
  }
}
