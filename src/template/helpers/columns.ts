import { toText } from "../values";
import { fixed, type Helpers } from "./helper";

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

export const columnHelpers: Helpers = { columns: fixed((text: unknown) => columns(toText(text))) };
