import { createDiagnostic, DiagnosticError, type Diagnostic, type Source, type Span } from "../diagnostics";
import { Named } from "../model";

/** Faults of the schema rather than of a template: they are reported at the declaration. */
const AT_THE_DECLARATION = new Set([
  "refused",
  "inexact-value",
  "unmapped-type",
  "unmapped-construct",
  "guessed-key",
  "too-deep-for-target",
]);
const BLOCKS_NAMED = 12;

export interface Subject {
  block: string;
  name: string;
  pos: Span;
}

/** An error on its way out through the blocks that were being rendered. */
export class RenderFault extends Error {
  /** Where it is endless recursion, the innermost blocks. */
  readonly loop: Set<string> | undefined;
  readonly #diagnostic: Diagnostic;
  #framesSeen = 0;

  constructor(
    error: unknown,
    readonly source: Source,
    readonly at: number,
  ) {
    // This may run at the very end of the stack, where compiling a regular expression aborts the process.
    super("a template failed");
    const reason = error instanceof Error ? error.message : String(error);
    this.loop = reason.includes("call stack size") ? new Set() : undefined;
    this.#diagnostic =
      error instanceof DiagnosticError ? error.diagnostic : createDiagnostic("helper-failed", undefined, { reason });
  }

  passThrough(block: string): void {
    if (this.#framesSeen++ < BLOCKS_NAMED * 4 && this.loop && this.loop.size < BLOCKS_NAMED) this.loop.add(block);
  }

  diagnostic(subject: Subject | undefined): Diagnostic {
    const place = wordAt(this.source, this.at);
    const diagnostic = this.loop
      ? createDiagnostic("endless-recursion", undefined, { blocks: [...this.loop].sort() })
      : this.#diagnostic;
    if (AT_THE_DECLARATION.has(diagnostic.code))
      return { ...diagnostic, span: diagnostic.span ?? subject?.pos ?? place };
    const related = subject
      ? [{ span: subject.pos, label: `while rendering the ${subject.block} \`${subject.name}\`` }]
      : [];
    return { ...diagnostic, span: diagnostic.span ?? place, related: [...(diagnostic.related ?? []), ...related] };
  }
}

/** The declaration, member, file or package that a template's context is or belongs to. */
export function subjectOf(context: unknown): Subject | undefined {
  if (context instanceof Named) return context;
  if (Array.isArray(context)) return subjectOf((context as { decl?: unknown }).decl);
  const block = (context as { block?: unknown } | null | undefined)?.block;
  return block === "package" || block === "file" ? (context as Subject) : undefined;
}

/** The word that starts at an offset of a template. */
export function wordAt(source: Source, at: number): Span {
  return source.span(at, at + /^[^\s})]*/.exec(source.text.slice(at, at + 80))![0].length);
}
