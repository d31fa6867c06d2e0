import { UnicodePattern } from "../diagnostics";
import { CASE_STYLES, convertCase, isCaseStyle, joinWords, wordsOf, type CaseStyle } from "./case";
import type { Formats } from "./format";
import type { TargetMap } from "./target-map";
import { parsePattern, splitWords, WordList } from "./word-list";

/** The kind of name that each block has, as the map's keys spell it. */
export const NAME_KINDS = {
  const: "const",
  enum: "enum",
  alias: "alias",
  struct: "struct",
  union: "union",
  interface: "interface",
  "enum.member": "member",
  "struct.field": "field",
  "struct.typeParam": "typeParam",
  "union.variant": "variant",
  "interface.method": "method",
  "interface.method.parameter": "parameter",
} as const;

export type NameKind = (typeof NAME_KINDS)[keyof typeof NAME_KINDS] | "package" | "root" | "import";

export const AVOIDABLE = ["decl", "types", "consts", "packages", "subpackages"] as const;
export type Avoidable = (typeof AVOIDABLE)[number];

const WIDER_KIND: Partial<Record<NameKind, string>> = {
  enum: "type",
  alias: "type",
  struct: "type",
  union: "type",
  interface: "type",
  typeParam: "type",
  root: "package",
  import: "package",
};

const NO_ASCII = /[^\0-\x7f]/gu;
const WORD = new UnicodePattern(String.raw`[\p{L}\p{M}\p{N}]+`, "g");
const FIRST_LETTER = new UnicodePattern(String.raw`^\p{L}`);

/** What a map says about one kind of name. */
export class NameRules {
  readonly style: CaseStyle;
  /** Puts the owner's or the package's name around the name. */
  readonly format: string | undefined;
  /** The name space, where the kind is not in its usual one. */
  readonly scope: string | undefined;
  readonly avoids: Avoidable[];
  /** The formats of the names that are generated beside a name of this kind, by label. */
  readonly derived = new Map<string, string>();
  /** Whether those names are declared in the package, though this kind is not. */
  readonly derivesInPackage: boolean;
  readonly #kinds: string[];
  readonly #map: TargetMap;
  readonly #reserved: WordList;
  readonly #capitals: Set<string>;
  readonly #isAscii: boolean;
  readonly #form: "NFC" | "NFKC" | undefined;
  readonly #refusedLetters: RegExp | undefined;
  readonly #converted = new Map<string, string>();
  readonly #restyled = new Map<string, Map<string, string>>();
  readonly #safeNames = new Map<string, string>();

