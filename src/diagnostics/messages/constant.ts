import type { MessageTable } from "../diagnostic";

const LONGEST_LITERAL = 40;

export const constantMessages = {
  "invalid-number": ({ text, hint }: { text: string; hint: string }) => ({
    message: `\`${shortened(text)}\` is not a number`,
    hint,
  }),
  "unknown-unit": (details: { unit: string; units: string[]; suggestion: string | undefined }) => ({
    message: `\`${shortened(details.unit)}\` is not a unit`,
    hint: details.suggestion ? `did you mean \`${details.suggestion}\`?` : `the units are ${details.units.join(" ")}`,
  }),
  "fractional-unit": ({ text, smallest }: { text: string; smallest: string }) => ({
    message: `\`${shortened(text)}\` is not a whole number of ${smallest}`,
    hint: `round it to whole ${smallest}`,
  }),
  "number-too-large": ({ bits }: { bits: number }) => ({
    message: `this number needs more than the limit of ${bits.toLocaleString("en-US")} bits`,
    hint: "use a smaller exponent or shift, or fewer digits",
  }),
  "constant-too-large": ({ mebibytes }: { mebibytes: number }) => ({
    message: `this value is larger than the limit of ${mebibytes} MiB`,
    hint: "keep data of that size in a file that the program reads",
  }),
  "division-by-zero": () => ({ message: "division by zero" }),
  "negative-shift": ({ count }: { count: string }) => ({
    message: `cannot shift by ${shortened(count)}, which is negative`,
    hint: "shift the other way",
  }),
  "invalid-operands": ({ operator, kinds }: { operator: string; kinds: string[] }) => ({
    message: `\`${operator}\` does not work on ${kinds.map(withArticle).join(" and ")}`,
    hint: operandsHint(operator, kinds),
  }),
  "type-mismatch": (details: { expected: string; found: string; hint?: string | undefined }) => ({
    message: `expected a value of type \`${details.expected}\`, but found ${details.found}`,
    hint: details.hint,
  }),
  "out-of-range": ({ value, type, range }: { value: string; type: string; range: string }) => ({
    message: `${value} does not fit \`${type}\`, which holds ${range}`,
    hint: /64|duration/.test(type) ? undefined : "use a wider type",
  }),
  "unknown-function": (details: { name: string; names: readonly string[]; suggestion: string | undefined }) => ({
    message: `there is no function \`${details.name}\``,
    hint: details.suggestion
      ? `did you mean \`${details.suggestion}\`?`
      : `the functions are ${details.names.join(", ")}`,
  }),
  "argument-count": ({ name, least, most, given }: { name: string; least: number; most: number; given: number }) => ({
    message: `\`${name}\` takes ${countText(least, most)}, but is given ${given}`,
  }),
  "invalid-argument": ({ name, expected, found }: { name: string; expected: string; found: string }) => ({
    message: `\`${name}\` takes ${expected}, but is given ${found}`,
  }),
  "invalid-format": ({ problem, hint }: { problem: string; hint: string | undefined }) => ({ message: problem, hint }),
  "invalid-env-value": ({ name, text, kind }: { name: string; text: string; kind: string }) => ({
    message: `\`-D ${name}\` is ${text}, which is not ${withArticle(kind)}`,
    hint: "`getenv` reads the value as the type of its default",
  }),
} satisfies MessageTable;

function shortened(text: string): string {
  return text.length > LONGEST_LITERAL ? `${text.slice(0, LONGEST_LITERAL)}…` : text;
}

function withArticle(kind: string): string {
  return `${kind === "integer" ? "an" : "a"} ${kind}`;
}

function countText(least: number, most: number): string {
  if (most === Infinity) return `at least ${countText(least, least)}`;
  return `${least === most ? least : `${least} or ${most}`} ${most === 1 ? "argument" : "arguments"}`;
}

function operandsHint(operator: string, kinds: string[]): string | undefined {
  if (["!", "&&", "||"].includes(operator)) return "it takes bools; `bool(…)` makes one";
  if (["%", "<<", ">>", "&", "&^", "|", "^"].includes(operator)) return "it takes integers; `int(…)` makes one";
  if (kinds.includes("string")) return operator === "+" ? "`sprint(…)` joins values of any type" : undefined;
  if (kinds.includes("bool")) return "`int(…)` turns a bool into 0 or 1";
  if (operator === "*" || operator === "/") return "`int(…)` gives a duration's nanoseconds, as in `int(1h) / int(1s)`";
  return "give the number a unit, as in `30s`";
}
