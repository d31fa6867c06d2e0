import { StreamLanguage, type StreamParser } from "@codemirror/language";
import { c, clike, cpp, csharp, java, kotlin } from "@codemirror/legacy-modes/mode/clike";
import { go } from "@codemirror/legacy-modes/mode/go";
import { javascript, json, typescript } from "@codemirror/legacy-modes/mode/javascript";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import { protobuf } from "@codemirror/legacy-modes/mode/protobuf";
import { python } from "@codemirror/legacy-modes/mode/python";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import { html } from "@codemirror/legacy-modes/mode/xml";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const TEXT = { regex: /"(?:[^"\\]|\\.)*"?/, token: "string" };
const NUMBER = { regex: /\d[\w.]*/, token: "number" };

const schema = simpleMode({
  start: [
    { regex: /\/\/.*/, token: "comment" },
    { regex: /\/\*/, token: "comment", next: "comment" },
    TEXT,
    NUMBER,
    { regex: /@\w+/, token: "meta" },
    {
      regex: /(?:package|import|use|mod|as|const|enum|struct|union|interface|type|assert)\b(?!\s*=)/,
      token: "keyword",
    },
    { regex: /(?:true|false|iota)\b/, token: "atom" },
    { regex: /(?:u?int\d*|float32|float64|bool|string|bytes?|any|time|duration|void)\b/, token: "typeName" },
    { regex: /(?:array|vector|set|map|optional|result)(?=<)|[A-Z]\w*/, token: "typeName" },
    { regex: /\w+/, token: null },
  ],
  comment: [
    { regex: /.*?\*\//, token: "comment", next: "start" },
    { regex: /.*/, token: "comment" },
  ],
  languageData: { commentTokens: { line: "//" } },
});

const template = simpleMode({
  start: [
    { regex: /\{\{!/, token: "comment", next: "comment" },
    { regex: /\{\{(?!\{)~?(?:[#/>]\s*[\w.]+|else\b|super\b)?/, token: "keyword", next: "tag" },
  ],
  tag: [{ regex: /~?\}\}/, token: "keyword", next: "start" }, TEXT, NUMBER, { regex: /@?[\w.]+/, token: "typeName" }],
  comment: [
    { regex: /.*?\}\}/, token: "comment", next: "start" },
    { regex: /.*/, token: "comment" },
  ],
});

const map = simpleMode({
  start: [
    { regex: /#.*/, token: "comment", sol: true },
    { regex: /\[.*/, token: "keyword", sol: true },
    { regex: /[^=]+/, token: "typeName", sol: true },
    { regex: /%[A-Z][\w.]*%/, token: "meta" },
  ],
  languageData: { commentTokens: { line: "#" } },
});

const words = (list: string): Record<string, boolean> =>
  Object.fromEntries(list.split(" ").map((word) => [word, true]));

const php = clike({
  name: "php",
  keywords: words(
    "case class const declare enum final fn function implements interface namespace new private public readonly return self static throw use",
  ),
  types: words("array bool float int mixed string void"),
  atoms: words("true false null"),
});

const BY_ENDING: Record<string, StreamParser<unknown> | undefined> = {
  ...{ next: schema, tpl: template, hbs: template, npl: template, map },
  ...{ c, h: cpp, cs: csharp, go, html, java, js: javascript, json, kt: kotlin, lua, php, proto: protobuf },
  ...{ py: python, rb: ruby, rs: rust, ts: typescript },
};

const tokenTable = { property: tags.propertyName };

export function languageOf(path: string): Extension {
  const ending = path.slice(path.lastIndexOf(".") + 1);
  return Object.hasOwn(BY_ENDING, ending) ? StreamLanguage.define({ ...BY_ENDING[ending]!, tokenTable }) : [];
}
