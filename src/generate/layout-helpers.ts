import type { TargetMap } from "../target";
import { countArgument, fixed, indentLines, isTrue, toText, type Hash, type Helpers } from "../template";

/** The helpers that lay code out, and need to know the target's indentation and comments for that. */
export function layoutHelpers(map: TargetMap): Helpers {
  const opening = ` ${(map.get("comment") ?? "").split("%T%")[0]!.trim()}`;
  const commentIn = (line: string): number => (opening === " " ? -1 : line.indexOf(`${opening} `));

  function enclose(this: Hash, before: unknown, after: unknown, items: unknown): string {
    const [start, end, text] = [toText(before), toText(after), toText(items).trimEnd()];
    if (text === "") return start + end;
    const lines = text.split("\n");
    const last = lines.pop()!;
    const isBare = (line: string): boolean => commentIn(` ${line}`) < 0;
    const limit = (name: string): number =>
      this[name] === undefined ? Infinity : countArgument("enclose", this[name]);
    if (isBare(last) && lines.every((line) => line.endsWith(",") && isBare(line))) {
      const inner = [...lines, last.replace(/,$/, "")].join(" ");
      const joined = start + (isTrue(this.pad) ? ` ${inner} ` : inner) + end;
      if (Buffer.byteLength(inner) <= limit("inner") && Buffer.byteLength(joined) <= limit("width")) return joined;
    }
    const comma = this.lastComma === undefined || isTrue(this.lastComma) ? "," : "";
    const list = isBare(last) ? text.replace(/,?$/, comma) : text;
    return `${start}\n${indentLines(list, map.indent)}\n${end}`;
  }

  function terminate(mark: unknown, code: unknown): string {
    const text = toText(code).trimEnd();
    const lastLine = text.lastIndexOf("\n") + 1;
    const comment = commentIn(text.slice(lastLine));
    const end = comment < 0 ? text.length : lastLine + comment;
    return text.slice(0, end) + toText(mark) + text.slice(end);
  }

  return { enclose: fixed(enclose, ["width", "inner", "pad", "lastComma"]), terminate: fixed(terminate) };
}
