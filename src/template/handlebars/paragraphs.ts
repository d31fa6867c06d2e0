import type { Statement } from "../tree";

/** Splits a body at the blank lines of its own text. */
export function splitParagraphs(body: Statement[]): Statement {
  const parts = [{ gap: 0, body: [] as Statement[] }];
  for (const statement of body) {
    if (statement.kind !== "text") {
      parts.at(-1)!.body.push(statement);
      continue;
    }
    statement.text.split(/(?<=\n)/).forEach((text, index) => {
      const startsLine = index > 0 || statement.startsLine === true;
      const current = parts.at(-1)!;
      if (!startsLine || text !== "\n") current.body.push({ kind: "text", text, startsLine });
      else if (current.body.length === 0) current.gap++;
      else parts.push({ gap: 1, body: [] });
    });
  }
  return { kind: "paragraphs", parts };
}
