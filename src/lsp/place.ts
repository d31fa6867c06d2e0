import type { Site } from "../check";

/** What may be typed at a cursor. It is read from the text, as a half-typed line has no syntax tree. */
export type Place =
  | { kind: "nothing" | "unit" | "annotation" | "package" | "item" | "type" | "value" }
  | { kind: "parameter"; annotation: string; site: Site }
  | { kind: "member"; path: string; of: "type" | "value" | "package" };

const WORD = String.raw`[\p{L}\p{M}\p{N}_]`;
const TYPED_PATH = new RegExp(String.raw`((?:${WORD}+\s*\.\s*)*)(${WORD}*)$`, "u");
const USE_LIST = new RegExp(String.raw`^use\s+((?:${WORD}|\.)+)\.\{[^}]*$`, "u");
const NOT_CODE = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`?/g;
const ANNOTATION = /@\w+(?:\s*\([^()]*\))?/g;
const MEMBER_SITES: Record<string, Site> = {
  struct: "struct.field",
  enum: "enum.member",
  union: "union.variant",
  interface: "interface.method",
};
const LINE_WINDOW = 200;

/** With spaces in place of comments and strings, so that offsets stay. */
export function withoutComments(text: string): string {
  return text.replace(NOT_CODE, (found) => " ".repeat(found.length));
}

/** The code before the cursor with its comments and strings blanked; nothing if the cursor is in one. */
function codeBefore(text: string, offset: number): string | undefined {
  let isInside = false;
  // With a letter after the cursor, a comment or string that is still open there runs to the end.
  const probe = `${text.slice(0, offset)}x`;
  const code = probe.replace(NOT_CODE, (found: string, at: number) => {
    isInside ||= at + found.length === probe.length;
    return found.startsWith("/") ? " " : "0 ";
  });
  return isInside ? undefined : code.slice(0, -1);
}

/** The keyword of the declaration whose body the cursor is in, and the statement so far. */
function surroundings(code: string): { body: string | undefined; statement: string } {
  const open: { keyword: string | undefined; start: number }[] = [];
  let start = 0;
  for (const { 0: mark, index } of code.matchAll(/[{};]/g)) {
    const head = code.slice(start, index);
    const keyword =
      mark === "{" ? /^\s*(struct|enum|union|interface|mod)\b/.exec(head.replace(ANNOTATION, ""))?.[1] : undefined;
    if (mark === "{") open.push({ keyword, start });
    // Other braces, as of a map or a `use` list, are part of their statement.
    const closed = mark === "}" ? open.pop() : undefined;
    if (mark === ";" || keyword || closed?.keyword) start = index + 1;
  }
  return { body: open.findLast(({ keyword }) => keyword)?.keyword, statement: code.slice(start) };
}

function siteOf(body: string | undefined, statement: string, after: string): Site {
  if (body === "interface" && statement.replace(ANNOTATION, "").split("(").length > 2)
    return "interface.method.parameter";
  const keyword =
    /\b(package|const|enum|struct|union|interface|type|mod)\b/.exec(after.replace(/^[^)\n]*\)/, ""))?.[1] ?? "struct";
  return MEMBER_SITES[body ?? ""] ?? (keyword === "type" ? "alias" : keyword === "mod" ? "package" : (keyword as Site));
}

export function placeAt(text: string, offset: number): Place {
  const code = codeBefore(text, offset);
  if (code === undefined) return { kind: "nothing" };
  const recent = code.slice(-LINE_WINDOW);
  if (/@\w*$/.test(recent))
    return { kind: /@\d/.test(recent.slice(recent.lastIndexOf("@"))) ? "nothing" : "annotation" };
  if (/(?<![\p{L}\p{N}_.])\d[\d_.]*[a-zA-Zµ]*$/u.test(recent)) return { kind: "unit" };

  const { body, statement } = surroundings(code);
  const [typed = "", dotted = ""] = TYPED_PATH.exec(recent)!;
  const path = dotted.replace(/\s/g, "").slice(0, -1);
  const before = statement.slice(0, statement.length - typed.length);
  const [, annotation, inside] = /@(\w+)\s*\(([^()]*)$/.exec(before) ?? [];
  if (annotation && !path && /(^|,)\s*$/.test(inside!)) {
    return {
      kind: "parameter",
      annotation,
      site: siteOf(body, before.replace(/@(\w+\s*\([^()]*)$/, "$1"), text.slice(offset)),
    };
  }

  const lead = annotation ? "=" : before.replace(ANNOTATION, "").trim();
  const listed = USE_LIST.exec(lead)?.[1];
  if (listed) return { kind: "member", path: listed, of: "package" };
  if (/^(import|use)$/.test(lead)) return path ? { kind: "member", path, of: "package" } : { kind: "package" };
  const isInBody = body !== undefined && body !== "mod";
  const isValue =
    (lead.includes("=") && !/^type\s/.test(lead)) ||
    /\barray\s*<.*,[^<>]*$/s.test(lead) ||
    (!isInBody && /^\w+\s*\(/.test(lead));
  if (path) return { kind: "member", path, of: isValue ? "value" : "type" };
  if (isValue) return { kind: "value" };
  if (lead === "") return { kind: !isInBody ? "item" : body === "struct" || body === "union" ? "type" : "nothing" };
  return { kind: /[<,():=]$|^const$/.test(lead) && !/^(struct|union)\s+\S+<[^>]*$/.test(lead) ? "type" : "nothing" };
}
