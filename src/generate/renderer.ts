import type { Diagnostic } from "../diagnostics";
import type { Decl, File, Folder, Member, Package, SourceImport, Type, Value } from "../model";
import { escapeSource, NAME_KINDS, type Nameable, type NameRules, type Printer, type View } from "../target";
import {
  Engine,
  Explainer,
  Layers,
  placeholderFor,
  type Hash,
  type RenderBlock,
  type Slot,
  type TemplateFile,
} from "../template";
import { commentingOf } from "./commenting";
import { Contents } from "./contents";
import { warnOfGuess } from "./guesses";
import type { Homes } from "./homes";
import { createHost } from "./host";
import { fillMarker, Import, Section } from "./imports";
import { MemberNames } from "./member-names";
import { packageOf, type Output } from "./output";
import { createSetup, type Setup } from "./setup";
import { Tracker } from "./tracker";

/** What all the renderers of one target's run have in common. */
export interface Run {
  setup: Setup;
  view: View;
  homes: Homes;
  report(diagnostic: Diagnostic): void;
}

/** Renders outputs with one stack of layers, and keeps track of what each one needs. */
export class Renderer implements Printer {
  readonly engine: Engine;
  readonly explainer: Explainer | undefined;
  output!: Output;
  readonly tracker: Tracker;
  /** The paths that `exist` has been asked about for this output. */
  readonly probed = new Set<string>();
  /** Whether the output has read something outside its own package and that package's imports. */
  readsElsewhere = false;
  /** The hash arguments of the type or value being rendered, which its parts get too. */
  #data: Hash | undefined;
  #section!: Section;
  #sections = new Map<Package | null, Section>();
  /** Kept only while the outputs are of one package. */
  #memberNames = new MemberNames();
  readonly #idents = new Map<Nameable | Package | Folder, string>();
  readonly #declared = new Map<Package, Set<string>>();
  /** For each kind of member whose `:name` block nobody overrides. */
  readonly #memberRules = new Map<string, NameRules>();
  readonly #others = new Map<string, Renderer>();

  constructor(
    readonly run: Run,
    files: TemplateFile[],
  ) {
    if (run.setup.options.explain || run.setup.options.onCalls) this.explainer = new Explainer(run.setup.options.lang);
    this.engine = new Engine(new Layers(run.setup.options.lang, files), createHost(this));
    this.tracker = new Tracker(
      this.engine.layers,
      run.setup.entries.some(({ file }) => !file.builtin),
    );
    for (const [block, kind] of Object.entries(NAME_KINDS)) {
      const isPlain = block.includes(".") && this.engine.layers.chain(`${block}:name`).length === 1;
      if (isPlain) this.#memberRules.set(block, run.setup.target.names.rules(kind));
    }
  }

  begin(output: Output): void {
    const owner = packageOf(output.root);
    if (owner !== this.#section?.owner) this.#memberNames = new MemberNames();
    this.output = output;
    this.readsElsewhere = false;
    this.probed.clear();
    if (this.tracker.hasUserEntries) this.tracker.contents = new Contents((item) => this.ident(item));
    this.explainer?.forget();
    this.#sections = new Map();
    this.#section = this.#sectionOf(owner);
  }

  renderOutput(output: Output): string {
    this.begin(output);
    const { file } = output.entry;
    let content = this.#withImports(this.engine.slotOf({ file, definition: file.template.body! }).run(output.root));
    if (this.tracker.contents) this.tracker.contents.rendering = { content };
    const { options, target } = this.run.setup;
    const { map } = target;
    options.onCalls?.(output.path, this.explainer!.callsOf(content, commentingOf(this.run.setup)));
    if (output.path.endsWith(map.get("ext") ?? ""))
      content = escapeSource(
        options.explain ? this.explainer!.mark(content, commentingOf(this.run.setup)) : content,
        map,
      );
    return content.endsWith("\n\n") && !this.engine.layers.isReplaced("file") ? `${content.trimEnd()}\n` : content;
  }

  /** A block as another target has it, under the same templates of the user's. */
  renderIn(lang: string, block: string, context: unknown): string {
    let other = this.#others.get(lang);
    if (!other) {
      const { options, user } = this.run.setup;
      const setup = createSetup({ ...options, lang, mapping: {}, explain: false }, user, []);
      const own = this.engine.layers.files.filter(({ builtin }) => !builtin);
      this.#others.set(lang, (other = new Renderer({ ...this.run, setup }, [...new Set([...own, ...setup.shared])])));
    }
    other.begin(this.output);
    return other.#withImports(other.engine.npl.render(block, context, undefined));
  }

  #withImports(text: string): string {
    let content = text;
    for (const section of this.#sections.values()) {
      this.#section = section;
      if (section.marker) content = fillMarker(content, section.marker, this.engine.render("imports", section.list()));
    }
    return content;
  }

