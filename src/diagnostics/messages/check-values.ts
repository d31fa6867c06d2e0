import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";
import type { Span } from "../source";
import { cyclePlaces, cycleText, inCode, listText, placed, type Step } from "./check-wording";

export const valueMessages = {
  "constant-cycle": ({ steps }: { steps: Step[] }) => ({
    message: `\`${steps[0]!.name}\` needs its own value: ${cycleText(steps)}`,
    related: cyclePlaces(steps, (name, next) => `\`${name}\` needs \`${next}\``),
    hint: "give one of them a value that needs none of the others",
  }),
  "misplaced-iota": () => ({ message: "`iota` has a value only in the expression of an enum's member" }),
  "unexpected-collection": ({ noun }: { noun: string }) => ({
    message: `${noun} cannot stand here`,
    hint: "of the operators and functions, only `len` takes one",
  }),
  "untyped-collection": ({ name, type }: { name: string; type: string }) => ({
    message: "a constant that is a list or a map needs a type",
    hint: `write it as \`const ${type} ${name} = …;\``,
  }),
  "invalid-constant-type": ({ role, type }: { role: string; type: string }) => ({
    message: `a ${role} cannot hold a value of type \`${type}\``,
    hint:
      "it can be a bool, string, number, duration or enum, or a vector, array, set or map of those" +
      (role === "default" ? '; `L_default="…"` gives source code for the target L' : ""),
  }),
  "length-mismatch": ({ type, expected, found }: { type: string; expected: number; found: number }) => ({
    message: `\`${type}\` takes ${expected} ${expected === 1 ? "item" : "items"}, but is given ${found}`,
    hint: "a `vector` takes any count",
  }),
  "duplicate-key": ({ role, text, first }: { role: string; text: string; first: Span | undefined }) => ({
    message: `the ${role} ${text} is given twice`,
    related: placed(first, "it is first given here"),
    hint: "remove one of them",
  }),
  "invalid-backing-type": ({ type }: { type: string }) => ({
    message: `\`${type}\` cannot back an enum`,
    hint: "use an integer type, a float type or `string`",
  }),
  "invalid-enum-value": ({ found }: { found: string }) => ({
    message: `an enum's member is a number or a string, not ${found}`,
  }),
  "mixed-enum": ({ found, kind, first }: { found: string; kind: string; first: Span }) => ({
    message: `this is ${found}, in an enum of ${kind}s`,
    related: placed(first, `this member makes it one of ${kind}s`),
    hint: "make all members numbers, or all strings",
  }),
  "missing-enum-value": ({ name, kind }: { name: string; kind: string }) => ({
    message: `\`${name}\` needs a value, since ${kind}s do not count up`,
    hint:
      kind === "string"
        ? `write \`${name} = "…";\`, or put \`: string\` after the enum's name to let each member be its own name`
        : `write \`${name} = …;\``,
  }),
  "negative-flag": ({ name, value }: { name: string; value: string }) => ({
    message: `the flag \`${name}\` is ${value}, but a set of bits is not negative`,
    hint: "for all flags at once, join them with `|`",
  }),
  "unknown-statement": (details: { name: string; names: readonly string[]; suggestion: string | undefined }) => ({
    message: `\`${details.name}\` is not a statement`,
    hint: didYouMean(details.suggestion) ?? `the statements are ${listText(details.names.map(inCode), "and")}`,
    replacement: details.suggestion,
  }),
  "assertion-failed": ({ claim, text }: { claim: string | undefined; text: string }) => ({
    message: ["assertion failed", claim && `expected ${claim}`, text].filter(Boolean).join(": "),
  }),
  "user-error": ({ text }: { text: string }) => ({ message: text }),
} satisfies MessageTable;
