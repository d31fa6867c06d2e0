import { quote, sprintf } from "../../constant";
import { fail } from "../../diagnostics";
import { Named } from "../../model";
import { capitalize, convertCase, joinWords, setting, splitWords, type CaseStyle } from "../../target";
import { plain, toText } from "../values";
import { badArgument, countArgument, fixed, listArgument, variadic, type Helper, type Helpers } from "./helper";

/** A helper that takes all its arguments as text. */
function onText(run: (...texts: string[]) => unknown): Helper {
  return { arity: [run.length, run.length], run: (...args: unknown[]) => run(...args.map(toText)) };
}

/** Given a declaration rather than its name, it follows `tokens`. */
function caseHelper(style: Exclude<CaseStyle, "keep">): Helper {
  return fixed((value: unknown) => {
    const tokens = value instanceof Named ? setting(value, "tokens") : undefined;
    return tokens ? joinWords(splitWords(tokens), style) : convertCase(toText(value), style);
  });
}

const compiled = { "": new Map<string, RegExp>(), g: new Map<string, RegExp>() };

function regex(pattern: string, flags: "" | "g" = ""): RegExp {
  const known = compiled[flags];
  return known.get(pattern) ?? known.set(pattern, compile(pattern, flags)).get(pattern)!;
}

function compile(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, `${flags}${pattern.includes("\\p{") || pattern.includes("\\P{") ? "u" : ""}`);
  } catch (error) {
    return fail("bad-pattern", undefined, { reason: (error as Error).message });
  }
}

function unquote(text: string): string {
  if (/^`[^`]*`$/.test(text)) return text.slice(1, -1);
  if (!/^(["']).*\1$/s.test(text)) return badArgument("unquote", "a string in quotes", text);
  const simple: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
  return text
    .slice(1, -1)
    .replace(
      /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|([0-7]{3})|(.))/gs,
      (_, byte?: string, unit?: string, point?: string, octal?: string, other?: string) =>
        other
          ? (simple[other] ?? other)
          : String.fromCodePoint(octal ? parseInt(octal, 8) : parseInt((byte ?? unit ?? point)!, 16)),
    );
}

function wordwrap(width: number, text: string): string {
  const wrap = (paragraph: string): string[] =>
    splitWords(paragraph).reduce((lines: string[], word) => {
      const joined = `${lines.at(-1)} ${word}`;
      return lines.length > 0 && joined.length <= width ? lines.with(-1, joined) : [...lines, word];
    }, []);
  return text
    .split("\n")
    .map((paragraph) => wrap(paragraph).join("\n"))
    .join("\n");
}

function printable(value: unknown): string | number | bigint | boolean {
  const subject = plain(value);
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  return typeof subject === "number" || typeof subject === "bigint" || typeof subject === "boolean"
    ? subject
    : toText(value);
}

export const textHelpers: Helpers = {
  camelCase: caseHelper("camel"),
  pascalCase: caseHelper("pascal"),
  snakeCase: caseHelper("snake"),
  kebabCase: caseHelper("kebab"),
  upper: onText((text) => text.toUpperCase()),
  lower: onText((text) => text.toLowerCase()),
  capitalize: onText(capitalize),
  trim: onText((text) => text.trim()),
  trimPrefix: onText((prefix, text) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  trimSuffix: onText((suffix, text) => (suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text)),
  hasPrefix: onText((prefix, text) => text.startsWith(prefix)),
  hasSuffix: onText((suffix, text) => text.endsWith(suffix)),
  replace: onText((old, replacement, text) => text.replaceAll(old, () => replacement)),
  split: onText((separator, text) => (separator === "" ? [...text] : text.split(separator))),
  join: fixed((separator: unknown, list: unknown) => listArgument("join", list).map(toText).join(toText(separator))),
  concat: variadic(1, (...parts: unknown[]) => parts.map(toText).join("")),
  repeat: fixed((count: unknown, text: unknown) => toText(text).repeat(Math.max(0, countArgument("repeat", count)))),
  substr: fixed((start: unknown, end: unknown, text: unknown) =>
    [...toText(text)].slice(countArgument("substr", start), countArgument("substr", end)).join(""),
  ),
  quote: onText((text) => quote(text)),
  unquote: onText(unquote),
  printf: variadic(1, (format: unknown, ...args: unknown[]) => sprintf(toText(format), args.map(printable))),
  matchRegex: onText((pattern, text) => regex(pattern).test(text)),
  findRegex: onText((pattern, text) => text.match(regex(pattern, "g")) ?? []),
  replaceRegex: onText((pattern, replacement, text) => text.replace(regex(pattern, "g"), replacement)),
  wordwrap: fixed((width: unknown, text: unknown) => wordwrap(countArgument("wordwrap", width), toText(text))),
  linespace: onText((text) => (text === "" || text.endsWith("\n") ? text : `${text}\n`)),
};