  constructor(
    readonly kind: NameKind,
    readonly formats: Formats,
    readonly keywords: WordList,
  ) {
    const map = (this.#map = formats.map);
    this.#kinds = [kind, WIDER_KIND[kind]].filter((name) => name !== undefined);
    const style = this.#setting("case") ?? "keep";
    this.style = isCaseStyle(style) ? style : map.reject(`case.${kind}`, style, [...CASE_STYLES]);
    this.#isAscii = (this.#setting("asciiNames") ?? map.get("asciiNames")) === "true";
    this.#capitals = new Set(splitWords(map.get("capitals")));
    const fold = map.get("foldNames");
    this.#form = fold === "true" ? "NFKC" : fold === "NFC" ? fold : undefined;
    const refused = parsePattern(map.get("spellLetters") ?? "", map.entry("spellLetters")?.pos);
    this.#refusedLetters = refused && new RegExp(refused, "gu");
    const isLocal = kind === "typeParam" || kind === "import";
    this.format = isLocal ? map.get(`name.${kind}`) : this.#setting("name");
    this.scope = isLocal ? undefined : this.#setting("scope");
    this.derivesInPackage = this.#setting("scope.derived") === "package";
    this.avoids = splitWords(this.#setting("avoid")).map(
      (word) => AVOIDABLE.find((known) => known === word) ?? map.reject(`avoid.${kind}`, word, [...AVOIDABLE]),
    );
    const reserved = this.#kinds.map((name) => map.get(`reserved.${name}`) ?? "").join(" ");
    this.#reserved = new WordList(reserved, this.ignoresCase);
    for (const name of isLocal ? [kind] : this.#kinds.toReversed()) {
      const prefix = `derived.${name}.`;
      for (const key of map.keys())
        if (key.startsWith(prefix)) this.derived.set(key.slice(prefix.length), map.get(key)!);
    }
  }

  /** Whether the target takes `Foo` and `FOO` for one name. */
  get ignoresCase(): boolean {
    return this.#setting("ignoreCase") === "true";
  }

  /** Whether the target refuses `a_b` beside `ab`. */
  get ignoresUnderscores(): boolean {
    return this.#setting("ignoreUnderscores") === "true";
  }

  /** A schema's name in this kind's case. */
  convert(name: string, tokens?: string): string {
    return tokens ? this.#convert(name, tokens) : kept(this.#converted, name, () => this.#convert(name, undefined));
  }

  #convert(name: string, tokens: string | undefined): string {
    const fold = (text: string): string => (this.#form ? text.normalize(this.#form) : text);
    let converted = fold(name);
    if (this.style !== "keep") {
      const words = tokens
        ? fold(tokens)
            .split(/\s+/)
            .flatMap((token) => token.match(WORD.for(token)) ?? [])
        : wordsOf(converted, this.kind === "const").map((word) => this.#inCapitals(word));
      // Without its underscores, `_` or `_1` would be no name at all.
      converted = joinWords(
        FIRST_LETTER.for(words[0] ?? "").test(words[0] ?? "") ? words : ["x", ...words],
        this.style,
      );
    }
    if (converted.search(NO_ASCII) < 0) return converted;
    converted = fold(converted);
    if (this.#form === "NFKC") converted = this.#spell(/^[^\p{XID_Start}_]|\P{XID_Continue}/gu, converted);
    if (this.#refusedLetters) converted = this.#spell(this.#refusedLetters, converted);
    return this.#isAscii ? this.#spell(NO_ASCII, converted) : converted;
  }

  #inCapitals(word: string): string {
    if (this.#capitals.size === 0) return word;
    const upper = word.toUpperCase();
    if (this.#capitals.has(upper.replace(/\d+$/, ""))) return upper;
    return word.endsWith("s") && this.#capitals.has(upper.slice(0, -1)) ? `${upper.slice(0, -1)}s` : word;
  }

  /** Converted and escaped. */
  safeName(name: string): string {
    let safe = this.#safeNames.get(name);
    if (safe === undefined) this.#safeNames.set(name, (safe = this.escapeReserved(this.convert(name))));
    return safe;
  }

  isReserved(name: string): boolean {
    return this.keywords.has(name) || this.#reserved.has(name);
  }

  escapeReserved(name: string): string {
    if (!this.isReserved(name)) return name;
    const format =
      this.#map.lookup("escape", name) ??
      this.#setting("escape") ??
      (this.keywords.has(name) ? this.#map.get("escape.keyword") : undefined);
    return format === undefined ? this.escapeTaken(name) : this.formats.wrap(format, name);
  }

  /** Moves a name out of the way of another. The result is always longer, so doing it again ends. */
  escapeTaken(name: string): string {
    const moved = this.formats.wrap(this.#setting("escape") ?? this.#map.get("escape") ?? "%T%_", name);
    return moved.length > name.length ? moved : `${name}_`;
  }

  /** Fills a name's format from names by letter; `%T.snake%` changes the case, and keeps an escape at the end. */
  compose(format: string, names: Record<string, () => string>): string {
    return this.formats.fill(format, (letter, style) => {
      const name = names[letter]?.();
      if (name === undefined || !style) return name;
      if (!isCaseStyle(style)) return this.#map.reject(`name.${this.kind}`, style, [...CASE_STYLES]);
      return kept(
        kept(this.#restyled, style, () => new Map()),
        name,
        () => restyle(name, style),
      );
    });
  }

  #setting(family: string): string | undefined {
    return this.#map.first(...this.#kinds.map((kind) => `${family}.${kind}`));
  }

  #spell(letters: RegExp, name: string): string {
    return name.replace(letters, (letter, at: number) => {
      const code = `u${letter.codePointAt(0)!.toString(16).padStart(4, "0")}`;
      if (this.style === "upperSnake" || this.style === "upper") return code.toUpperCase();
      return at === 0 && this.style === "pascal" ? `U${code.slice(1)}` : code;
    });
  }
}

function restyle(name: string, style: CaseStyle): string {
  const [, core = "", tail = ""] = /^(?:\w*[#@])?(.*?)(_*)$/s.exec(name)!;
  return convertCase(core, style) + tail;
}

function kept<T>(known: Map<string, T>, key: string, make: () => T): T {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = make()));
  return value;
}
