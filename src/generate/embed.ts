import { dirname, resolve } from "node:path";
import { fail, type Source, type Span } from "../diagnostics";
import { readBuiltinFile } from "../load/installation";
import type { TargetMap } from "../target";
import type { TemplateFile } from "../template";
import type { Setup } from "./setup";

/** A comment, in any language, that holds nothing else. */
const MARK = /^\W*next:(omit|end|if (\S+)=(\S+))\W*$/;

/** What `{{embed path}}` gives in a template. */
export function embedded(path: string, from: TemplateFile, at: Span, { options, user, target }: Setup): string {
  const source = path.startsWith("next/")
    ? readBuiltinFile(path.slice("next/".length))
    : user.read(resolve(dirname(resolve(options.cwd, from.source.path)), path.replaceAll("\\", "/")), at);
  if (!source && path.startsWith("next/")) fail("no-builtin-file", at, { path });
  return source ? keptLines(source, target.map) : "";
}

/** Leaves out the marks and what they rule out, with the blank line that would otherwise stand twice. */
function keptLines(source: Source, map: TargetMap): string {
  if (!source.text.includes("next:")) return source.text.trimEnd();
  const kept: string[] = [];
  const open: { keeps: boolean; line: number }[] = [];
  let followsMark = false;
  const unpaired = (line: number): never => fail("unpaired-mark", source.span(source.lineStart(line + 1)), {});
  source.text.split("\n").forEach((text, line) => {
    const [, mark, key, value] = MARK.exec(text) ?? [];
    if (mark === "end") void (open.pop() ?? unpaired(line));
    else if (mark) open.push({ keeps: key !== undefined && map.has(key, value!), line });
    else if (!open.every(({ keeps }) => keeps) || (followsMark && text === "" && !kept.at(-1))) return;
    else kept.push(text);
    followsMark = mark !== undefined;
  });
  return open[0] ? unpaired(open[0].line) : kept.join("\n").trimEnd();
}
