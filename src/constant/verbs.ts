import { formatFloat } from "./decimal";
import { abs, Duration, Fraction, toFraction } from "./exact";
import { quote } from "./quote";
import { printedFloat, textOf, type Printable } from "./text";

export const VERBS = "vdsqtboOxXcUeEfFgG";

export interface Directive {
  verb: string;
  flags: string;
  width: number;
  precision: number | undefined;
}

const BASES: Record<string, [base: number, prefix: string]> = {
  b: [2, "0b"],
  o: [8, "0"],
  O: [8, ""],
  d: [10, ""],
  x: [16, "0x"],
  X: [16, "0x"],
};

/** Undefined where the verb does not suit the value. An integer suits a float's verbs, and a whole float an integer's. */
export function formatValue(value: Printable, directive: Directive): string | undefined {
  const { verb, flags } = directive;
  if (typeof value === "boolean") return "vts".includes(verb) ? pad(String(value), directive) : undefined;
  if (typeof value === "string") return formatString(value, directive);
  if (verb === "s" || (value instanceof Duration && "vq".includes(verb))) return formatString(textOf(value), directive);
  if (verb === "v") {
    // With `%v`, Go gives `+` and `#` other meanings, which do not touch numbers.
    const plain = { ...directive, flags: flags.replace(/[+#]/g, "") };
    const isInteger = typeof value === "bigint" || (typeof value === "number" && Number.isSafeInteger(value));
    return isInteger ? formatInteger(BigInt(value), { ...plain, verb: "d" }) : formatNumber(value, plain);
  }
  if ("eEfFgG".includes(verb)) return formatNumber(value, directive);
  const integer = wholeNumber(value);
  if (integer === undefined || verb === "t") return undefined;
  return verb in BASES ? formatInteger(integer, directive) : formatCharacter(integer, directive);
}

export function wholeNumber(value: Printable): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
  if (value instanceof Duration) return value.nanoseconds.rounded();
  return value instanceof Fraction && value.isWhole ? value.numerator : undefined;
}

function formatString(text: string, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  if (verb === "x" || verb === "X") return pad(inCaseOf(verb, hexBytes(text, directive)), directive);
  if (!"vsq".includes(verb)) return undefined;
  const kept = precision === undefined ? text : [...text].slice(0, precision).join("");
  if (verb === "s" || (verb === "v" && !flags.includes("#"))) return pad(kept, directive);
  // eslint-disable-next-line no-control-regex -- a raw string cannot show these
  const isRaw = verb === "q" && flags.includes("#") && !/[`\0-\x08\n-\x1f\x7f\ufeff]/.test(kept);
  return pad(isRaw ? `\`${kept}\`` : quote(kept, { asciiOnly: verb === "q" && flags.includes("+") }), directive);
}

function hexBytes(text: string, { flags, precision }: Directive): string {
  const digits = Buffer.from(text).subarray(0, precision).toString("hex");
  const prefix = digits && flags.includes("#") ? "0x" : "";
  return flags.includes(" ") ? digits.replace(/../g, ` ${prefix}$&`).slice(1) : prefix + digits;
}

function formatInteger(value: bigint, directive: Directive): string {
  const { verb, flags, width, precision } = directive;
  if (precision === 0 && value === 0n) return " ".repeat(width);
  const [base, alternatePrefix] = BASES[verb]!;
  const sign = signOf(value < 0n, flags);
  const leastDigits = precision ?? (padsWithZeros(flags) ? width - sign.length : 0);
  const digits = abs(value).toString(base).padStart(leastDigits, "0");
  const octalPrefix = digits.startsWith("0") ? "" : "0";
  const prefix = flags.includes("#") ? (base === 8 ? octalPrefix : alternatePrefix) : "";
  return pad(sign + (verb === "O" ? "0o" : "") + inCaseOf(verb, prefix + digits), directive, " ");
}

function formatCharacter(code: bigint, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  if (code < 0n || code > 0x10ffffn || (code >= 0xd800n && code <= 0xdfffn)) return undefined;
  const character = String.fromCodePoint(Number(code));
  if (verb === "c") return pad(character, directive);
  if (verb === "q") return pad(quote(character, { mark: "'", asciiOnly: flags.includes("+") }), directive);
  const digits = code.toString(16).padStart(Math.max(precision ?? 0, 4), "0");
  const isShown = flags.includes("#") && /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character);
  return pad(`U+${digits.toUpperCase()}${isShown ? ` '${character}'` : ""}`, directive, " ");
}

function formatNumber(value: bigint | number | Fraction | Duration, directive: Directive): string | undefined {
  if (value instanceof Duration) return undefined;
  const { verb, flags, width, precision } = directive;
  const [float, bits] = printedFloat(typeof value === "number" ? value : toFraction(value));
  if (!Number.isFinite(float)) return pad(textOf(float), directive, " ");
  const style = { verb: verb.toLowerCase(), precision, alternate: flags.includes("#") };
  const digits = inCaseOf(verb, formatFloat(Math.abs(float), bits, style));
  const sign = signOf(float < 0, flags);
  return padsWithZeros(flags) ? sign + digits.padStart(width - sign.length, "0") : pad(sign + digits, directive);
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function inCaseOf(verb: string, text: string): string {
  return "XEG".includes(verb) ? text.toUpperCase() : text;
}

function padsWithZeros(flags: string): boolean {
  return flags.includes("0") && !flags.includes("-");
}

function pad(text: string, { flags, width }: Directive, fill = padsWithZeros(flags) ? "0" : " "): string {
  if (text.length >= 2 * width) return text;
  const padding = fill.repeat(Math.max(width - [...text].length, 0));
  return flags.includes("-") ? text + padding : padding + text;
}
