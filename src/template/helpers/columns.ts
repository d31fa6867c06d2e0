import { toText } from "../values";
import { countArgument, fixed, type Hash, type Helpers } from "./helper";

/** Lines up cells that end in a tab. A column runs over neighbouring lines that have it, as with elastic tab stops. */
function columns(text: string): string {
  const rows = text.split("\n").map((line) => {
    const indent = /^[ \t]*/.exec(line)![0];
    return { indent, cells: line.slice(indent.length).trimEnd().split("\t") };
  });
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (let column = 0; column < widest - 1; column++) {
    for (let start = 0; start < rows.length; start++) {
      let end = start;
      while (end < rows.length && rows[end]!.cells.length > column + 1 && rows[end]!.indent === rows[start]!.indent)
        end++;
      const run = rows.slice(start, end);
      const width = run.reduce((most, { cells }) => Math.max(most, [...cells[column]!].length), 0);
      for (const { cells } of width > 0 ? run : []) cells[column] += " ".repeat(width + 1 - [...cells[column]!].length);
      start = Math.max(start, end - 1);
    }
  }
  return rows.map(({ indent, cells }) => (cells.join("") ? indent + cells.join("") : "")).join("\n");
}

/** If one cell has more bytes than `widest`, no lines are lined up: each stands apart, after a blank line. */
function columnsWithin(this: Hash, value: unknown): string {
  const text = toText(value);
  if (this.widest === undefined) return columns(text);
  const widest = countArgument("columns", this.widest);
  const cells = text.split("\n").flatMap((line) => line.split("\t").slice(0, -1));
  return columns(cells.some((cell) => Buffer.byteLength(cell) > widest) ? text.replaceAll("\n", "\n\n") : text);
}

export const columnHelpers: Helpers = { columns: fixed(columnsWithin, ["widest"]) };
