import type { MessageTable } from "../diagnostic";
import type { Span } from "../source";

export interface Advice {
  hint?: string | undefined;
  replacement?: string | undefined;
}

export const syntaxMessages = {
  "unexpected-token": ({ expected, found, ...advice }: { expected: string; found: string } & Advice) => ({
    message: `expected ${expected}, found ${found}`,
    ...advice,
  }),
  "missing-semicolon": () => ({ message: "a `;` is missing here", replacement: ";" }),
  "missing-at-sign": () => ({ message: "an annotation starts with `@`", replacement: "@" }),
  "comma-separator": () => ({
    message: "members end with `;`, not `,`",
    hint: "write `;` after each member, as in `enum E { A; B; }`",
    replacement: ";",
  }),
  "unclosed-brace": ({ stop }: { stop: Span }) => ({
    message: "this `{` is never closed",
    related: [{ span: stop, label: "add `}` after this" }],
  }),
  "unclosed-comment": () => ({ message: "this comment is never closed", hint: "end it with `*/`" }),
  "unclosed-string": ({ quote }: { quote: string }) => ({
    message: "this string is never closed",
    hint:
      quote === "`" ? "end it with a backtick" : `end it with \`${quote}\`; text of several lines goes in backticks`,
  }),
  "bad-escape": ({ escape }: { escape: string }) => ({
    message: `\`${escape}\` is not a valid escape`,
    hint: 'write `\\\\` for a backslash; other escapes are \\n \\r \\t \\a \\b \\f \\v \\" \\101 \\x41 \\u00e9 \\U0001F600',
  }),
  "bad-string-bytes": () => ({
    message: "these escapes do not form valid UTF-8",
    hint: "`\\x` and octal escapes give bytes; for a character, write it as it is or as `\\u00e9`",
  }),
  "bad-character-literal": ({ replacement }: Advice) => ({
    message: "single quotes hold exactly one character",
    hint: "a string goes in double quotes",
    replacement,
  }),
  "bad-number": ({ text, hint }: { text: string; hint: string }) => ({ message: `\`${text}\` is not a number`, hint }),
  "reserved-word": ({ word }: { word: string }) => ({
    message: `\`${word}\` is a keyword, and cannot name a declaration`,
    hint: "choose another name",
  }),
  "misplaced-package": ({ first }: { first: Span | undefined }) => ({
    message: first ? "a file has only one `package` line" : "the `package` line must be the first in its file",
    related: first && [{ span: first, label: "the first is here" }],
    hint: first && "`mod name { … }` declares a package inside another",
  }),
  "nested-declaration": () => ({
    message: "a declaration cannot stand inside another",
    hint: "move it to the top level, or into a `mod`",
  }),
  "syntax-too-deep": ({ limit }: { limit: number }) => ({
    message: `this is nested deeper than the limit of ${limit}`,
    hint: "give the inner parts names of their own",
  }),
  "too-many-errors": ({ limit }: { limit: number }) => ({
    message: `this file has more than ${limit} syntax errors, so the rest of it is not read`,
    hint: "is it a Next schema?",
  }),
  "not-formatted": ({ onlyEncoding }: { onlyEncoding: boolean }) => ({
    message: onlyEncoding
      ? "the file is not in plain UTF-8 with LF line ends"
      : "the file is not formatted; this is the first difference",
    hint: "run `next fmt` without `--check`",
  }),
} satisfies MessageTable;
