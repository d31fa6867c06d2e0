const SHORT_ESCAPES: Record<string, string> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\\": "\\\\",
};

export interface QuoteOptions {
  mark?: '"' | "'";
  asciiOnly?: boolean;
}

/** A literal that a schema, or Go, reads back as the same text. */
export function quote(text: string, { mark = '"', asciiOnly = false }: QuoteOptions = {}): string {
  const escaped = asciiOnly ? /["'\\]|[^ -~]/gu : /["'\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu;
  const body = text.replace(escaped, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    return SHORT_ESCAPES[character] ?? escapeByCode(character.codePointAt(0)!);
  });
  return mark + body + mark;
}

function escapeByCode(code: number): string {
  const [letter, digits] = code < 0x80 ? ["x", 2] : code <= 0xffff ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}
