/** Indents every line but the first; blank lines stay blank. */
export function indentRest(text: string, indent: string): string {
  if (indent === "") return text;
  let indented = "";
  let copied = 0;
  for (let line = text.indexOf("\n") + 1; line > 0 && line < text.length; line = text.indexOf("\n", line) + 1) {
    if (text.charCodeAt(line) === 10) continue;
    indented += text.slice(copied, line) + indent;
    copied = line;
  }
  return indented + text.slice(copied);
}

export function indentLines(text: string, indent: string): string {
  if (indent === "" || text === "") return text;
  return (text.charCodeAt(0) === 10 ? "" : indent) + indentRest(text, indent);
}

/** Indents the later lines of a text as far as the line of `before` that it will join. */
export function alignWith(before: string, text: string): string {
  return indentRest(text, /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))![0]);
}

/** One level of indentation, before and after. */
export interface IndentChange {
  from: string;
  to: string;
}

export function changeIndent(text: string, startsLine: boolean, change: IndentChange | undefined): string {
  if (!change) return text;
  const { from, to } = change;
  const levels = new RegExp(`(${startsLine ? "^|" : ""}\\n)((?:${from})+)`, "g");
  return text.replace(levels, (_, start: string, indent: string) => start + to.repeat(indent.length / from.length));
}

export function trimLastBreak(text: string): string {
  return text.charCodeAt(text.length - 1) === 10 ? text.slice(0, -1) : text;
}

/**
 * Joins the items of a loop that are not empty. The separator goes before an item's last line break. The gap is a
 * count of blank lines, or `auto` for one wherever a neighbour has several lines.
 */
export function joinItems(items: string[], separator: string, gap: unknown): string {
  const blankLines = "\n".repeat(gap === "auto" ? 1 : Number(gap ?? 0));
  const hasLines = (item: string): boolean => trimLastBreak(item).includes("\n");
  let text = "";
  let previous = "";
  for (const item of items) {
    if (item === "") continue;
    if (previous !== "") {
      text +=
        separator !== "" && previous.endsWith("\n") ? `${previous.slice(0, -1)}${separator}\n` : previous + separator;
      if (gap !== "auto" || hasLines(previous) || hasLines(item)) text += blankLines;
    }
    previous = item;
  }
  return text + previous;
}
