import type { TargetMap } from "./target-map";

/** Gives the text for `%T%` or, with a modifier, `%T.E%`; nothing leaves the placeholder as it is. */
export type Filler = (letter: string, modifier: string | undefined) => string | undefined;

interface Placeholder {
  letter: string;
  modifier: string | undefined;
  /** The family in `box(%T%)`. */
  box: string | undefined;
  spelling: string;
}

const PLACEHOLDER = /\b(box\w*)\(%([A-Z])(?:\.(\w+))?%\)|%([A-Z])(?:\.(\w+))?%/g;
const BARE_WORD = /(?<![\w.:%])[A-Za-z_]\w*/g;

/** Whether a name stands in code, and not as the end of a qualified name or as a part of a word. */
function hasName(code: string, name: string): boolean {
  for (let at = code.indexOf(name); at >= 0 && at < code.length; at = code.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (!/[\w.]/.test(code.charAt(at - 1)) && !/\w\w/.test(code.slice(end - 1, end + 1))) return true;
  }
  return false;
}

/** Fills the placeholders in a map's values, and knows what each value needs imported. */
export class Formats {
  readonly #parts = new Map<string, (string | Placeholder)[]>();
  readonly #needs = new Map<string, string[]>();
  readonly #hidable = new Map<string, string[]>();

  constructor(readonly map: TargetMap) {}

  /** `prepare` sees the format of each box that applies. */
  fill(format: string, filler: Filler, prepare?: (format: string) => string): string {
    let text = "";
    for (const part of this.#parse(format)) {
      if (typeof part === "string") {
        text += part;
        continue;
      }
      const filled = filler(part.letter, part.modifier) ?? part.spelling;
      const box = part.box && this.map.lookup(part.box, filled);
      text += box === undefined ? filled : this.wrap(prepare?.(box) ?? box, filled);
    }
    return text;
  }

  /** Fills a format whose only placeholder is `%T%`. */
  wrap(format: string, text: string): string {
    return this.fill(format, (letter) => (letter === "T" ? text : undefined));
  }

  /** What `family(text)` makes of a text; without such a rule, the text itself. */
  apply(family: string, text: string): string {
    const format = this.map.lookup(family, text);
    return format === undefined ? text : this.wrap(format, text);
  }

  /** The value of `family(text)`, where `$1` and `$&` are what its pattern matched; nothing without such a rule. */
  describe(family: string, text: string): string | undefined {
    const rules = this.map.rules(family);
    const rule = rules.find(({ subject }) => subject === text) ?? rules.findLast(({ pattern }) => pattern?.test(text));
    const match = rule?.pattern?.exec(text) ?? [text];
    return rule?.value.replace(/\$([&\d])|%T%/g, (_, group?: string) =>
      group === undefined ? text : (match[group === "&" ? 0 : Number(group)] ?? ""),
    );
  }

  /** The values of the `import(name)` rules whose names stand in a piece of code. */
  needsOf(code: string): string[] {
    let needs = this.#needs.get(code);
    if (!needs) {
      needs = this.map
        .rules("import")
        .filter(({ subject, pattern }) => (pattern ? pattern.test(code) : hasName(code, subject)))
        .flatMap(({ value }) => value.split(";").map((need) => need.trim()))
        .filter(Boolean);
      this.#needs.set(code, needs);
    }
    return needs;
  }

  /** Respells each word that has a `hidden(word)` rule and that `isHidden`. */
  unhide(code: string, isHidden: (word: string) => boolean): string {
    let words = this.#hidable.get(code);
    if (!words) {
      words = code.match(BARE_WORD)?.filter((word) => this.map.lookup("hidden", word) !== undefined) ?? [];
      this.#hidable.set(code, words);
    }
    if (!words.some(isHidden)) return code;
    return code.replace(BARE_WORD, (word) => (isHidden(word) ? this.apply("hidden", word) : word));
  }

  #parse(format: string): (string | Placeholder)[] {
    let parts = this.#parts.get(format);
    if (parts) return parts;
    parts = [];
    let end = 0;
    for (const match of format.matchAll(PLACEHOLDER)) {
      const letter = (match[2] ?? match[4])!;
      parts.push(format.slice(end, match.index), {
        box: match[1],
        letter,
        modifier: match[3] ?? match[5],
        spelling: match[0],
      });
      end = match.index + match[0].length;
    }
    parts.push(format.slice(end));
    this.#parts.set(format, parts);
    return parts;
  }
}
