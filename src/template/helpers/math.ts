import { isTrue, plain, toText } from "../values";
import { badArgument, fixed, variadic, type Helper, type Helpers } from "./helper";
import { compare } from "./logic";

type Numeric = number | bigint;

function numberOf(helper: string, value: unknown): Numeric {
  const subject = plain(value);
  if (typeof subject === "number" || typeof subject === "bigint") return subject;
  if (typeof subject === "boolean") return Number(subject);
  if (typeof subject !== "string" || subject.trim() === "" || !Number.isFinite(Number(subject)))
    return badArgument(helper, "a number", value);
  return /^-?\d+$/.test(subject) ? narrow(BigInt(subject)) : Number(subject);
}

function narrow(value: bigint): Numeric {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** A float of the schema stays a float even when it is whole. */
function isWhole(original: unknown, value: Numeric): boolean {
  return typeof value === "bigint" || (Number.isInteger(value) && typeof original !== "object");
}

/** Exact on integers of any size. A result keeps the schema's kind of number if an operand has it. */
function arithmetic(
  name: string,
  exact: (a: bigint, b: bigint) => bigint,
  rounded: (a: number, b: number) => number,
  divides = false,
): Helper {
  return variadic(2, (...operands: unknown[]) => {
    const numbers = operands.map((operand) => numberOf(name, operand));
    if (divides && numbers.slice(1).some((number) => Number(number) === 0))
      badArgument(name, "a divisor other than 0", 0);
    if (!numbers.every((number, index) => isWhole(operands[index], number))) return numbers.map(Number).reduce(rounded);
    const result = numbers.map(BigInt).reduce(exact);
    return numbers.some((number) => typeof number === "bigint") ? result : narrow(result);
  });
}

function rounding(name: string, round: (value: number) => number): Helper {
  return fixed((value: unknown) => {
    const number = numberOf(name, value);
    return typeof number === "bigint" ? number : narrow(BigInt(round(number)));
  });
}

function extreme(name: string, sign: number): Helper {
  return variadic(1, (...values: unknown[]) =>
    values.reduce((best, value) => (compare(name, value, best) * sign > 0 ? value : best)),
  );
}

export const mathHelpers: Helpers = {
  add: arithmetic(
    "add",
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  sub: arithmetic(
    "sub",
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  mul: arithmetic(
    "mul",
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  quo: arithmetic(
    "quo",
    (a, b) => a / b,
    (a, b) => a / b,
    true,
  ),
  rem: arithmetic(
    "rem",
    (a, b) => a % b,
    (a, b) => a % b,
    true,
  ),
  mod: arithmetic(
    "mod",
    (a, b) => ((a % b) + b) % b,
    (a, b) => ((a % b) + b) % b,
    true,
  ),
  min: extreme("min", -1),
  max: extreme("max", 1),
  floor: rounding("floor", Math.floor),
  ceil: rounding("ceil", Math.ceil),
  round: rounding("round", (value) => Math.sign(value) * Math.round(Math.abs(value))),
  int: rounding("int", Math.trunc),
  float: fixed((value: unknown) => Number(numberOf("float", value))),
  floatBits: fixed((value: unknown) => {
    const bytes = Buffer.alloc(8);
    bytes.writeDoubleBE(Number(numberOf("floatBits", value)));
    return bytes.toString("hex");
  }),
  string: fixed(toText),
  bool: fixed((value: unknown) => {
    const subject = plain(value);
    return isTrue(subject) && subject !== 0n && subject !== "false";
  }),
};
