import { fail, type Source, type Span } from "../diagnostics";

/** A key that users are meant to set, marked in the map by the comment above it. */
export interface MapOption {
  description: string;
  /** Empty where any text will do. */
  allowed: string[];
  /** Whether several values may be given, with commas. */
  several: boolean;
  /** What `next init` writes, where the default only serves existing projects. */
  forNewProjects: string | undefined;
}

export interface MapEntry {
  key: string;
  value: string;
  /** `key+=value` adds to what the key holds so far. */
  appends?: boolean;
  /** The entry counts only while this option has this value. */
  when?: { key: string; value: string } | undefined;
  option?: MapOption | undefined;
  pos?: Span;
}

// A key's parentheses may hold anything, so they end at the first `)` that an `=` follows.
const ENTRY = /^([^\s=(+]+(?:\(.*?\))?)\s*(\+?)=(.*)$/s;
const SECTION = /^\[\s*(?:([^\s=]+)\s*=\s*(\S+)\s*)?\]$/;
const OPTION = /^(?:(one|any) of:(.*)|any text)$/;
const NEW_PROJECTS = /^new projects:\s*(.*)$/;

export function parseMap(source: Source): MapEntry[] {
  const entries: MapEntry[] = [];
  let when: MapEntry["when"];
  let comments: string[] = [];
  let start = 0;
  for (const rawLine of source.text.split("\n")) {
    const line = rawLine.trim();
    const pos = source.span(start, start + rawLine.length);
    start += rawLine.length + 1;
    if (line.startsWith("#")) {
      comments.push(line.slice(1).trim());
      continue;
    }
    const section = SECTION.exec(line);
    if (section) {
      when = section[1] ? { key: section[1], value: section[2]! } : undefined;
    } else if (line) {
      const [, key = "", plus, value = ""] = ENTRY.exec(line) ?? fail("map-syntax", pos, {});
      entries.push({ key, value: unquote(value.trim()), appends: plus === "+", when, option: optionOf(comments), pos });
    }
    comments = [];
  }
  return entries;
}

/** Backticks keep the spaces at a value's ends. */
function unquote(value: string): string {
  return /^`.*`$/s.test(value) ? value.slice(1, -1) : value;
}

function optionOf(comments: string[]): MapOption | undefined {
  const match = OPTION.exec(comments.at(-1) ?? "");
  if (!match) return undefined;
  const allowed = match[2]?.split(/[\s,]+/).filter(Boolean) ?? [];
  const forNewProjects = comments.flatMap((line) => NEW_PROJECTS.exec(line)?.[1] ?? []).at(-1);
  const description = comments
    .slice(0, -1)
    .filter((line) => !NEW_PROJECTS.test(line))
    .join(" ");
  return { description, allowed, several: match[1] === "any", forNewProjects };
}
