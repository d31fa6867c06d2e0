import { fail, type Source } from "../diagnostics";

// What people type that YAML reads in another way than they meant, and for which its own errors name no cause.

/** They look like a space, or like nothing, and are letters to YAML. Copying from a web page or a chat brings them. */
const FALSE_SPACES = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000]/g;
const KEY_AND_VALUE = /^( *(?:- +)?(?:[^\s#'"][^\s]*|"[^"]*"|'[^']*'): +)([^\s'"].*?) *$/;

/** Fails at the first false space that gives the text another shape than a plain one would. */
export function refuseFalseSpaces(source: Source, shapeOf: (text: string) => string | undefined): void {
  const meant = source.text.replace(FALSE_SPACES, " ");
  const shape = meant === source.text ? undefined : shapeOf(meant);
  if (shape === undefined || shape === shapeOf(source.text)) return;
  for (const { index, 0: space } of source.text.matchAll(FALSE_SPACES)) {
    if (shapeOf(source.text.slice(0, index + 1) + meant.slice(index + 1)) === shape) continue;
    const name = space === "\u00a0" ? "a no-break space" : "a special space";
    const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const hint = "type a plain space in its place; if the text needs it, put the text in quotes";
    fail("project-syntax", source.span(index, index + 1), { reason: `here stands ${name} (U+${code})`, hint });
  }
}

/** Fails if the line at `offset` has a value without quotes, and `mends` holds for the text with them. */
export function refuseUnquoted(
  source: Source,
  offset: number,
  mends: (text: string, lineEnd: number) => boolean,
): void {
  const { text } = source;
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  const [, key, value] = KEY_AND_VALUE.exec(text.slice(lineStart).split("\n", 1)[0]!) ?? [];
  if (key === undefined || value === undefined) return;
  const meant = value.replace(/ +#.*/, "");
  const quoted = `'${meant.replaceAll("'", "''")}'`;
  const start = lineStart + key.length;
  if (!mends(text.slice(0, start) + quoted + text.slice(start + meant.length), start + quoted.length)) return;
  const fault = /^[%@`*&!|>[\]{},#]|^[-?:](?= |$)/.test(meant)
    ? `start with \`${meant[0]}\``
    : "hold `: ` or end in `:`";
  fail("project-syntax", source.span(start, start + meant.length), {
    reason: `text without quotes cannot ${fault}`,
    hint: `if this is text, write ${key.trimStart()}${quoted}`,
  });
}
