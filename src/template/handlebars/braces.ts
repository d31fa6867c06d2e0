/** Stand in for braces that are text, so that offsets stay as they are. Neither is ever in real text. */
const OPEN = "\ufdd0";
const CLOSE = "\ufdd1";

const INSIDE = /(?:"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|[^{}"'])*/y;
const NOT_A_TAG = /\{\{~?!--.*?--~?\}\}|\{\{~?!.*?\}\}/sy;
const RAW_TAG = /\{\{\{\{(\/?)\s*([^\s{}]+)[^{}]*\}\}\}\}/g;

/** Hides the braces that touch a tag but are not part of it, which Handlebars would take for a longer tag. */
export function hideTextBraces(text: string): string {
  let result = "";
  let at = 0;
  for (let open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", at)) {
    result += text.slice(at, open);
    NOT_A_TAG.lastIndex = open;
    const isEscaped = text[open - 1] === "\\" && text[open - 2] !== "\\";
    const skipped = isEscaped ? "{{" : (NOT_A_TAG.exec(text)?.[0] ?? rawBlockAt(text, open));
    if (skipped) {
      result += skipped;
      at = open + skipped.length;
      continue;
    }
    const opening = runOf("{", text, open);
    INSIDE.lastIndex = open + opening;
    const inside = INSIDE.exec(text)![0];
    const closing = runOf("}", text, open + opening + inside.length);
    const width = opening >= 3 && closing >= 3 && !/^[#/]/.test(inside) ? 3 : 2;
    const ownClosing = Math.min(width, closing);
    result +=
      OPEN.repeat(opening - width) +
      "{".repeat(width) +
      inside +
      "}".repeat(ownClosing) +
      CLOSE.repeat(closing - ownClosing);
    at = open + opening + inside.length + closing;
  }
  return result + text.slice(at);
}

export function restoreTextBraces(text: string): string {
  return text.replaceAll(OPEN, "{").replaceAll(CLOSE, "}");
}

/** A raw block may hold others. Four braces that nothing closes are a tag between braces of the text. */
function rawBlockAt(text: string, start: number): string | undefined {
  if (!text.startsWith("{{{{", start)) return undefined;
  let depth = 0;
  RAW_TAG.lastIndex = start;
  for (let tag = RAW_TAG.exec(text); tag && (depth > 0 || tag.index === start); tag = RAW_TAG.exec(text)) {
    depth += tag[1] ? -1 : 1;
    if (depth === 0) return text.slice(start, RAW_TAG.lastIndex);
  }
  return undefined;
}

function runOf(brace: string, text: string, start: number): number {
  let end = start;
  while (text[end] === brace) end++;
  return end - start;
}
