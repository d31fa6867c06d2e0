import { UnicodePattern } from "../diagnostics";

type Condition = (lang: string) => boolean;

const MAX_NESTING = 256;
const NAME = new UnicodePattern(String.raw`^[\p{L}\p{N}_]`);
const TOKENS = new UnicodePattern(String.raw`[\p{L}\p{N}_][\p{L}\p{N}_-]*|&&?|\|\|?|\S`, "g");

class Malformed extends Error {}

function parse(expression: string): Condition {
  const tokens = expression.match(TOKENS.for(expression)) ?? [];
  let at = 0;

  function expected(what: string): never {
    throw new Malformed(`expected ${what}, found ${at < tokens.length ? `\`${tokens[at]}\`` : "its end"}`);
  }

  function accept(operator: string): boolean {
    const found = tokens[at]?.[0] === operator;
    if (found) at++;
    return found;
  }

  function either(depth: number): Condition {
    const options = [both(depth)];
    while (accept("|")) options.push(both(depth));
    return (lang) => options.some((option) => option(lang));
  }

  function both(depth: number): Condition {
    const terms = [term(depth)];
    while (accept("&")) terms.push(term(depth));
    return (lang) => terms.every((holds) => holds(lang));
  }

  function term(depth: number): Condition {
    if (depth > MAX_NESTING) throw new Malformed(`it nests deeper than ${MAX_NESTING} levels`);
    if (accept("!")) {
      const negated = term(depth + 1);
      return (lang) => !negated(lang);
    }
    if (accept("(")) {
      const inner = either(depth + 1);
      return accept(")") ? inner : expected("`)`");
    }
    const name = tokens[at] ?? "";
    if (!NAME.for(name).test(name)) expected("a target's name");
    at++;
    return (lang) => lang === name;
  }

  const condition = either(0);
  return at === tokens.length ? condition : expected("`|` or `&`");
}

const conditions = new Map<string, Condition>();

function conditionOf(expression: string): Condition {
  let condition = conditions.get(expression);
  if (!condition) conditions.set(expression, (condition = parse(expression)));
  return condition;
}

/** What is wrong with the text of an `available` parameter, if anything. */
export function availabilityFault(expression: string): string | undefined {
  try {
    conditionOf(expression);
    return undefined;
  } catch (error) {
    if (error instanceof Malformed) return error.message;
    throw error;
  }
}

/** Whether an `available` expression, which must have no `availabilityFault`, holds for a target. */
export function isAvailable(expression: string, lang: string): boolean {
  return conditionOf(expression)(lang);
}
