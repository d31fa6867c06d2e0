import { trimLastBreak } from "../layout";
import type { Statement } from "../tree";

/**
 * A body without its last line break, where that can be told without running it. Trimming the result instead has to
 * flatten the string on every call.
 */
export function withoutLastBreak(body: Statement[]): Statement[] | undefined {
  const last = body.at(-1);
  if (!last) return body;
  if (last.kind === "text") return body.with(-1, { ...last, text: trimLastBreak(last.text) });
  // Anything else may print nothing, and leave the last line break to what stands before it.
  if (body.slice(0, -1).some(({ kind }) => kind !== "declare")) return undefined;
  if (last.kind === "line") return body.with(-1, { ...last, newline: false });
  if (last.kind !== "if" && last.kind !== "with" && last.kind !== "scope") return undefined;
  const inner = withoutLastBreak(last.body);
  if (last.kind === "scope") return inner && body.with(-1, { ...last, body: inner });
  const otherwise = withoutLastBreak(last.otherwise);
  return inner && otherwise && body.with(-1, { ...last, body: inner, otherwise });
}
