import { DiagnosticError, Diagnostics, type Diagnostic, type Report } from "../diagnostics";
import type { Package, Project } from "../model";
import { checkCollisions, checkPackageCollisions, withView } from "../target";
import { blockNameOf, RenderFault } from "../template";
import type { RenderCache } from "./cache";
import type { Generated, GeneratedFile, TargetOptions } from "./options";
import { Homes, packageOf, type Output } from "./output";
import { planEntry } from "./plan";
import { Renderer, type Run } from "./renderer";
import { createSetup, isForeign, type Entry, type Setup } from "./setup";
import { warnOfUnused } from "./unused";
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
    code === "unmapped-type" && diagnostics.list.findIndex((other) => other.message === message) < index;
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

class Generation {
  readonly #renderers = new Map<Entry, Renderer>();
  readonly #namesChecked = new Set<Package>();
  #reported: Diagnostic[] = [];

  constructor(
    readonly setup: Setup,
    readonly user: UserFiles,
    readonly diagnostics: Diagnostics,
    readonly cache: RenderCache | undefined,
  ) {}

  run(project: Project): GeneratedFile[] {
    const { setup, diagnostics } = this;
    const report = (diagnostic: Diagnostic): void => {
      this.#reported.push(diagnostic);
      diagnostics.add(diagnostic);
    };
    return withView(project, setup.target.map, diagnostics.report, (view) => {
      checkPackageCollisions(project.packages, setup.target.names, diagnostics.report);
      const run: Run = { setup, view, homes: new Homes(), report };
      for (const entry of setup.entries) this.#renderers.set(entry, this.#createRenderer(entry, run));
      if (diagnostics.errorCount > 0) return [];
      const outputs = [...this.#renderers].flatMap(([entry, renderer]) => planEntry(entry, renderer));
      if (diagnostics.errorCount > 0) return [];
      this.cache?.keepIfSame(this.#circumstances(outputs));
      const isLeftOut = ({ root }: Output): boolean =>
        setup.options.skipImported && root.block !== "folder" && packageOf(root)?.imported === true;
      const files = outputs.filter((output) => !isLeftOut(output)).map((output) => this.#render(output));
      if (diagnostics.errorCount > 0) return [];
      warnOfUnused(setup, this.user, [...this.#renderers.values()], diagnostics.report);
      warnOfUnusedKeys(setup, diagnostics.report);
      return files;
    });
  }

  /** Compiles the user's blocks at once, so that a slip shows even in a branch that this schema does not take. */
  #createRenderer(entry: Entry, run: Run): Renderer {
    const files = [...new Set([...entry.own, ...this.setup.shared])];
    const renderer = new Renderer(run, files);
    for (const file of files.filter(({ builtin }) => !builtin)) {
      const { definitions, body } = file.template;
      for (const definition of [
        ...definitions.filter(({ name }) => !isForeign(blockNameOf(name, this.setup.options.lang))),
        ...(body && file === entry.file ? [body] : []),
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

  #render(output: Output): GeneratedFile {
    const kept = this.cache?.get(output);
    for (const warning of kept?.warnings ?? []) this.diagnostics.add(warning);
    if (kept) return kept.file;

    const renderer = this.#renderers.get(output.entry)!;
    const { root, meta, path } = output;
    this.#reported = [];
    renderer.begin(output);
    for (const owner of root.block === "project" ? root.packages : [root.package])
      if (owner) this.#checkNames(owner, renderer);
    const file: GeneratedFile = {
      path,
      content: renderer.renderOutput(output),
      once: output.once,
      perm: meta.perm === undefined ? undefined : parseInt(meta.perm.slice(-3), 8),
      pos: "pos" in root ? root.pos : undefined,
    };
    const isLasting = "pos" in root && !renderer.readsElsewhere && this.diagnostics.errorCount === 0;
    if (isLasting) this.cache?.set(output, { file, warnings: this.#reported });
    return file;
  }

  #checkNames(owner: Package, renderer: Renderer): void {
    if (this.#namesChecked.has(owner)) return;
    const { map, names } = this.setup.target;
    const owners = map.isOn("scope.global") ? renderer.run.view.project.packages : [owner];
    for (const checked of owners) this.#namesChecked.add(checked);
    checkCollisions(owners, names, (item) => renderer.ident(item), this.diagnostics.report);
  }
}
