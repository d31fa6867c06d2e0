import { CodeActionKind, type CodeAction, type Range, type TextEdit } from "vscode-languageserver";
import { Diagnostics, type Diagnostic, type Span } from "../diagnostics";
import { formatSource } from "../format";
import { offsetAt, rangeOf, sourceOfText } from "./positions";
import type { Schema } from "./workspace";

const IMPORTS_OFFERED = 8;

/** Keeps the document's line ends, which are the editor's to choose. */
function withLineEndsOf(document: string, text: string): string {
  return document.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

/** No edit for a document with a syntax error. */
export function formatting(document: string): TextEdit[] {
  const source = sourceOfText("", document);
  const formatted = formatSource(source, new Diagnostics().report);
  if (formatted === undefined || formatted === source.text) return [];
  return [{ range: rangeOf(source.span(0, source.text.length)), newText: withLineEndsOf(document, formatted) }];
}

export function quickFixes(schema: Schema, uri: string, range: Range, document: string): CodeAction[] {
  const { source } = schema.file;
  const [from, to] = [offsetAt(source, range.start), offsetAt(source, range.end)];
  const fix = (title: string, span: Span, text: string): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: { changes: { [uri]: [{ range: rangeOf(span), newText: withLineEndsOf(document, text) }] } },
  });
  return schema.analysis.diagnostics.flatMap((diagnostic) => {
    const { span, replacement } = diagnostic;
    if (span?.source !== source || span.end < from || span.start > to) return [];
    const imports = missingImports(schema, diagnostic, span).map((line) =>
      fix(`Add \`${line}\``, ...importPlace(schema, line)),
    );
    return [...imports, ...(replacement === undefined ? [] : [fix(`Change to \`${replacement}\``, span, replacement)])];
  });
}

/** The lines that would each bind an unknown name. */
function missingImports({ analysis, file }: Schema, { code }: Diagnostic, span: Span): string[] {
  if (code !== "unknown-type" && code !== "unknown-name") return [];
  const { text } = file.source;
  if (/\.\s*$/.test(text.slice(Math.max(0, span.start - 8), span.start))) return [];
  const [, name, dot] = /^([\p{L}\p{M}\p{N}_]*)\s*(\.?)/u.exec(text.slice(span.start))!;
  const lines = analysis.project.packages.flatMap((owner) => [
    ...(dot && owner.name.split(".").at(-1) === name ? [`use ${owner.name};`] : []),
    ...owner.decls.list.filter((decl) => decl.name === name).map((decl) => `use ${decl.fullName};`),
  ]);
  return lines.slice(0, IMPORTS_OFFERED);
}

/** After the file's last import, else after its package line, else at its top. */
function importPlace({ file: { source, tree } }: Schema, line: string): [Span, string] {
  const lastImport = tree.items.findLast(({ kind }) => kind === "import" || kind === "use");
  const after = lastImport ?? tree.package;
  if (!after) return [source.span(0), `${line}\n\n`];
  const rest = /^[ \t]*(\/\/.*)?/.exec(source.text.slice(after.end))![0];
  return [source.span(after.end + rest.length), `\n${lastImport ? "" : "\n"}${line}`];
}
