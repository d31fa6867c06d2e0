import { fail } from "../diagnostics";
import { Duration, Fraction, isNumber, kindOf, toFraction, type Exact } from "./exact";
import { failNumberLimit, limitInteger, limitLength, MAX_NUMBER_BITS } from "./limits";

export type UnaryOperator = "+" | "-" | "!" | "^";
type Arithmetic = "*" | "/" | "%" | "<<" | ">>" | "&" | "&^" | "+" | "-" | "|" | "^";
export type BinaryOperator = Arithmetic | "==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||";

export function unary(operator: UnaryOperator, value: Exact): Exact {
  if (operator === "!") {
    if (typeof value === "boolean") return !value;
  } else if (operator === "^") {
    if (typeof value === "bigint") return limitInteger(~value);
  } else if (typeof value !== "string" && typeof value !== "boolean") {
    if (operator === "+") return value;
    if (typeof value === "bigint") return -value;
    return value instanceof Fraction ? value.negated() : new Duration(value.nanoseconds.negated());
  }
  return failOperands(operator, value);
}

export function binary(operator: BinaryOperator, left: Exact, right: Exact): Exact {
  switch (operator) {
    case "&&":
    case "||":
      if (typeof left !== "boolean" || typeof right !== "boolean") failOperands(operator, left, right);
      return operator === "&&" ? left && right : left || right;
    case "==":
    case "!=": {
      const isPlain = typeof left === typeof right && typeof left !== "object";
      return (isPlain ? left === right : compare(left, right, operator) === 0) === (operator === "==");
    }
    case "<":
      return compare(left, right, operator) < 0;
    case "<=":
      return compare(left, right, operator) <= 0;
    case ">":
      return compare(left, right, operator) > 0;
    case ">=":
      return compare(left, right, operator) >= 0;
    default:
      return calculate(operator, left, right) ?? failOperands(operator, left, right);
  }
}

/** Orders two numbers, durations or strings. `operator` names what asked, for the error. */
export function compare(left: Exact, right: Exact, operator = "<"): number {
  if (typeof left === "bigint" && typeof right === "bigint") return left < right ? -1 : left > right ? 1 : 0;
  // By UTF-8 bytes, as in Go: UTF-16 would put emoji before U+E000.
  if (typeof left === "string" && typeof right === "string") return Buffer.from(left).compare(Buffer.from(right));
  if (left instanceof Duration && right instanceof Duration) return compare(left.nanoseconds, right.nanoseconds);
  if (!isNumber(left) || !isNumber(right)) return failOperands(operator, left, right);
  const [a, b] = [toFraction(left), toFraction(right)];
  return compare(a.numerator * b.denominator, b.numerator * a.denominator);
}

function calculate(operator: Arithmetic, left: Exact, right: Exact): Exact | undefined {
  if (typeof left === "bigint" && typeof right === "bigint") return limitInteger(onIntegers(operator, left, right));
  if (isNumber(left) && isNumber(right)) {
    const [a, b] = [toFraction(left), toFraction(right)];
    return onFractions(operator, a, b)?.withBits(a.bits === 64 || b.bits === 64 ? 64 : null);
  }
  if (operator === "+" && typeof left === "string" && typeof right === "string") {
    limitLength(left.length + right.length);
    return left + right;
  }
  const nanoseconds = onDurations(operator, left, right);
  return nanoseconds && new Duration(nanoseconds);
}

function onIntegers(operator: Arithmetic, left: bigint, right: bigint): bigint {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
    case "%":
      if (right === 0n) fail("division-by-zero", undefined, {});
      return operator === "/" ? left / right : left % right;
    case "&":
      return left & right;
    case "&^":
      return left & ~right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
    case ">>":
      if (right < 0n) fail("negative-shift", undefined, { count: String(right) });
      if (right <= MAX_NUMBER_BITS) return operator === "<<" ? left << right : left >> right;
      if (operator === "<<" && left !== 0n) failNumberLimit();
      return left < 0n ? -1n : 0n;
  }
}

function onFractions(operator: Arithmetic, left: Fraction, right: Fraction): Fraction | undefined {
  if (operator === "+") return left.plus(right);
  if (operator === "-") return left.plus(right.negated());
  if (operator === "*") return left.times(right);
  return operator === "/" ? left.dividedBy(right) : undefined;
}

function onDurations(operator: Arithmetic, left: Exact, right: Exact): Fraction | undefined {
  const scales = operator === "*" || operator === "/";
  if (left instanceof Duration) {
    if (right instanceof Duration && !scales) return onFractions(operator, left.nanoseconds, right.nanoseconds);
    if (isNumber(right) && scales) return onFractions(operator, left.nanoseconds, toFraction(right));
  }
  if (operator === "*" && isNumber(left) && right instanceof Duration) return right.nanoseconds.times(toFraction(left));
  return undefined;
}

function failOperands(operator: string, ...operands: Exact[]): never {
  return fail("invalid-operands", undefined, { operator, kinds: operands.map(kindOf) });
}
