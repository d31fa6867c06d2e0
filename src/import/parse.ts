import protobuf, { type NamespaceBase } from "protobufjs";
import { fail, type Source } from "../diagnostics";
import { bytesOf, everyStatementIn, outlineOf, type Block, type Statement } from "./outline";

export interface ProtoFile {
  /** The path by which others import it. */
  name: string;
  source: Source;
  outline: Block;
  /** Empty if it has none. */
  package: string;
  /** Where its declarations are. */
  namespace: NamespaceBase;
  syntax: string;
  /** Whether the user named it, rather than only another file. */
  isGiven: boolean;
  imports: Map<Statement, ProtoFile>;
}

export function parseProto(name: string, source: Source, isGiven: boolean): ProtoFile {
  const parsed = attempt(source.text);
  if (parsed instanceof Error) return refuse(source, parsed.message);
  const outline = outlineOf(source.text);
  const stated = outline.statements.find(({ keyword }) => keyword === "syntax" || keyword === "edition");
  const syntax = stated ? String(bytesOf(stated.tokens.slice(2))) : "proto2";
  if (stated?.keyword === "syntax" && !/^proto[23]$/.test(syntax))
    fail("bad-proto", source.span(stated.start, stated.end), { reason: "the syntax is `proto2` or `proto3`" });
  const namespace = parsed.package ? parsed.root.define(parsed.package) : parsed.root;
  return { name, source, outline, package: parsed.package ?? "", namespace, syntax, isGiven, imports: new Map() };
}

function attempt(text: string): protobuf.IParserResult | Error {
  try {
    return protobuf.parse(text, { keepCase: true });
  } catch (error) {
    return error as Error;
  }
}

function refuse(source: Source, message: string): never {
  const line = /\(line (\d+)\)$/.exec(message)?.[1];
  const reason = message
    .replace(/ \(line \d+\)$/, "")
    .replace(/^illegal token '(.*)', '(.*)' expected$/, "expected `$2`, found `$1`")
    .replace(/^illegal (?:token )?/, "unexpected ")
    .replace(/ in (?:Type|Enum|Namespace|Service|Root) ?/, " in ")
    .replace(/['`]null['`]/, "the end of the file")
    .replace(/'([^']*)'/g, "`$1`");
  if (!line) return fail("bad-proto", source.span(...culprit(source.text, message)), { reason });
  const number = Math.min(Number(line), source.lineAt(source.text.trimEnd().length));
  const start = source.lineStart(number) + Math.max(0, source.lineText(number).search(/\S/));
  return fail("bad-proto", source.span(start, source.lineStart(number) + source.lineText(number).length), { reason });
}

/** A clash of names or numbers comes without a line. It shows in the shortest start of the file that has it. */
function culprit(text: string, message: string): [number, number] {
  const statements = everyStatementIn(outlineOf(text)).sort((a, b) => a.end - b.end);
  let [low, high] = [0, statements.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const parsed = attempt(text.slice(0, statements[middle]!.end));
    if (parsed instanceof Error && parsed.message === message) high = middle;
    else low = middle + 1;
  }
  const [, name, number] = /name '(.*?)'|id (-?\d+)/.exec(message) ?? [];
  const hasIt = (one: Statement): boolean =>
    one.name.text === name || one.tokens[one.tokens.indexOf(one.name) + 2]?.text === (number ?? "");
  const found = statements.slice(0, low + 1).findLast(hasIt) ?? statements[low];
  return found ? [found.name.start, found.name.end] : [0, 0];
}
