import { isTrue, toText } from "../values";
import { countArgument, fixed, type Hash, type Helpers } from "./helper";

const INDENT = "    ";
/** A string, the start of a comment, a bracket or a comma. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#|\/\/|[()[\]{},]/g;

/** A pair of brackets, by the offsets of both and of the commas directly inside. */
interface Group {
  open: number;
  commas: number[];
  close: number;
}

/** The last outermost pair that holds something. */
function lastGroup(line: string): Group | undefined {
  let last: Group | undefined;
  let [open, commas, depth] = [0, [] as number[], 0];
  TOKEN.lastIndex = 0;
  while (TOKEN.test(line)) {
    const at = TOKEN.lastIndex - 1;
    const mark = line[at];
    if (mark === ",") {
      if (depth === 1) commas.push(at);
    } else if (mark === "(" || mark === "[" || mark === "{") {
      if (depth++ === 0) [open, commas] = [at, []];
    } else if (mark === "#" || mark === "/") break;
    else if (mark !== '"' && mark !== "'" && depth > 0 && --depth === 0 && at > open + 1)
      last = { open, commas, close: at };
  }
  return last;
}

/** The columns that a text takes, where the scripts of East Asia and emoji take two for a character. */
function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{EPres}]/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "..")].length;
}

/** Breaks a line that is too wide at its last pair of brackets, with an item and a comma on each line, and so on inside. */
function fitLine(line: string, fits: (line: string) => boolean, always = false): string {
  const group = (always || !fits(line)) && lastGroup(line);
  if (!group) return line;
  const { open, commas, close } = group;
  const margin = line.slice(0, line.length - line.trimStart().length);
  // A comma would make a tuple of a lone index, or of one value in parentheses.
  const isLone = commas.length === 0 && line[open] === (/[\p{L}\p{N}_)\]]/u.test(line[open - 1] ?? "") ? "[" : "(");
  let [broken, start] = [line.slice(0, open + 1), open];
  for (const end of [...commas, close]) {
    const item = line.slice(start + 1, end).trim();
    if (item) broken += `\n${fitLine(margin + INDENT + item + (isLone ? "" : ","), fits)}`;
    start = end;
  }
  return `${broken}\n${margin}${line.slice(close)}`;
}

/** A `comment` follows the code if there is room for it, and else stands above. */
function fit(this: Hash, width: unknown, text: unknown): string {
  const [most, code, comment] = [countArgument("fit", width), toText(text), toText(this.comment ?? "")];
  const always = isTrue(this.always);
  // No character takes more columns than bytes.
  const fits = (line: string): boolean => Buffer.byteLength(line) <= most || widthOf(line) <= most;
  if (!always && !code.includes("\n") && fits(code + comment)) return code + comment;
  const lines = code.split("\n").map((line) => fitLine(line, fits, always));
  return (comment && `${comment.trim()}\n`) + lines.join("\n");
}

export const fitHelpers: Helpers = {
  fit: fixed(fit, ["comment", "always"]),
  width: fixed((text: unknown) => widthOf(toText(text))),
};
