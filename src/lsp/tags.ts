// Completion and hover inside a template's tags. They go by the text, as a half-typed tag has no syntax tree.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import type { Source } from "../diagnostics";
import type { Explanation } from "./client";
import { blockTags, helpers, properties, type Entry } from "./manual";
import { rangeOf } from "./positions";

/** A kind of object, with `[]` after it for a list of them. Undefined where the text does not tell. */
type Kind = string | undefined;

const LEADS: Record<string, string> = {
  type: "type elemType keyType resolved memberType writtenAs",
  "type[]": "args instances",
  value: "value default initial",
  "value[]": "items",
  doc: "doc comment",
  file: "file",
  "file[]": "files",
  package: "package from",
  "package[]": "packages",
  folder: "folder parent",
  "folder[]": "children trail",
  decls: "decls",
  imports: "imports",
  "const[]": "consts",
  "enum[]": "enums",
  "alias[]": "aliases",
  "struct[]": "structs",
  "union[]": "unions",
  "interface[]": "interfaces",
  "named[]": "list",
  "enum.member": "member aliasOf",
  "enum.member[]": "members",
  "struct.field": "unknown",
  "struct.field[]": "fields deltas",
  "struct.typeParam": "param",
  "struct.typeParam[]": "typeParams",
  "union.variant[]": "variants",
  "interface.method": "method",
  "interface.method[]": "methods",
  "interface.method.parameter[]": "params",
  "interface.method.result": "result",
};
const UNNAMED = [
  "project",
  "folder",
  "decls",
  "imports",
  "import",
  "type",
  "value",
  "doc",
  "wire",
  "interface.method.result",
];
const KEEP_THE_LIST = /^\((?:where|without|sort|uniq|reverse)\b.*\s([\w.@/]+)\s*\)$/;
const TAG = /\{\{!--[^]*?--\}\}|\{\{![^]*?\}\}|\{\{~?\s*([#/]|else\s)\s*(\w+)((?:"[^"]*"|[^}])*)\}\}/g;

function kindAfter(owner: Kind, name: string): Kind {
  if (name === "this" || name === "") return owner;
  if (name === "decl") return owner?.includes(".") ? owner.replace(/\..*/, "") : "named";
  if (name === "target") return owner === "import" ? "file" : "type";
  if (owner === "wire" && /^(key|element|unbounded|number|args)$/.test(name))
    return name === "args" ? "wire[]" : "wire";
  return Object.keys(LEADS).find((kind) => LEADS[kind]!.split(" ").includes(name));
}

/** `contexts` has the innermost last. */
function kindOf(expression: string, contexts: Kind[]): Kind {
  if (/^\(wire\b/.test(expression)) return "wire";
  const list = KEEP_THE_LIST.exec(expression)?.[1];
  if (list) return kindOf(list, contexts);
  const [, ups = "", path] = /^((?:\.\.\/?)*)([\w.@]*)$/.exec(expression) ?? [];
  if (path === undefined) return undefined;
  const [first = "", ...rest] = path.split(".");
  const inner = contexts.at(-1 - (ups.match(/\.\./g)?.length ?? 0));
  const start = first === "@project" ? "project" : first === "@root" ? contexts[0] : kindAfter(inner, first);
  return rest.reduce(kindAfter, start);
}

function kindOfBlock(name: string): Kind {
  const kind = name.replace(/^\w+\//, "").split(":")[0]!;
  if (kind === "frame") return "package";
  return properties().has(kind) ? kind : kindAfter(undefined, kind.split(".").at(-1)!.replace("parameters", "params"));
}

function contextsAt(text: string, offset: number): Kind[] {
  const root = /define "meta\/this"\s*\}\}\s*(\w+)/.exec(text)?.[1] ?? "file";
  // Only some blocks change the context, and `../` counts those.
  const open: { kind: Kind; changes: boolean }[] = [{ kind: root, changes: true }];
  const contexts = (): Kind[] => open.flatMap(({ kind, changes }) => (changes ? [kind] : []));
  for (const [, mark, name, rest = ""] of text.slice(0, offset).matchAll(TAG)) {
    if (mark === "/" && open.length > 1) open.pop();
    if (mark !== "#") continue;
    const subject = /^\s*(\(.*\)|"[^"]*"|\S*)/.exec(rest)![1]!;
    const given = name === "define" ? kindOfBlock(subject.slice(1, -1)) : kindOf(subject, contexts());
    const item = given === "imports" ? "import" : given?.endsWith("[]") ? given.slice(0, -2) : undefined;
    const kind = name === "each" ? item : subject.startsWith('"meta/') ? root : given;
    open.push({ kind, changes: name === "define" || name === "each" || name === "with" });
  }
  return contexts();
}

/** Those of any object, if the kind is not known. */
function propertiesOf(kind: Kind): Entry[] {
  const all = properties();
  if (kind?.endsWith("[]")) return [];
  const rows = kind === undefined ? [...all.keys()] : [kind, ...(UNNAMED.includes(kind) ? [] : ["named"])];
  const entries = rows.flatMap((row) => all.get(row) ?? []).filter(({ name }) => name !== "import");
  return [
    ...new Map(
      [{ name: "block", usage: "`block`", doc: "Its kind" }, ...entries].map((entry) => [entry.name, entry]),
    ).values(),
  ];
}

interface Cursor {
  start: number;
  end: number;
  owner: Kind;
  properties: Entry[];
  helpers: Entry[];
  /** Whether it is the first word of a tag or of parentheses. */
  isHead: boolean;
}

function cursorAt({ text, path }: Source, offset: number): Cursor | undefined {
  const opening = text.lastIndexOf("{{", offset - 2);
  const tag = text.slice(opening + 2, offset).replace(/"[^"]*"/g, '""');
  const isInString = tag.split('"').length % 2 === 0;
  // The original syntax has other names for all of these.
  if (opening < 0 || offset < 2 || /\}\}|^~?[!/>]/.test(tag) || isInString || path.endsWith(".npl")) return undefined;
  const [, before = "", lead = "", typed = ""] = /^([^]*?)((?:[\w.@/]*[./])?)(@?\w*)$/.exec(tag)!;
  if (typed.startsWith("@") || /^@(?!root\.|project\.)|\bannotations\./.test(lead)) return undefined;
  const owner = kindOf(lead.replace(/(?<!\.)\.$/, ""), contextsAt(text, opening));
  const isBlock = /^~?#\s*$/.test(before);
  const isHead = lead === "" && (isBlock || /^[~{\s]*$|\(\s*$/.test(before));
  return {
    start: offset - typed.length,
    end: offset + /^\w*/.exec(text.slice(offset))![0].length,
    owner,
    properties: isBlock || (isHead && before.trim().endsWith("(")) ? [] : propertiesOf(owner),
    helpers: isHead ? [...(isBlock ? blockTags() : []), ...helpers()] : [],
    isHead,
  };
}

/** `own` are the project's helpers. */
export function completeInTag(source: Source, offset: number, own: string[]): CompletionItem[] {
  const cursor = cursorAt(source, offset);
  if (!cursor) return [];
  const range = rangeOf(source.span(cursor.start, cursor.end));
  const itemsOf = (entries: Entry[], kind: CompletionItemKind): CompletionItem[] =>
    entries.map(({ name: label, usage, doc }) => ({
      label,
      kind,
      detail: usage.replaceAll("`", ""),
      documentation: doc.replaceAll("`", ""),
      textEdit: { range, newText: label },
    }));
  const added = cursor.isHead ? own.map((name) => ({ name, usage: name, doc: "One of the project's helpers" })) : [];
  return [
    ...itemsOf(cursor.properties, CompletionItemKind.Property),
    ...itemsOf([...cursor.helpers, ...added], CompletionItemKind.Function),
  ];
}

export function explainInTag(source: Source, offset: number): Explanation | null {
  const cursor = cursorAt(source, offset);
  if (!cursor) return null;
  const { start, end, owner } = cursor;
  const range = rangeOf(source.span(start, end));
  const named = (entries: Entry[]): Entry | undefined =>
    entries.find(({ name }) => name === source.text.slice(start, end));
  const [property, helper] = [named(cursor.properties), named(cursor.helpers)];
  // A property comes before a helper of the same name, unless arguments follow.
  if (helper && (!property || /^\s+[^\s}~]/.test(source.text.slice(end))))
    return { markdown: `${helper.usage}\n\n${helper.doc}`.trim(), range };
  if (!property) return null;
  const gives = kindAfter(owner, property.name);
  const what = gives && (gives.endsWith("[]") ? `: a list of \`${gives.slice(0, -2)}\`` : `: \`${gives}\``);
  return {
    markdown: `${property.usage}${what ?? ""}\n\nA property${owner ? ` of \`${owner}\`` : ""}${property.doc ? `: ${property.doc}` : "."}`,
    range,
  };
}
