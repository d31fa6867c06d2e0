import { DiagnosticError, fail, nearest } from "../diagnostics";
import { Duration, Fraction, isNumber, kindOf, toFraction, type Exact } from "./exact";
import { limitText } from "./limits";
import { parseNumber } from "./literals";
import { compare, unary } from "./operators";
import { sprintf } from "./sprintf";
import { describe, sprint, sprintln } from "./text";

/** The values of `-D`. */
export type Environment = Readonly<Record<string, string | undefined>>;

interface Builtin {
  least: number;
  most: number;
  call(args: readonly Exact[], env: Environment): Exact;
}

const FUNCTIONS = new Map<string, Builtin>([
  ["len", ofOne((value) => BigInt(Buffer.byteLength(stringArgument("len", value, "a string, a list or a map"))))],
  ["min", { least: 1, most: Infinity, call: (args) => extreme("min", args) }],
  ["max", { least: 1, most: Infinity, call: (args) => extreme("max", args) }],
  ["abs", ofOne(absolute)],
  ["int", ofOne((value) => numberOf("int", value).truncated())],
  ["float", ofOne((value) => numberOf("float", value))],
  ["bool", ofOne((value) => (typeof value === "string" ? value !== "" : numberOf("bool", value).numerator !== 0n))],
  ["sprint", { least: 0, most: Infinity, call: sprint }],
  ["sprintln", { least: 0, most: Infinity, call: sprintln }],
  [
    "sprintf",
    {
      least: 1,
      most: Infinity,
      call: (args) => sprintf(stringArgument("sprintf", args[0]!, "a format string first"), args.slice(1)),
    },
  ],
  ["getenv", { least: 1, most: 2, call: ([name, fallback], env) => getenv(name!, fallback ?? "", env) }],
]);

export const FUNCTION_NAMES: readonly string[] = [...FUNCTIONS.keys()];

/** Lists and maps are not `Exact`, so their `len` is the caller's to answer. */
export function callFunction(name: string, args: readonly Exact[], env: Environment = {}): Exact {
  const builtin = FUNCTIONS.get(name);
  if (!builtin) {
    fail("unknown-function", undefined, { name, names: FUNCTION_NAMES, suggestion: nearest(name, FUNCTION_NAMES) });
  }
  const { least, most } = builtin;
  if (args.length < least || args.length > most) {
    fail("argument-count", undefined, { name, least, most, given: args.length });
  }
  return builtin.call(args, env);
}

function ofOne(call: (value: Exact) => Exact): Builtin {
  return { least: 1, most: 1, call: (args) => call(args[0]!) };
}

function extreme(name: "min" | "max", args: readonly Exact[]): Exact {
  const sign = name === "min" ? -1 : 1;
  const best = args.reduce((best, value) => (compare(value, best, name) * sign > 0 ? value : best), args[0]!);
  if (!isNumber(best) || args.every((value) => typeof value === "bigint")) return best;
  // As with `+`, one float makes the result a float, whichever argument wins.
  return toFraction(best).withBits(args.some((value) => value instanceof Fraction && value.bits === 64) ? 64 : null);
}

function absolute(value: Exact): Exact {
  if (typeof value === "string" || typeof value === "boolean") failArgument("abs", value, "a number or a duration");
  return numberOf("abs", value).numerator < 0n ? unary("-", value) : value;
}

function numberOf(name: string, value: Exact): Fraction {
  if (typeof value === "boolean") return Fraction.of(value ? 1n : 0n);
  const number = typeof value === "string" ? parseSigned(value) : value;
  if (number === undefined) failArgument(name, value, "a number, or a string that spells one");
  return number instanceof Duration ? number.nanoseconds : toFraction(number);
}

function getenv(nameValue: Exact, fallback: Exact, env: Environment): Exact {
  const name = stringArgument("getenv", nameValue, "a name as a string");
  const text = Object.hasOwn(env, name) ? env[name] : undefined;
  if (text === undefined) return fallback;
  return (
    parseLike(text, fallback) ??
    fail("invalid-env-value", undefined, { name, text: describe(text), kind: kindOf(fallback) })
  );
}

function parseLike(text: string, model: Exact): Exact | undefined {
  if (typeof model === "string") return limitText(text);
  // `-D NAME` alone is a switch that is on.
  if (typeof model === "boolean")
    return /^(1|t|true|)$/i.test(text) || (/^(0|f|false)$/i.test(text) ? false : undefined);
  const value = parseSigned(text);
  if (model instanceof Duration) return value instanceof Duration ? value : undefined;
  if (!isNumber(value)) return undefined;
  const number = toFraction(value);
  if (model instanceof Fraction) return number.withBits(model.bits === 64 ? 64 : number.bits);
  return number.isWhole ? number.numerator : undefined;
}

function parseSigned(text: string): bigint | Fraction | Duration | undefined {
  try {
    const value = parseNumber(text.replace(/^[+-]/, ""));
    return text.startsWith("-") ? (unary("-", value) as typeof value) : value;
  } catch (error) {
    if (error instanceof DiagnosticError && error.diagnostic.code !== "number-too-large") return undefined;
    throw error;
  }
}

function stringArgument(name: string, value: Exact, expected: string): string {
  return typeof value === "string" ? value : failArgument(name, value, expected);
}

function failArgument(name: string, value: Exact, expected: string): never {
  return fail("invalid-argument", undefined, { name, expected, found: `the ${kindOf(value)} ${describe(value)}` });
}
