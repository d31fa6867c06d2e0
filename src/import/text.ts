import { quote } from "../constant";
import type { Block, Statement } from "./outline";

/** The parameters of `@next`, as source text. One that is not given is left out. */
export type Parameters = Record<string, string | boolean | undefined>;

export interface Notes {
  /** The annotations that are short for a parameter. */
  marks?: (string | false)[];
  parameters?: Parameters;
  /** Words for the protobuf target. */
  hints?: (string | false | undefined)[];
  /** The options that we have no word for. */
  options?: string[];
}

export const literal = (text: string): string =>
  /["\\]/.test(text) && !/[`\p{C}]/u.test(text) ? `\`${text}\`` : quote(text);

/** A declaration's annotations, a line each. */
export function annotations({ marks = [], parameters = {}, hints = [], options = [] }: Notes): string[] {
  const hint = hints.filter(Boolean).join(" ");
  const given = Object.entries<Parameters[string]>({ ...parameters, protobuf_hint: hint && quote(hint) }).flatMap(
    ([name, value]) => (value ? [value === true ? name : `${name}=${value}`] : []),
  );
  return [
    ...marks.flatMap((mark) => (mark ? `@${mark}` : [])),
    ...(given.length > 0 ? [`@next(${given.join(", ")})`] : []),
    ...(options.length > 0 ? [`@proto(options=[${options.map(literal).join(", ")}])`] : []),
  ];
}

/** Comments are spelt alike in both languages, so they go over as they are, with the blank lines between them. */
export function written({ above, beside }: Statement, lines: string[]): string {
  return `${lead(above)}${lines.join("\n")}${beside && ` ${beside}`}\n`;
}

/** The comments of a statement that has no line of its own here. They must not become the doc of the next one. */
export function commentsOf({ above, beside, body }: Statement): string {
  const text = [above, beside, ...body.statements.map(commentsOf), body.below]
    .filter((part) => part.trim())
    .map((part) => part.trim())
    .join("\n");
  return text && `\n${text}\n\n`;
}

/** A statement that cannot be said, as a comment. */
export function commentedOut(statement: Statement, source: string): string {
  const margin = /[^\S\n]*$/.exec(source.slice(0, statement.start))![0];
  const lines = source.slice(statement.start, statement.end).split("\n");
  return written(
    statement,
    lines.map((line) => `// ${line.startsWith(margin) ? line.slice(margin.length) : line}`.trimEnd()),
  );
}

export const closing = ({ below }: Block): string => (below.trim() ? `${lead(below).trimEnd()}\n` : "");

/** The gap starts on the line of what came before, which is ended here already. */
const lead = (gap: string): string => gap.replace(/^[^\S\n]*\n/, "");
