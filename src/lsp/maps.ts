import { basename } from "node:path";
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import type { Source } from "../diagnostics";
import { builtinTargets, targetOptions, type TargetOption } from "../generate";
import { BASE, readBuiltinMap } from "../load/installation";
import { parseMap } from "../target";
import { generalKeys } from "../target/map-keys";
import type { Explanation } from "./client";
import { mapKeys, type Entry } from "./manual";
import { rangeOf } from "./positions";

/** The widths that fall back to a whole one would only crowd the list. */
const ODD_WIDTH = /int(?!(8|16|32|64)$)\d+$/;

export function isMap(path: string): boolean {
  return path.endsWith(".map");
}

/** What the built-in maps below this one have: that of its name, or the one that it extends. */
function inherited({ path, text }: Source): { values: Map<string, string>; options: TargetOption[] } {
  const names = [/^extends=(.*)/m.exec(text)?.[1]?.trim(), basename(path, ".map")];
  const lang = names.find((name) => name !== undefined && builtinTargets().includes(name));
  const entriesOf = (name: string): [string, string][] => {
    const own = parseMap(readBuiltinMap(name)).filter(({ appends }) => !appends);
    const parent = own.find(({ key }) => key === "extends")?.value;
    return [
      ...(name === BASE ? [] : entriesOf(parent ?? BASE)),
      ...own.map(({ key, value }): [string, string] => [key, value]),
    ];
  };
  const options = lang ? targetOptions(lang) : [];
  const values = new Map([...entriesOf(lang ?? BASE), ...options.map(({ key, value }) => [key, value] as const)]);
  return { values, options };
}

/** The manual's row for a key, or else for its family. */
function rowOf(key: string, rows: Entry[]): Entry | undefined {
  const matching = (wanted: string): Entry | undefined =>
    rows.find(({ name }) => name === wanted) ??
    rows.find(({ name }) =>
      new RegExp(`^${name.replace(/[.(]/g, "\\$&").replace(/\b([A-Z]+|label)\b/g, "\\w+")}$`).test(wanted),
    );
  return matching(key.replace(/^u?int\d*$/, "int8")) ?? matching(key.replace(/[.(].*/, ""));
}

function keyAt(source: Source, offset: number): { start: number; end: number; before: string } {
  const lineStart = source.lineStart(source.lineAt(offset));
  const before = source.text.slice(lineStart, offset);
  const start = offset - /[\w.]*$/.exec(before)![0].length;
  return {
    start,
    end: offset + /^[\w.]*/.exec(source.text.slice(offset))![0].length,
    before: source.text.slice(lineStart, start),
  };
}

export function completeKey(source: Source, offset: number): CompletionItem[] {
  const { start, end, before } = keyAt(source, offset);
  const { values, options } = inherited(source);
  const range = rangeOf(source.span(start, end));
  const item = (label: string, kind: CompletionItemKind, documentation = ""): CompletionItem => ({
    label,
    kind,
    documentation,
    textEdit: { range, newText: label },
  });
  const set = /^\s*\[?([\w.]+)=$/.exec(before)?.[1];
  const allowed = set === "extends" ? builtinTargets() : options.find(({ key }) => key === set)?.allowed;
  if (!/^\s*$/.test(before)) return (allowed ?? []).map((value) => item(value, CompletionItemKind.Value));
  const rows = mapKeys();
  const keys = new Set(
    [...generalKeys().keys(), ...values.keys()].filter((key) => /^[\w.]+$/.test(key) && !ODD_WIDTH.test(key)),
  );
  return [...keys].map((key) => {
    const doc = options.find((option) => option.key === key)?.description ?? rowOf(key, rows)?.doc;
    return item(key, CompletionItemKind.Property, doc?.replaceAll("`", ""));
  });
}

export function explainKey(source: Source, offset: number): Explanation | null {
  const { start, end, before } = keyAt(source, offset);
  if (start === end || !/^\s*\[?$/.test(before)) return null;
  const key = source.text.slice(start, end);
  const { values, options } = inherited(source);
  const option = options.find((one) => one.key === key);
  const row = rowOf(source.text[end] === "(" ? `${key}(` : key, mapKeys());
  const parts = [
    option ? option.description : row && `${row.usage}\n\n${row.doc}`,
    option?.allowed.length && `It takes ${option.allowed.map((value) => `\`${value}\``).join(", ")}.`,
    values.has(key) && `Built in:\n\n\`\`\`text\n${key}=${values.get(key)}\n\`\`\``,
  ].filter(Boolean);
  return parts.length > 0 ? { markdown: parts.join("\n\n"), range: rangeOf(source.span(start, end)) } : null;
}
