import { didYouMean, nearest, type Report, type Source } from "../diagnostics";
import { excerpt } from "./fault";
import { countLineBreaks, gapEnd, wordAt } from "./scan";
import { annotationsEnd } from "./skip";
import { quotedEnd, tokenEnd } from "./tokens";
import type { Lost } from "./tree";

interface Advice {
  hint?: string | undefined;
  replacement?: string | undefined;
}

const ITEM_KEYWORDS = "package import use const enum struct interface union type mod".split(" ");

/** What other languages start a declaration with, by what Next has for it. */
const FOREIGN_KEYWORDS = Object.entries({
  "write `struct Name { type name; }`": "message class table record model data",
  "write `interface Name { method(type name) result; }`": "service trait protocol",
  "write `union Name { type name; }`": "oneof variant",
  "write `const Name = value;`": "let var val final static constexpr",
  "write `type Name = type;`": "typedef alias",
  "write `package name;` at the top of the file, or `mod name { … }`": "namespace module",
  'write `import "./file.next";` or `use path.Name;`': "include using from require",
  "every declaration is public: leave the word out": "pub public export",
  "a schema needs no such line; options are annotations, such as `@next(go_package=…)`": "syntax option edition",
});

/** Habits in members, by a pattern for the member's text. */
const MEMBER_HABITS: [RegExp, string][] = [
  [/^repeated\s/, "a list is `vector<T>`"],
  [/^optional\s/, "write `optional<T> name;` or `@optional T name;`"],
  [/^(required|pub|public|private|readonly)\s/, "leave out the first word"],
  [/^(fn|func|function|def|rpc|void)\s/, "a method is `name(type name) result;`, with no word before it"],
  [/^oneof\s/, "declare a `union`, and give the field that type"],
  [/^unsigned\s/, "the unsigned types are `uint8`, `uint16`, `uint32` and `uint64`"],
];

/** Reports a token that the grammar has no place for, with advice if it looks like a habit from another language. */
export function reportUnexpected(source: Source, report: Report, expected: string, at: number, lost: Lost): void {
  const { text } = source;
  if (text.startsWith("/*", at)) return report("unclosed-comment", source.span(at, at + 2), {});
  const end = text.startsWith("::", at) || text.startsWith("->", at) ? at + 2 : tokenEnd(text, at);
  const found = describe(text.slice(at, end));
  // The next line is not at fault if this one stops short.
  if (at >= lost.end && (at === text.length || countLineBreaks(text, lost.end, at) > 0)) {
    return report("unexpected-token", source.span(lost.end), { expected, found });
  }
  const head = text.slice(annotationsEnd(text, lost.start, at), at);
  const advice =
    expected === "a declaration"
      ? (adviceForToken(text, at, end, head, expected) ?? adviceForItem(wordAt(text, at)))
      : (adviceForHead(head) ?? adviceForToken(text, at, end, head, expected));
  report("unexpected-token", source.span(at, end), { expected, found, ...advice });
}

function describe(token: string): string {
  if (token === "") return "the end of the file";
  if (!/^[\p{C}\p{Z}\p{M}]/u.test(token)) return `\`${excerpt(token)}\``;
  return `the invisible character U+${token.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

function adviceForItem(word: string): Advice | undefined {
  if (word === "") return undefined;
  if (["import", "use"].includes(word)) return undefined;
  const habit = FOREIGN_KEYWORDS.find(([, words]) => words.split(" ").includes(word));
  if (habit) return { hint: habit[0] };
  const replacement = nearest(word, ITEM_KEYWORDS);
  const hint = didYouMean(replacement) ?? "one starts with const, enum, struct, union, interface, type or mod";
  return { hint, replacement };
}

function adviceForHead(head: string): Advice | undefined {
  const habit = MEMBER_HABITS.find(([pattern]) => pattern.test(head));
  return habit && { hint: habit[1] };
}

function adviceForToken(text: string, at: number, end: number, head: string, expected: string): Advice | undefined {
  const token = text.slice(at, end);
  const next = text[gapEnd(text, end)] ?? "";
  const inType = expected.endsWith("name") || expected === "a type" || expected === "`;`";
  if (/^[“”„‘’]/.test(token)) {
    const isPlain = quotedEnd(text, at) > 0 && !token.slice(1, -1).includes('"');
    return { hint: 'use straight quotes: "…"', replacement: isPlain ? `"${token.slice(1, -1)}"` : undefined };
  }
  if (token === "::") return { hint: "the names of a path are joined with `.`", replacement: "." };
  if (token === "−" || token === "–") return { hint: "a minus sign is `-`", replacement: "-" };
  if (token === "；") return { hint: "use a plain `;`", replacement: ";" };
  if (token === "~") return { hint: "`^x` flips the bits of x", replacement: "^" };
  if (token.startsWith("#[")) return { hint: "an annotation is `@name(parameter=value)`" };
  if (/^#\s*include/.test(token)) return { hint: 'write `import "./file.next";`' };
  if (token.startsWith("#")) return { hint: "a comment starts with `//`" };
  if (/^(import|use)\b/.test(head))
    return { hint: 'write `import "./file.next";`, `import a.b;` or `use a.b.{C, D};`' };
  if (token === "->" || (token === ":" && head.trimEnd().endsWith(")"))) {
    return { hint: "the result follows the parameters directly: `name(type name) result;`" };
  }
  if (token === ":" && /^const\s/.test(head)) return { hint: "the type comes first: `const type Name = value;`" };
  if (/^(:|extends|implements)$/.test(token) && /^(struct|interface)\s/.test(head)) {
    return { hint: "nothing is inherited; hold the other type in a field" };
  }
  if (token === ":" && head.startsWith("@")) return { hint: "a parameter is `name=value`", replacement: "=" };
  if (token === ":" && inType) return { hint: "the type comes first, with no colon: `type name`" };
  if (token === "," && /^\S+ +\S+$/.test(head)) return { hint: "each field stands by itself: `int a; int b;`" };
  if (token === "?" && inType) return { hint: "write `optional<T> name`" };
  if (token === "[" && inType) return { hint: "a list is `vector<T>`, and one of fixed length is `array<T, N>`" };
  if (token === "=" && expected === "`;`" && !/^const\s|=/.test(head)) {
    const number = /\d/.test(next) ? "a field's number is written `@1`, and " : "";
    return { hint: `${number}a default is written \`@next(default=…)\` before the field` };
  }
  if (/^[[{]$/.test(token) && expected === "a value") return { hint: "a list or map cannot be part of an expression" };
  return undefined;
}
