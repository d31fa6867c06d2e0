import type { Source } from "../../diagnostics";
import type { Expression } from "../tree";
import { refuse, type Literal } from "./syntax";

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\\": "\\" };
const PIECE = /\\(?:x([\da-fA-F]{2})|([0-3][0-7]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|[^\\]+/gs;
const INTEGER = /^(?:0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/;
const DECIMAL_FLOAT = /^(?=.*[.e])(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/;
const HEX_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)$/;

export function call(name: string, args: Expression[], at: number): Expression {
  return { kind: "call", name, args, hash: [], at };
}

export function constant(value: string | number | boolean): Expression {
  return { kind: "literal", value };
}

export function lowerLiteral(source: Source, literal: Literal): Expression {
  const { kind, text, at } = literal;
  if (kind === "word") return text === "nil" ? call("%nil", [], at) : constant(text === "true");
  if (kind === "number") return lowerNumber(source, literal);
  if (kind === "string") return constant(stringOf(source, literal));
  const bytes = bytesOf(source, literal);
  const characters = [...bytes.toString()];
  if (characters.length !== 1) refuse(source, at, "single quotes hold one character", "put text in double quotes");
  return constant(bytes.length === 1 ? bytes[0]! : characters[0]!.codePointAt(0)!);
}

export function stringOf(source: Source, literal: Literal): string {
  return literal.text.startsWith("`") ? literal.text.slice(1, -1) : bytesOf(source, literal).toString();
}

/** As bytes, since several `\x` escapes may make one character. */
function bytesOf(source: Source, { text, at }: Literal): Buffer {
  const pieces = [...text.slice(1, -1).matchAll(PIECE)].map(([piece, hex, octal, short, long, other]) => {
    if (hex ?? octal) return Buffer.of(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
    if (!piece.startsWith("\\")) return Buffer.from(piece);
    const code = parseInt(short ?? long ?? "", 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return Buffer.from(String.fromCodePoint(code));
    const escaped = other === text[0] ? other : ESCAPES[other ?? ""];
    return Buffer.from(escaped ?? refuse(source, at, `\`${piece}\` is no escape`, "write \\\\, or use `backquotes`"));
  });
  return Buffer.concat(pieces);
}

function lowerNumber(source: Source, { text, at }: Literal): Expression {
  const sign = text.startsWith("-") ? -1 : 1;
  const digits = text.toLowerCase().replace(/^[+-]|(?<=\w)_(?=[\da-f])/g, "");
  if (INTEGER.test(digits)) {
    const value = BigInt(sign) * BigInt(digits.replace(/^0(?=\d)/, "0o"));
    return Number.isSafeInteger(Number(value)) ? constant(Number(value)) : { kind: "bigint", digits: String(value) };
  }
  const [, whole, fraction = "", exponent] = HEX_FLOAT.exec(digits) ?? [];
  const size = exponent
    ? parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length)
    : Number(digits);
  if ((exponent ?? DECIMAL_FLOAT.test(digits)) && Number.isFinite(size))
    return call("float", [constant(sign * size)], at);
  return refuse(source, at, `\`${text}\` is no integer or float`, "write numbers as 12, 0xff, 1.5 or 1e3");
}
