import type { Diagnostic, Message } from "./diagnostic";
import { messages } from "./messages";
import type { Span } from "./source";

export type Code = keyof typeof messages;
export type Details<C extends Code> = Parameters<(typeof messages)[C]> extends [infer D] ? D : Record<string, never>;
export type Place = Span | { readonly pos: Span } | undefined;
export type Report = <C extends Code>(code: C, at: Place, details: Details<C>) => void;

export function createDiagnostic<C extends Code>(code: C, at: Place, details: Details<C>): Diagnostic {
  const describe = messages[code] as (details: Details<C>) => Message;
  return { code, severity: "error", span: at && "pos" in at ? at.pos : at, ...describe(details) };
}

/** Collects the diagnostics of a run, each once. */
export class Diagnostics {
  readonly list: Diagnostic[] = [];
  readonly #seen = new Set<string>();
  #errorCount = 0;

  readonly report: Report = (code, at, details) => this.add(createDiagnostic(code, at, details));

  get errorCount(): number {
    return this.#errorCount;
  }

  add(diagnostic: Diagnostic): void {
    const key = [diagnostic.span?.path, diagnostic.span?.start, diagnostic.code, diagnostic.message].join("\0");
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.list.push(diagnostic);
    if (diagnostic.severity === "error") this.#errorCount++;
  }
}

/** Carries a diagnostic out of work that cannot go on. */
export class DiagnosticError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail<C extends Code>(code: C, at: Place, details: Details<C>): never {
  throw new DiagnosticError(createDiagnostic(code, at, details));
}
