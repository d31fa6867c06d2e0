import { DiagnosticError, Diagnostics, type Diagnostic, type Report } from "../diagnostics";
import type { Decl, Package, Project } from "../model";
import { checkCollisions, checkPackageCollisions, checkSubpackageCollisions, withView, type Nameable } from "../target";
import { blockNameOf, RenderFault, type Definition } from "../template";
import type { RenderCache, Rendered } from "./cache";
import type { Contents } from "./contents";
import { Homes } from "./homes";
import type { Generated, GeneratedFile, TargetOptions } from "./options";
import { packageOf, type Output } from "./output";
import { planEntry } from "./plan";
import { Renderer, type Run } from "./renderer";
import { createSetup, isForeign, type Entry, type Setup } from "./setup";
import { warnOfUnusedBlocks, type BlockUse } from "./unused";
import { warnOfUnusedKeys } from "./unused-keys";
import { UserFiles } from "./user-files";

/** Plans and renders one target's files. After an error there are none. */
export function generateTarget(
  project: Project,
  options: TargetOptions,
  report: Report,
  cache?: RenderCache,
): Generated {
  const diagnostics = new Diagnostics();
  const user = new UserFiles(options, diagnostics);
  let [directory, files]: [string, GeneratedFile[]] = [options.output, []];
  if (diagnostics.errorCount === 0) {
    attempt(diagnostics, () => {
      const setup = createSetup(options, user);
      directory = setup.directory;
      files = new Generation(setup, user, diagnostics, cache).run(project);
    });
  }
  // One missing mapping is one fault, however many fields meet it.
  const isRepeat = ({ code, message }: Diagnostic, index: number): boolean =>
    !options.isTrial &&
    (code === "unmapped-type" || code === "unmapped-construct") &&
    diagnostics.list.findIndex((other) => other.message === message) < index;
  for (const diagnostic of diagnostics.list.filter((one, index) => !isRepeat(one, index)))
    report("relayed", diagnostic.span, diagnostic);
  return { directory, files: diagnostics.errorCount > 0 ? [] : files, inputs: [...user.inputs] };
}

function attempt(diagnostics: Diagnostics, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof RenderFault) diagnostics.add(error.diagnostic(undefined));
    else if (error instanceof DiagnosticError) diagnostics.add(error.diagnostic);
    else throw error;
  }
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

class Generation {
  readonly #renderers = new Map<Entry, Renderer>();
  readonly #namesChecked = new Set<Package>();
  /** What the output being rendered reports. It counts only if that rendering is kept. */
  #reported: Diagnostic[] | undefined;

  constructor(
    readonly setup: Setup,
    readonly user: UserFiles,
    readonly diagnostics: Diagnostics,
    readonly cache: RenderCache | undefined,
  ) {}

