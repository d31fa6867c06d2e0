import { resolve } from "node:path";
import { CheckCache } from "../../check";
import { Diagnostics, Source, type Diagnostic, type Span } from "../../diagnostics";
import type { RunContext } from "../../extern";
import type { RenderCache } from "../../generate";
import { LoadCache, showPath } from "../../load";
import { Probes } from "../../load/stamps";
import { LinkResolver, OutputCache } from "../../output";
import type { Options } from "../options/options";

/** How a front end follows a run. */
export interface Observer {
  /** Gets what `verbose` lets through: from 1 what schemas print, from 2 steps and files, at 3 every input. */
  log?: ((text: string) => void) | undefined;
  /** Gets each step as it starts. */
  progress?: ((step: string) => void) | undefined;
}

/** What one build keeps for the next, while the options stay the same. */
export class BuildCache {
  readonly load: LoadCache;
  readonly check = new CheckCache();
  readonly render = new Map<string, RenderCache>();
  readonly output: OutputCache;

  /** Takes over the parts of an earlier cache that hold under any options. */
  constructor(earlier?: BuildCache) {
    this.load = earlier?.load ?? new LoadCache();
    this.output = earlier?.output ?? new OutputCache();
  }
}

/** The absolute paths that a run's result depends on. */
export class Inputs {
  readonly files = new Set<string>();
  /** Those whose listing was read. */
  readonly folders = new Set<string>();
  /** What was looked for and not found. */
  readonly missing = new Set<string>();
  readonly probes = new Probes();

  /** Adds a path of any kind, both as it is spelt and with its links followed. */
  add(path: string): void {
    try {
      const real = new LinkResolver().file(path);
      const set = !real.stats ? this.missing : real.stats.isDirectory() ? this.folders : this.files;
      set.add(path).add(real.path);
    } catch {
      this.missing.add(path);
    }
  }
}

/** The state that the steps of one build share. */
export class Run {
  readonly diagnostics = new Diagnostics();
  readonly report = this.diagnostics.report;
  readonly inputs = new Inputs();

  constructor(
    readonly options: Options,
    /** Whether the run writes nothing. */
    readonly dryRun: boolean,
    private readonly observer: Observer,
    readonly cache?: BuildCache,
  ) {
    for (const path of [options.projectFile, options.grammar, ...options.helpers]) if (path) this.inputs.add(path);
  }

  get failed(): boolean {
    return this.diagnostics.errorCount > 0;
  }

  get programContext(): RunContext {
    const { root, timeout } = this.options;
    return { root, timeout, dryRun: this.dryRun, trace: (text) => this.log(2, text) };
  }

  log(level: number, text: string): void {
    if (level === 0) this.inputs.probes.isChanging = true;
    if (this.options.verbose >= level) this.observer.log?.(text);
  }

  step(name: string): void {
    this.log(2, name);
    this.observer.progress?.(name);
  }

  /**
   * Files are named from the project's folder during a run, so that its output is the same wherever it starts.
   * The user needs them from the current folder.
   */
  diagnosticsForUser(): Diagnostic[] {
    const { cwd, root } = this.options;
    if (cwd === root) return this.diagnostics.list;
    const moved = new Map<Source, Source>();
    const move = ({ source, start, end }: Span): Span => {
      if (!moved.has(source)) moved.set(source, new Source(showPath(cwd, resolve(root, source.path)), source.text));
      return moved.get(source)!.span(start, end);
    };
    return this.diagnostics.list.map((diagnostic) => ({
      ...diagnostic,
      span: diagnostic.span && move(diagnostic.span),
      related: diagnostic.related?.map((place) => ({ ...place, span: move(place.span) })),
    }));
  }
}
