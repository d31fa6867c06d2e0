import type { Diagnostic } from "../diagnostics";
import type { Schema } from "./schemas";
import { linesIn, shrink } from "./shrink";
import type { Outcome, Trial } from "./trial";

export { commandChecker } from "./command-checker";
export { randomBatches, schemasFor } from "./schemas";
export { Trial } from "./trial";

const MESSAGE_LINES = 20;

export interface Listener {
  /** What is being done now. */
  progress(step: string): void;
  /** Lines to keep. */
  print(text: string): void;
}

/** Tries schemas until one fails, and prints that one, shrunk. Says whether all passed. */
export async function prove(
  trial: Trial,
  schemas: Iterable<Schema> | AsyncIterable<Schema>,
  listener: Listener,
): Promise<boolean> {
  const refusals: Diagnostic[] = [];
  let checkedAny = false;
  let failed: Outcome | undefined;
  for await (const { name, files } of schemas) {
    listener.progress(`${trial.lang}: ${name}`);
    const outcome = await trial.attempt(files);
    refusals.push(...outcome.refusals);
    const [all, tried] = [linesIn(files).length, linesIn(outcome.files).length];
    const hasOutput = Object.keys(outcome.output).length > 0;
    const verdict = outcome.failure ? "FAIL" : hasOutput ? "ok  " : "none";
    checkedAny ||= hasOutput;
    listener.print(`${verdict}  ${trial.lang}: ${name}${tried < all ? ` (${tried} of ${all} lines)` : ""}\n`);
    if (!outcome.failure) continue;
    failed = await shrink(trial, outcome, (rest) => listener.progress(`shrinking it: ${linesIn(rest).length} lines`));
    break;
  }
  if (refusals.length > 0) listener.print(`\nNot covered, and so left out:\n${describeRefusals(refusals)}`);
  if (failed) listener.print(describeFailure(failed));
  else if (!checkedAny) listener.print("\nNo schema gave a file, so nothing was checked.\n");
  return !failed && checkedAny;
}

const indented = (lines: string[]): string => lines.map((line) => `    ${line}\n`).join("");

/** One line for each missing key or block, and one for each other kind of refusal. */
function describeRefusals(refusals: Diagnostic[]): string {
  const kinds = new Map<string, Diagnostic[]>();
  for (const refusal of refusals) {
    const isMissing = /^(unmapped|unknown|guessed)/.test(refusal.code);
    const kind = isMissing ? refusal.message : refusal.message.replace(/`[^`]*`|-?\d+/g, "");
    if (!kinds.has(kind)) kinds.set(kind, []);
    kinds.get(kind)!.push(refusal);
  }
  const lines = [...kinds.values()].flatMap((all) => {
    const others = new Set(all.map(({ message }) => message)).size - 1;
    const { message, hint } = all[0]!;
    return [`${message}${others > 0 ? ` (and ${others} like it)` : ""}`, ...(hint ? [`  ${hint}`] : [])];
  });
  return indented(lines);
}

function describeFailure({ files, failure }: Outcome): string {
  const isSplit = Object.keys(files).length > 1;
  const named = Object.entries(files).flatMap(([path, text]) => [
    ...(isSplit || !/^package /m.test(text) ? [`// ${path}`] : []),
    ...linesIn({ text }),
  ]);
  const message = failure!.message.split("\n");
  const cut = message.length > MESSAGE_LINES ? [`(${message.length - MESSAGE_LINES} more lines)`] : [];
  return `\nThis schema fails:\n${indented(named)}\n${indented([...message.slice(0, MESSAGE_LINES), ...cut])}`;
}
