import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkProject } from "../check";
import type { Diagnostics } from "../diagnostics";
import { convertProtos, type ImportRequest } from "../import";
import { loadSources, showPath } from "../load";
import { lstatIfExists, Transaction } from "../output";

/** Writes all of the schemas or none, and gives their count. */
export function importProtos(
  request: ImportRequest & { out: string; force: boolean },
  diagnostics: Diagnostics,
): number {
  const { cwd, force } = request;
  const { report } = diagnostics;
  const out = resolve(cwd, request.out);
  const sources = Array.from(convertProtos(request, diagnostics), ([name, text]) => ({ path: join(out, name), text }));
  if (diagnostics.errorCount > 0) return 0;
  checkProject(loadSources({ sources, cwd }, report), {}, report);
  if (diagnostics.errorCount > 0) report("import-invalid", undefined, {});

  const changed = sources.filter(
    ({ path, text }) => !lstatIfExists(path)?.isFile() || readFileSync(path, "utf8") !== text,
  );
  const [first, ...others] = force ? [] : changed.filter(({ path }) => lstatIfExists(path));
  if (first) report("import-exists", undefined, { path: showPath(cwd, first.path), others: others.length });
  if (diagnostics.errorCount > 0) return 0;

  const transaction = new Transaction(cwd);
  try {
    for (const { path, text } of changed) transaction.write(out, path, text);
    transaction.commit();
  } finally {
    transaction.close();
  }
  return sources.length;
}
