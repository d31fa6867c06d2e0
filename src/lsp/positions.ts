import { fileURLToPath, pathToFileURL } from "node:url";
import type { Position, Range } from "vscode-languageserver";
import { Source, type Span } from "../diagnostics";
import { normalizeText, realPathOf } from "../load";

// A source has its line ends as `\n`. Lines and columns are the same either way, so only they cross to the editor.

export function sourceOfText(path: string, text: string): Source {
  return new Source(path, normalizeText(text));
}

export function offsetAt(source: Source, { line, character }: Position): number {
  return source.lineStart(line + 1) + Math.min(character, source.lineText(line + 1).length);
}

export function positionAt(source: Source, offset: number): Position {
  const line = source.lineAt(offset);
  return { line: line - 1, character: offset - source.lineStart(line) };
}

export function rangeOf({ source, start, end }: Span): Range {
  return { start: positionAt(source, start), end: positionAt(source, end) };
}

/** With links followed; nothing for a document that is no file. */
export function pathOfUri(uri: string): string | undefined {
  return uri.startsWith("file:") ? realPathOf(fileURLToPath(uri)) : undefined;
}

export function uriOfPath(path: string): string {
  return pathToFileURL(path).href;
}
