import { isTrue, toText } from "../values";
import { countArgument, fixed, type Hash, type Helpers } from "./helper";

const INDENT = "    ";
/** A string, a comment, a bracket or a comma. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:#|\/\/).*|[()[\]{},]/g;

/** A pair of brackets, by the offsets of both and of the commas directly inside. */
interface Group {
  open: number;
  commas: number[];
  close: number;
}

function outerGroups(line: string): Group[] {
  const groups: Group[] = [];
  const unclosed: Omit<Group, "close">[] = [];
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    if (token === ",") unclosed.at(-1)?.commas.push(index);
    else if ("([{".includes(token)) unclosed.push({ open: index, commas: [] });
    else if (")]}".includes(token)) {
      const group = unclosed.pop();
      if (group && unclosed.length === 0) groups.push({ ...group, close: index });
    }
  }
  return groups;
}

/** The columns that a text takes, where the scripts of East Asia and emoji take two for a character. */
function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{EPres}]/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "..")].length;
}

/** Breaks a line that is too wide at its last pair of brackets, with an item and a comma on each line, and so on inside. */
function fitLine(line: string, width: number, always = false): string[] {
  if (!always && widthOf(line) <= width) return [line];
  const group = outerGroups(line).findLast(({ open, close }) => close > open + 1);
  if (!group) return [line];
  const { open, commas, close } = group;
  const margin = /^\s*/.exec(line)![0];
  const items = [open, ...commas].map((start, index) => line.slice(start + 1, commas[index] ?? close).trim());
  // A comma would make a tuple of a lone index, or of one value in parentheses.
  const followsName = /[\p{L}\p{N}_)\]]/u.test(line[open - 1] ?? "");
  const isLone = commas.length === 0 && line[open] === (followsName ? "[" : "(");
  const inner = items.flatMap((item) => (item ? fitLine(margin + INDENT + item + (isLone ? "" : ","), width) : []));
  return [line.slice(0, open + 1), ...inner, margin + line.slice(close)];
}

/** A `comment` follows the code if there is room for it, and else stands above. */
function fit(this: Hash, width: unknown, text: unknown): string {
  const [most, code, comment] = [countArgument("fit", width), toText(text), toText(this.comment ?? "")];
  const always = isTrue(this.always);
  if (!always && widthOf(code + comment) <= most) return code + comment;
  const lines = code.split("\n").flatMap((line) => fitLine(line, most, always));
  return [...(comment ? [comment.trim()] : []), ...lines].join("\n");
}

export const fitHelpers: Helpers = {
  fit: fixed(fit, ["comment", "always"]),
  width: fixed((text: unknown) => widthOf(toText(text))),
};
