import type { Report, Span } from "../diagnostics";
import type { GeneratedFile } from "../generate";
import { showPath } from "../load";
import { modelToJson, type Project } from "../model";
import { printable, runProgram, type Program, type RunContext } from "./program";
import { isObject, Reply } from "./reply";

const EXPECTED = '{"files": [{"path": PATH, "content": TEXT}], "errors": [{"message": TEXT, "pos": POS}]}';

export interface PluginTarget {
  lang: string;
  program: Program;
  output: string;
  mapping: Record<string, string>;
  head: string;
  skipImported: boolean;
}

export async function runPlugin(
  project: Project,
  { lang, program, output, mapping, head, skipImported }: PluginTarget,
  context: RunContext,
  report: Report,
): Promise<GeneratedFile[]> {
  const outputPath = showPath(context.root, output);
  const request = { version: 1, outputPath, options: mapping, head, skipImported, model: modelToJson(project) };
  const input = `${JSON.stringify(request)}\n`;
  const reply = new Reply(await runProgram(`the ${lang} plugin`, program, { input }, context), EXPECTED);
  if (!("files" in reply.json || "errors" in reply.json)) reply.reject("it has neither `files` nor `errors`");
  for (const item of reply.list(reply.json.errors, "`errors`")) {
    const { message, pos } = reply.object(item, "an error");
    const place = isObject(pos) ? [pos.path, pos.line, pos.column ?? 1].join(":") : pos ? String(pos) : undefined;
    const span = place === undefined ? undefined : findPlace(project, place);
    const text = printable(reply.string(message, "an error's `message`"));
    report("plugin-error", span, { lang, message: text, place: span ? undefined : place && printable(place) });
  }
  return reply.list(reply.json.files, "`files`").map((item) => {
    const file = reply.object(item, "a file");
    const path = reply.string(file.path, "a file's `path`");
    const content = reply.string(file.content, `the \`content\` of ${JSON.stringify(path)}`);
    return { path, content, once: false, perm: undefined, pos: undefined };
  });
}

function findPlace(project: Project, place: string): Span | undefined {
  const [, path, line, column = "1"] = /^(.*?):(\d+)(?::(\d+))?$/.exec(place) ?? [];
  const source = project.files.find((file) => file.path === path)?.pos.source;
  if (!source) return undefined;
  const characters = [...source.lineText(Number(line))];
  const before = characters.slice(0, Math.max(0, Number(column) - 1)).join("");
  const word = /^[\p{L}\p{N}_]*/u.exec(characters.join("").slice(before.length))![0];
  const start = source.lineStart(Number(line)) + before.length;
  return source.span(start, start + word.length);
}
