import { UnicodePattern } from "../diagnostics";

// In order: capitals with a plural `s`, capitals that no small letter follows, and an ordinary word.
const WORD = new UnicodePattern(
  String.raw`\p{Lu}{2,}s(?!\p{Ll})\p{N}*|(?:\p{Lu}\p{M}*)+(?![\p{Ll}\p{M}])(?:\p{N}[\p{N}\p{Ll}]*)?|\p{Lu}?(?:(?!\p{Lu})[\p{L}\p{M}\p{N}])+`,
  "g",
);

const MARK = new UnicodePattern(String.raw`\p{M}`);

export const CASE_STYLES = ["keep", "pascal", "camel", "snake", "upperSnake", "kebab", "lower", "upper"] as const;
export type CaseStyle = (typeof CASE_STYLES)[number];

export function isCaseStyle(name: string): name is CaseStyle {
  return (CASE_STYLES as readonly string[]).includes(name);
}

/** Words in capitals count as abbreviations, unless `shouted` or an underscore says that they are only a style. */
export function wordsOf(name: string, shouted = false): string[] {
  const words = name.match(WORD.for(name)) ?? [];
  if (!shouted && !name.includes("_")) return words;
  return words.map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
}

export function capitalize(text: string): string {
  const [first = ""] = text;
  return first.toUpperCase() + text.slice(first.length);
}

export function joinWords(words: string[], style: Exclude<CaseStyle, "keep">): string {
  const joined = recase(words, style);
  // Recasing can split a letter, as `İ`, into a letter and a mark, which some compilers refuse.
  return hasMark(joined) && !hasMark(words.join("")) ? joined.normalize().replace(/\p{M}/gu, "") : joined;
}

function hasMark(text: string): boolean {
  return MARK.for(text).test(text);
}

function recase(words: string[], style: Exclude<CaseStyle, "keep">): string {
  switch (style) {
    case "pascal":
      return runTogether(words.map(capitalize));
    case "camel":
      return runTogether(words.map((word, index) => (index === 0 ? word.toLowerCase() : capitalize(word))));
    case "snake":
      return words.join("_").toLowerCase();
    case "upperSnake":
      return words.join("_").toUpperCase();
    case "kebab":
      return words.join("-").toLowerCase();
    case "lower":
      return runTogether(words).toLowerCase();
    case "upper":
      return runTogether(words).toUpperCase();
  }
}

export function convertCase(text: string, style: CaseStyle): string {
  return style === "keep" ? text : joinWords(wordsOf(text), style);
}

/** Two numbers keep an underscore between them, or `v1_2` would become `v12`. */
function runTogether(words: string[]): string {
  return words.reduce((text, word) => text + (/\d$/.test(text) && /^\d/.test(word) ? "_" : "") + word, "");
}