  /** Gives `next` the duties that go with some kinds of block. */
  intercept(name: string, block: RenderBlock): RenderBlock | undefined {
    switch (name) {
      case "value":
        return (value, data) => this.#withData(data, block, value);
      case "imports":
        return () => (this.#section.marker ??= placeholderFor(`imports of ${this.#section.owner?.name}`));
      case "import":
        return (item, data) => {
          const found = item instanceof Import ? item : this.#importOf((item as SourceImport).target);
          return found?.path ? block(found, data) : "";
        };
      case "package":
      case "file":
        return (part, data) => this.#inSectionOf((part as Package).package, () => block(part, data));
      default:
        return undefined;
    }
  }

  /** A schema uses a few types many times, so each `type` and `type:…` block renders each once in a section. */
  wrap(name: string, slot: Slot): Slot | undefined {
    if (name !== "type" && !name.startsWith("type:")) return undefined;
    const block: RenderBlock = (type, data) => slot.run(type, data);
    let section: Section | undefined;
    let texts = new Map<unknown, string>();
    const run: RenderBlock = (type, data) => {
      if (data ?? this.#data) return this.#withData(data, block, type);
      if (section !== this.#section) [section, texts] = [this.#section, new Map()];
      let text = texts.get(type);
      if (text !== undefined) return text;
      const reads = this.engine.loopReads;
      text = slot.run(type);
      if (reads === this.engine.loopReads) texts.set(type, text);
      return text;
    };
    return { run };
  }

  ident(item: Nameable | Package | Folder): string {
    const rules = this.#memberRules.get(item.block);
    let ident = rules ? this.#memberNames.get(item as Member) : this.#idents.get(item);
    if (ident !== undefined) return ident;
    if (rules) this.#memberNames.set(item as Member, (ident = this.run.setup.target.names.of(item as Member, rules)));
    else this.#idents.set(item, (ident = this.engine.render(`${item.block}:name`, item)));
    return ident;
  }

  type(type: Type): string {
    return this.engine.next(type, this.#data);
  }

  nativeType(type: Type): string {
    return this.engine.render("type:native", type, this.#data);
  }

  value(value: Value): string {
    return this.engine.next(value, this.#data);
  }

  qualifier(decl: Decl): string {
    const found = this.#importOf(decl);
    return found ? this.engine.render("import:qualifier", found) : "";
  }

  /** An override that leaves out `qualifier` still gets the import. */
  reference(decl: Decl): string {
    const mark = this.tracker.referenceMark;
    const text = this.engine.render("decl:reference", decl, this.#data);
    if (mark === this.tracker.referenceMark) this.#importOf(decl);
    return text;
  }

  relyOn(key: string, ...others: string[]): void {
    warnOfGuess(this.run, key, others);
  }

  declares(ident: string): boolean {
    const { owner } = this.#section;
    if (!owner) return false;
    const { names } = this.run.setup.target;
    const sharing = names.sharingWith(owner, this.run.view.project.packages);
    if (sharing.length > 1) this.readsElsewhere = true;
    return sharing.some((one) => {
      let known = this.#declared.get(one);
      if (!known) {
        // Kept before it is filled, since a `:name` block may spell a type and so ask again.
        this.#declared.set(one, (known = new Set()));
        for (const name of names.declaredIn(one, (item) => this.ident(item))) known.add(name);
      }
      return known.has(ident);
    });
  }

  /** Whether the imports have their place in what has been rendered. */
  get hasImports(): boolean {
    return this.#section.marker !== undefined;
  }

  need(what: string): void {
    this.#section.needs.add(what);
  }

  importAlias(wanted: string, path: string): string {
    return this.#section.importAlias(wanted, path);
  }

  #importOf(subject: Decl | File): Import | undefined {
    const home = this.run.homes.of(subject, this.output);
    this.tracker.contents?.asked.set(subject, home?.path);
    return this.#section.importOf(subject, home);
  }

  #withData(data: Hash | undefined, block: RenderBlock, subject: unknown): string {
    const outer = this.#data;
    this.#data = data;
    try {
      return block(subject, data);
    } finally {
      this.#data = outer;
    }
  }

  #sectionOf(owner: Package | null): Section {
    let section = this.#sections.get(owner);
    if (!section) this.#sections.set(owner, (section = new Section(this.output, owner, this.run.setup.target, this)));
    return section;
  }

  #inSectionOf(owner: Package, render: () => string): string {
    const outer = this.#section;
    this.#section = this.#sectionOf(owner);
    try {
      return render();
    } finally {
      this.#section = outer;
    }
  }
}
