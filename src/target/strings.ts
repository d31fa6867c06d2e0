import { createReplacer, type Replacer } from "./replacer";
import type { Rule, TargetMap } from "./target-map";

// Controls, and what editors hide or compilers warn of: separators, direction marks, and the like.
const INVISIBLE = String.raw`[\p{Cc}\p{Cf}\p{Co}\p{Zl}\p{Zp}\p{Noncharacter_Code_Point}]|(?! )\p{Zs}`;
const NOT_PRINTABLE_ASCII = "[^ -~]";
const RADIX: Record<string, number> = { X: 16, O: 8, D: 10 };

/** Makes string literals from a map's `quote` keys. */
export function createQuoter(map: TargetMap): Replacer {
  const [format, other] = [map.get("quote")!, map.get("quote.other")];
  const mark = format.at(-1)!;
  // The first rule is tried last, so the map's own way to write the mark wins.
  const rules = [
    ...(format === `${mark}%T%${mark}` ? [{ subject: mark, pattern: undefined, value: `\\${mark}` }] : []),
    ...map.rules("quote"),
  ];
  const usual = quoterWith(map, format, rules);
  if (!other) return usual;
  const otherMark = other.at(-1)!;
  const swap = (rule: Rule): Rule =>
    rule.subject === mark ? { ...rule, subject: otherMark, value: rule.value.replace(mark, otherMark) } : rule;
  const unusual = quoterWith(map, other, rules.map(swap));
  return (text) =>
    (text.includes(mark) && text.split(mark).length > text.split(otherMark).length ? unusual : usual)(text);
}

function quoterWith(map: TargetMap, format: string, rules: Rule[]): Replacer {
  const escaped = map.isOn("quote.ascii") ? NOT_PRINTABLE_ASCII : INVISIBLE;
  const escape = createReplacer(rules, escaped, (character) => escapeCharacter(character, map));
  const [open = "", close = ""] = format.split("%T%");
  return (text) => open + escape(text) + close;
}

/** For a language that reads an escape anywhere in its source, and may take the source for another encoding. */
export function escapeSource(source: string, map: TargetMap): string {
  const format = map.get("source.unicode");
  // Counting bytes tells plain ASCII several times sooner than the pattern does.
  if (!format || Buffer.byteLength(source) === source.length) return source;
  return source.replace(/[\u0080-\uffff]/g, (unit) => spell(format, unit.charCodeAt(0)));
}

function escapeCharacter(character: string, map: TargetMap): string {
  const code = character.codePointAt(0)!;
  if (code < 0x80) return spell(map.first("quote.control", "quote.unicode")!, code);
  const perByte = map.get("quote.byte");
  if (perByte) return [...new TextEncoder().encode(character)].map((byte) => spell(perByte, byte)).join("");
  const astral = code > 0xffff ? map.get("quote.astral") : undefined;
  if (astral) return spell(astral, code);
  const units = character.split("").map((unit) => unit.charCodeAt(0));
  return units.map((unit) => spell(map.get("quote.unicode")!, unit)).join("");
}

/** `%X4%` is the code in four hexadecimal digits or more; `%O3%` is octal and `%D3%` decimal. */
function spell(format: string, code: number): string {
  return format.replace(/%([XOD])(\d?)%/g, (_, radix: string, width: string) =>
    code.toString(RADIX[radix]).padStart(Number(width), "0"),
  );
}
