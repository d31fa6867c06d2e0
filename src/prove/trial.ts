import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { formatDiagnostic, type Diagnostic, type Span } from "../diagnostics";
import { MODEL_BLOCKS } from "../generate/block-kinds";
import { plainRelativePath } from "../output";
import { collecting, type Options } from "../project";
import { compile } from "../project/build/compile";
import { Run } from "../project/build/run";
import { formatTargets, generateTargets } from "../project/build/targets";
import { partsOf, without, type Cut, type Files, type Part } from "./cuts";

/** With these a target says, in good order, that it has no place for something. */
const REFUSALS = new Set([
  ...[
    "unmapped-type",
    "unmapped-form",
    "unmapped-construct",
    "guessed-key",
    "inexact-value",
    "too-deep-for-target",
    "refused",
  ],
  ...["name-collision", "unavailable-type", "nothing-available"],
]);

export interface Checker {
  /** Writes what has to stand above the output's folder. */
  prepare?(root: string): void;
  /** What is wrong with the files in a folder, or an empty text. */
  check(folder: string, paths: string[]): string | Promise<string>;
}

export interface Outcome {
  /** The schema, less what the target does not cover. */
  files: Files;
  output: Files;
  /** Why parts were left out. */
  refusals: Diagnostic[];
  diagnostics: Diagnostic[];
  failure?: { stage: "templates" | "check"; message: string };
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";
const missingBlockOf = ({ code, message }: Diagnostic): string | undefined =>
  Object.keys(MODEL_BLOCKS).find((block) => code === "unknown-block" && message.endsWith(`\`${block}\``));

/** Renders schemas for one target in a scratch folder, and has the output checked. */
export class Trial {
  readonly #home = realpathSync(mkdtempSync(join(tmpdir(), "next-prove-")));
  readonly #schemas = join(this.#home, "case/schema");
  readonly #output = join(this.#home, "case/gen");
  readonly options: Options;

  /** Where refusals count as failures, nothing is left out. */
  constructor(
    given: Options,
    readonly lang: string,
    readonly checker: Checker,
    readonly allowsRefusals = true,
  ) {
    const own = <T>(table: Record<string, T>): Record<string, T> =>
      Object.fromEntries(Object.entries(table).filter(([key]) => key === lang || key.startsWith(`${lang}.`)));
    this.options = {
      ...given,
      ...{ sources: [this.#schemas], include: [], output: { [lang]: this.#output }, skipImported: false },
      // These are about the project's own schemas.
      ...{ solvers: {}, grammar: undefined, strict: false },
      ...{
        templates: own(given.templates),
        mapping: own(given.mapping),
        plugins: own(given.plugins),
        formatter: own(given.formatter),
      },
    };
    checker.prepare?.(this.#home);
  }

  close(): void {
    rmSync(this.#home, { recursive: true, force: true });
  }

  async attempt(schema: Files): Promise<Outcome> {
    const outcome = await this.render(schema);
    const paths = Object.keys(outcome.output);
    if (outcome.failure || paths.length === 0) return outcome;
    write(this.#output, outcome.output);
    const complaint = await this.checker.check(this.#output, paths);
    return complaint ? { ...outcome, failure: { stage: "check", message: this.#shown(complaint) } } : outcome;
  }

  /** Leaves out what the target refuses, and what then names something that is gone, until the rest renders. */
  async render(schema: Files): Promise<Outcome> {
    const refusals: Diagnostic[] = [];
    for (let files = schema; ;) {
      if (Object.keys(files).length === 0) return { files, output: {}, refusals, diagnostics: [] };
      const { output, isValid, diagnostics } = await this.#generate(files);
      const refused = diagnostics.filter(
        (one) => this.allowsRefusals && (REFUSALS.has(one.code) || missingBlockOf(one)),
      );
      const others = diagnostics.filter((one) => isError(one) && !refused.includes(one));
      const faults = isValid ? refused : others;
      const cuts = isValid && others.length > 0 ? [] : this.#cutsFor(faults, files);
      if (cuts.length === 0) {
        const message = this.#shown(
          [...others, ...refused]
            .slice(0, 3)
            .map((one) => formatDiagnostic(one))
            .join("\n"),
        );
        return { files, output, refusals, diagnostics, ...(message && { failure: { stage: "templates", message } }) };
      }
      refusals.push(...refused);
      files = without(files, cuts);
    }
  }

  async #generate(files: Files): Promise<{ output: Files; isValid: boolean; diagnostics: Diagnostic[] }> {
    rmSync(dirname(this.#schemas), { recursive: true, force: true });
    write(this.#schemas, files);
    const run = new Run(this.options, true, {});
    const project = await collecting(run.diagnostics, () => compile(run));
    const targets =
      project &&
      (await collecting(run.diagnostics, async () =>
        formatTargets(run, await generateTargets(run, project, { isTrial: true })),
      ));
    const output: Files = {};
    for (const { path, content } of targets?.[0]?.files ?? []) {
      const plain = plainRelativePath(path);
      if (plain === undefined || Object.hasOwn(output, plain)) run.report("unprovable-path", undefined, { path });
      else output[plain] = content;
    }
    return { output, isValid: project !== undefined, diagnostics: run.diagnostics.list };
  }

  #cutsFor(faults: Diagnostic[], files: Files): Cut[] {
    const parts = faults.length > 0 ? partsOf(files) : [];
    const cutAt = ({ path: shown, start }: Span): Cut[] => {
      const path = relative(this.#schemas, resolve(this.options.root, shown)).replaceAll("\\", "/");
      const holds = ({ path: own, range }: Part): boolean => own === path && range.start <= start && start < range.end;
      return Object.hasOwn(files, path) ? [parts.findLast(holds) ?? { path }] : [];
    };
    return faults.flatMap((fault) => {
      const kind = missingBlockOf(fault)?.split(".").at(-1);
      const ofKind = parts.filter(
        ({ node }) => node.kind === kind || (kind === "parameter" && node.kind === "method" && node.params.length > 0),
      );
      if (ofKind.length > 0) return ofKind;
      return [fault.span, ...(fault.related ?? []).map(({ span }) => span)]
        .flatMap((span) => (span ? cutAt(span) : []))
        .slice(0, 1);
    });
  }

  /** Without the scratch folder, which is gone when the text is read. */
  #shown(text: string): string {
    const folders = [this.#output, this.#schemas].flatMap((folder) => [relative(this.options.root, folder), folder]);
    return folders.reduce((rest, folder) => rest.replaceAll(`${folder}/`, ""), text).trim();
  }
}

function write(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
