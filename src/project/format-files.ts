import { statSync } from "node:fs";
import { dirname } from "node:path";
import { DiagnosticError, type Diagnostics, type Report } from "../diagnostics";
import { formatSource } from "../format";
import { decodeSource, readBytes, realPathOf, showPath } from "../load";
import { Transaction } from "../output";

export interface Formatted {
  text: string;
  changed: boolean;
}

/** Nothing if the content has errors. With `check`, content that would change is an error too. */
export function formatContent(
  path: string,
  content: string | Uint8Array,
  check: boolean,
  report: Report,
): Formatted | undefined {
  const source = decodeSource(path, content, report);
  const text = source && formatSource(source, report);
  if (!source || text === undefined) return undefined;
  const changed = !Buffer.from(text).equals(Buffer.from(content));
  if (changed && check) {
    const onlyEncoding = text === source.text;
    let at = 0;
    while (!onlyEncoding && text[at] === source.text[at]) at++;
    report("not-formatted", source.span(at), { onlyEncoding });
  }
  return { text, changed };
}

/** Formats each file that it can, in place, and gives the number that it changed. */
export function formatFiles(paths: readonly string[], cwd: string, check: boolean, diagnostics: Diagnostics): number {
  let count = 0;
  for (const path of paths) {
    const shown = showPath(cwd, path);
    const content = readBytes(path, shown, diagnostics.report);
    const formatted = content && formatContent(shown, content, check, diagnostics.report);
    if (formatted?.changed && !check && replaceFile(realPathOf(path), formatted.text, cwd, diagnostics)) count++;
  }
  return count;
}

/** In one step, so that no failure leaves half a schema. */
function replaceFile(path: string, text: string, cwd: string, diagnostics: Diagnostics): boolean {
  const transaction = new Transaction(cwd);
  try {
    transaction.write(dirname(path), path, text, statSync(path, { throwIfNoEntry: false })?.mode);
    transaction.commit();
    return true;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    diagnostics.add(error.diagnostic);
    return false;
  } finally {
    transaction.close();
  }
}
