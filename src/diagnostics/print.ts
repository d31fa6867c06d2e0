import type { Diagnostic } from "./diagnostic";
import type { Span } from "./source";

const EXCERPT_WIDTH = 160;
const COLOURS = { error: "1;31", warning: "1;33", note: "1;36" };

type Paint = (role: keyof typeof COLOURS, text: string) => string;

/** The text that a person reads: the place and message, the source line, other places, and what to do. */
export function formatDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const paint: Paint = (role, text) => (colour ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text);
  const { span, severity, code, message, related = [], hint } = diagnostic;
  const lines = [`${span ?? "next"}: ${paint(severity, `${severity}[${code}]`)}: ${message}`];
  if (span) lines.push(...excerpt(span, (marker) => paint(severity, marker)));
  for (const place of related) {
    lines.push(`  ${paint("note", "note")}: ${place.span}: ${place.label}`);
    lines.push(...excerpt(place.span, (marker) => paint("note", marker)));
  }
  if (hint) lines.push(`  ${paint("note", "help")}: ${hint}`);
  return lines.join("\n");
}

function excerpt(span: Span, paint: (marker: string) => string): string[] {
  const text = span.source.lineText(span.line);
  const offset = span.start - span.source.lineStart(span.line);
  const from = text.length > EXCERPT_WIDTH ? Math.max(0, offset - EXCERPT_WIDTH / 2) : 0;
  // Control characters in a schema must not reach the terminal.
  const shown = text.slice(from, from + EXCERPT_WIDTH).replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, " ");
  const lead = shown.slice(0, offset - from).replace(/[^\t]/gu, " ");
  const width = [...shown.slice(offset - from, offset - from + span.end - span.start)].length;
  const gutter = `  ${span.line} | `;
  return [gutter + shown, `${"| ".padStart(gutter.length)}${lead}${paint("^".repeat(Math.max(1, width)))}`];
}

export interface PlaceJson {
  path: string;
  line: number;
  column: number;
}

export interface DiagnosticJson extends Partial<PlaceJson> {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint?: string;
  related?: (PlaceJson & { message: string })[];
}

export function placeToJson({ path, line, column }: Span): PlaceJson {
  return { path, line, column };
}

export function diagnosticToJson({ severity, code, message, span, hint, related }: Diagnostic): DiagnosticJson {
  return {
    severity,
    code,
    message,
    ...(span && placeToJson(span)),
    ...(hint && { hint }),
    ...(related?.length && { related: related.map((place) => ({ ...placeToJson(place.span), message: place.label })) }),
  };
}