  run(project: Project): GeneratedFile[] {
    const { setup, diagnostics } = this;
    const report = (diagnostic: Diagnostic): void => {
      if (this.#reported) this.#reported.push(diagnostic);
      else diagnostics.add(diagnostic);
    };
    return withView(project, setup.target.map, diagnostics.report, (view) => {
      checkPackageCollisions(project.packages, setup.target.names, diagnostics.report);
      const run: Run = { setup, view, homes: new Homes(setup.target.map.get("ext")), report };
      for (const entry of setup.entries) this.#renderers.set(entry, this.#createRenderer(entry, run));
      if (diagnostics.errorCount > 0) return [];
      const outputs = [...this.#renderers].flatMap(([entry, renderer]) => planEntry(entry, renderer));
      if (diagnostics.errorCount > 0) return [];
      this.cache?.keepIfSame(this.#circumstances(outputs));
      const files = this.#renderAll(outputs, run);
      if (diagnostics.errorCount > 0) return [];
      warnOfUnusedBlocks(setup, project, this.#blockUse(), diagnostics.report);
      warnOfUnusedKeys(setup, diagnostics.report);
      return files;
    });
  }

  /** What a user's entry declares shows only once it is rendered. The outputs that guessed wrong are rendered again. */
  #renderAll(outputs: Output[], { homes }: Run): GeneratedFile[] {
    const isWanted = ({ root }: Output): boolean =>
      !this.setup.options.skipImported || root.block === "folder" || packageOf(root)?.imported !== true;
    const wanted = outputs.filter(isWanted);
    const drafts = new Map<Output, Rendered>();
    // These come last, as their faults are not reported, and a name that has failed is not rendered twice.
    const leftOut = outputs.filter((output) => !isWanted(output) && !output.entry.file.builtin);
    for (const output of wanted) drafts.set(output, this.cache?.get(output) ?? this.#render(output));
    for (const output of leftOut) drafts.set(output, this.cache?.get(output) ?? this.#render(output, false));

    const contents = new Map<Output, Contents>();
    for (const [output, draft] of drafts)
      if (draft.contents && !draft.diagnostics.some(isError)) contents.set(output, draft.contents);
    homes.learn(contents);

    const undeclared = new Set<Decl>();
    const files = wanted.map((output) => {
      const draft = drafts.get(output)!;
      const asked = [...(draft.contents?.asked ?? [])];
      const isRight = asked.every(([subject, path]) => homes.of(subject, output)?.path === path);
      const { file, diagnostics } = isRight || draft.diagnostics.some(isError) ? draft : this.#render(output);
      for (const diagnostic of diagnostics) this.diagnostics.add(diagnostic);
      for (const [subject] of homes.isProse(output.path) ? [] : asked)
        if (subject.block !== "file" && !homes.declarerOf(subject, output)) undeclared.add(subject);
      return file;
    });
    const [first] = undeclared;
    const names = [...undeclared].map(({ name }) => name);
    if (first) this.diagnostics.report("undeclared-type", first, { names, lang: this.setup.options.lang });
    return files;
  }

  #blockUse(): BlockUse {
    const renderers = [...this.#renderers.values()];
    const ran = this.cache?.ran ?? new Set<string>();
    const places = new Map<Definition, string>();
    for (const { source, template } of this.user.templates.flat())
      for (const definition of template.definitions) places.set(definition, `${source.path}:${definition.at}`);
    for (const [definition, place] of places)
      if (renderers.some((one) => one.tracker.ran.has(definition))) ran.add(place);
    return {
      requested: renderers.flatMap(({ engine }) => [...engine.requested]),
      ran: (definition) => ran.has(places.get(definition)!),
    };
  }

  /** Compiles the user's blocks at once, so that a slip shows even in a branch that this schema does not take. */
  #createRenderer(entry: Entry, run: Run): Renderer {
    const files = [...new Set([...entry.own, ...this.setup.shared])];
    const renderer = new Renderer(run, files);
    for (const file of files.filter(({ builtin }) => !builtin)) {
      const { definitions, body } = file.template;
      for (const definition of [
        ...definitions.filter(({ name }) => !isForeign(blockNameOf(name, this.setup.options.lang))),
        ...(body && file === entry.own[0] ? [body] : []),
      ]) {
        attempt(this.diagnostics, () => renderer.engine.compile({ file, definition }));
      }
    }
    return renderer;
  }

  #circumstances(outputs: Output[]): unknown[] {
    const { options } = this.setup;
    const paths = outputs.map(({ path }) => path).join("\n");
    return [
      JSON.stringify(options),
      paths,
      ...Object.values(options.helpers),
      ...this.user.sources.map(({ text }) => text),
    ];
  }

  #render(output: Output, checksNames = true): Rendered {
    const renderer = this.#renderers.get(output.entry)!;
    const { root, meta, path } = output;
    const diagnostics: Diagnostic[] = (this.#reported = []);
    renderer.begin(output);
    for (const owner of root.block === "project" ? root.packages : [root.package])
      if (owner && checksNames) this.#checkNames(owner, renderer);
    const perm = meta.get("perm");
    const file: GeneratedFile = {
      path,
      content: renderer.renderOutput(output),
      once: output.once,
      perm: perm === undefined ? undefined : parseInt(perm.slice(-3), 8),
      pos: "pos" in root ? root.pos : undefined,
    };
    const { contents } = renderer.tracker;
    const rendered = { file: this.setup.options.hold?.(file) ?? file, diagnostics, contents };
    if (contents?.rendering.content === file.content) contents.rendering = rendered.file;
    const isSound = this.diagnostics.errorCount === 0 && !diagnostics.some(isError);
    if ("pos" in root && !renderer.readsElsewhere && isSound) this.cache?.set(output, rendered);
    return rendered;
  }

  #checkNames(owner: Package, renderer: Renderer): void {
    if (this.#namesChecked.has(owner)) return;
    const { names } = this.setup.target;
    const { packages } = renderer.run.view.project;
    const owners = names.sharingWith(owner, packages);
    const identOf = (item: Nameable): string => renderer.ident(item);
    checkCollisions(owners, names, identOf, this.diagnostics.report);
    for (const checked of owners) {
      this.#namesChecked.add(checked);
      checkSubpackageCollisions(checked, packages, names, identOf, this.diagnostics.report);
    }
  }
}
