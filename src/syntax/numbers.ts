import { excerpt, type Fault } from "./fault";
import { gapEnd, matchEnd, startsWord, wordEnd } from "./scan";
import type { NumberNode } from "./tree";

const PLAIN = /(?:0|[1-9]\d*)(?=[;,) ])/y;
const PREFIXED = /0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?\d[\d_]*)?|0[bBoO][\d_]+/y;
const DECIMAL = /[\d_]*(?:\.[\d_]*)?(?:[eE][+-]?\d[\d_]*)?/y;
const OPERAND_START = /[\d"'`(^]|\.\d/y;

const isOctal = (digits: string): boolean => /^0[\d_]+$/.test(digits);

export function scanNumber(text: string, start: number): NumberNode | Fault {
  const plainEnd = matchEnd(PLAIN, text, start);
  if (plainEnd > start) return { kind: "number", text: text.slice(start, plainEnd), unit: null, start, end: plainEnd };
  const prefixedEnd = matchEnd(PREFIXED, text, start);
  const digitsEnd = prefixedEnd > start ? prefixedEnd : matchEnd(DECIMAL, text, start);
  const digits = text.slice(start, digitsEnd);
  const isDecimal = prefixedEnd === start && !isOctal(digits);
  let end = wordEnd(text, digitsEnd);
  if (isDecimal && end === digitsEnd && text[end] === "%" && !startsOperand(text, end + 1)) end++;
  const unit = end > digitsEnd ? text.slice(digitsEnd, end) : null;
  const hint = flawOfDigits(digits) ?? (unit === null ? undefined : flawOfUnit(digits, unit, isDecimal));
  if (hint === undefined) return { kind: "number", text: digits, unit, start, end };
  const details = { text: excerpt(text.slice(start, end)), hint };
  return { at: start, report: (report, source) => report("bad-number", source.span(start, end), details) };
}

/** After a `%`, an operand makes it the remainder operator rather than a unit. */
function startsOperand(text: string, at: number): boolean {
  if (text[at] === "+" || text[at] === "-") return true;
  const next = gapEnd(text, at);
  return startsWord(text, next) || matchEnd(OPERAND_START, text, next) > next;
}

function flawOfDigits(digits: string): string | undefined {
  const underscores = "`_` may only stand between digits";
  if (/^0x/i.test(digits)) {
    if (!/^0x[_.]*[\da-f]/i.test(digits)) return "hexadecimal digits must follow `0x`";
    if (digits.includes(".") && !/p/i.test(digits)) return "a hexadecimal float needs an exponent, as in `0x1.8p1`";
    return /_(?![\da-f])|\._/i.test(digits) ? underscores : undefined;
  }
  if (/^0b.*[2-9]/i.test(digits)) return "the binary digits are 0 and 1";
  if (/^0o.*[89]/i.test(digits)) return "the octal digits are 0 to 7";
  if (isOctal(digits) && /[89]/.test(digits)) return "a leading 0 makes it octal; leave the 0 out";
  return /_(?!\d)|\._/.test(digits) ? underscores : undefined;
}

function flawOfUnit(digits: string, unit: string, isDecimal: boolean): string | undefined {
  if (isOctal(digits)) return "a unit follows a decimal number; leave out the leading 0";
  if (!isDecimal) return "it holds a letter that is no digit, and a unit only follows a decimal number";
  if (!/\d/.test(unit)) return undefined;
  if (/^\p{L}{1,3}\d+[hmsnuµ]/u.test(unit)) return "add the parts up, as in `1h + 30m`";
  return /^[uif]\d+$/.test(unit) ? "a type goes before the constant's name: `const uint8 N = 1;`" : undefined;
}
