import type Handlebars from "handlebars";
import { fail, type Source } from "../../diagnostics";
import { hideTextBraces } from "./braces";

/** Only the parser is used, and the package's types cover its main entry alone. */
type Parser = Pick<typeof Handlebars, "parseWithoutProcessing">;

interface ParseFailure extends Error {
  lineNumber?: number;
  column?: number;
}

export function parseHandlebars(source: Source): hbs.AST.Program {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run of built-in templates alone needs no parser
  const { parseWithoutProcessing } = require("handlebars/dist/cjs/handlebars/compiler/base.js") as Parser;
  try {
    return parseWithoutProcessing(hideTextBraces(source.text));
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const { message, lineNumber, column = 0 } = error as ParseFailure;
    const unclosed = /got 'EOF'/.test(message) ? lastUnclosedBlock(source.text) : undefined;
    if (unclosed)
      return fail("template-syntax", source.span(unclosed.at, unclosed.at + 3), {
        reason: `\`{{#${unclosed.name}}}\` is never closed`,
        advice: `add {{/${unclosed.name}}}`,
      });
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
    return fail("template-syntax", source.span(source.lineStart(line) + column), explain(message));
  }
}

function explain(message: string): { reason: string; advice: string } {
  const [, opened, closed] = /^(\S+) doesn't match (\S+)/.exec(message) ?? [];
  if (opened)
    return { reason: `\`{{#${opened}}}\` is closed by \`{{/${closed}}}\``, advice: `close it with {{/${opened}}}` };
  const found = /got '(\w+)'/.exec(message)?.[1];
  if (found === "OPEN_ENDBLOCK")
    return { reason: "this line closes a block that is not open", advice: "remove the closing tag, or open the block" };
  const reason = found || /^Lexical/.test(message) ? "a tag on this line cannot be read" : message.split("\n")[0]!;
  return { reason, advice: "a tag is {{name}} or {{helper argument…}}; write \\{{ to print two braces" };
}

function lastUnclosedBlock(text: string): { name: string; at: number } | undefined {
  const open: { name: string; at: number }[] = [];
  for (const match of text.matchAll(/(?<!\\)\{\{~?([#/])[>*]?\s*([\w.]+)/g)) {
    if (match[1] === "#") open.push({ name: match[2]!, at: match.index });
    else open.pop();
  }
  return open.at(-1);
}
