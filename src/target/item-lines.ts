import type { TargetMap } from "./target-map";

const SHORT_ITEM = 10;

/** A collection's items, for its brackets: on one line, or on lines of their own if the map's `literal.width` is passed. */
export function joinItems(items: string[], areScalars: boolean, map: TargetMap): string {
  const joined = items.join(", ");
  const width = Number(map.get("literal.width") || Infinity);
  const room = Number(map.get("literal.fill") || 0);
  if (items.length < 2 || (joined.length <= width && !joined.includes("\n"))) return joined;
  const isFilled = areScalars && items.every((item) => item.length <= SHORT_ITEM);
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)} ${item},`;
    if (isFilled && lines.length > 0 && longer.length <= room) lines[lines.length - 1] = longer;
    else lines.push(`${item},`);
  }
  return `${`\n${lines.join("\n")}`.replaceAll("\n", `\n${map.indent}`)}\n`;
}
