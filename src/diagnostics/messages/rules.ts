import type { MessageTable, RelatedPlace } from "../diagnostic";
import { didYouMean } from "../nearest";
import type { Span } from "../source";

export interface Near {
  suggestion: string | undefined;
}

const ruleAt = (span: Span, name = ""): RelatedPlace[] => [{ span, label: name ? `the rule ${name}` : "the rule" }];

export const rulesMessages = {
  "bad-rule": (d: { key: string; expected: string }) => ({ message: `\`${d.key}\` must be ${d.expected}` }),
  "unknown-rule-key": (d: Near & { key: string; keys: string[] }) => ({
    message: `the rules have no key \`${d.key}\` here`,
    hint: didYouMean(d.suggestion) ?? `the keys are ${d.keys.join(", ")}`,
    replacement: d.suggestion,
  }),
  "unknown-rule-id": (d: Near & { id: string; table: string }) => ({
    message: `\`context.${d.table}\` has no \`${d.id}\``,
    hint: didYouMean(d.suggestion) ?? "add it there, or write the rule here as a map",
  }),
  "validator-not-boolean": (d: { result: string; subject: Span }) => ({
    message: `a validator must give \`true\` or \`false\`, not \`${d.result}\``,
    related: [{ span: d.subject, label: "while checking this" }],
    hint: "write a comparison in braces, such as {{gt . 0}}",
  }),
  "rule-broken": (d: { what: string; name: string; message: string; rule: Span }) => ({
    message: `${d.what}: ${d.message || "a house rule does not allow this"}`,
    related: ruleAt(d.rule, d.name),
  }),
  "disabled-by-rule": (d: { noun: string; rule: Span }) => ({
    message: `the house rules do not allow ${d.noun}`,
    related: ruleAt(d.rule),
  }),
  "type-not-allowed": (d: { what: string; found: string; allowed: string[]; rule: Span }) => ({
    message: `${d.what} must be ${d.allowed.join(" or ")}, not ${d.found}`,
    related: ruleAt(d.rule),
  }),
  "value-required": (d: { name: string; rule: Span }) => ({
    message: `the house rules want the value of \`${d.name}\` written out`,
    related: ruleAt(d.rule),
    hint: `write \`${d.name} = VALUE\``,
  }),
  "zero-required": (d: { name: string; rule: Span }) => ({
    message: `the house rules want a member of \`${d.name}\` whose value is 0`,
    related: ruleAt(d.rule),
    hint: "add one, such as `Unknown = 0`",
  }),
  "parameter-required": (d: { name: string; parameter: string; description: string; rule: Span }) => ({
    message: `\`@${d.name}\` needs the parameter \`${d.parameter}\``,
    related: ruleAt(d.rule),
    hint: d.description || undefined,
  }),
  "undeclared-annotation": (d: Near & { name: string; noun: string; section: string }) => ({
    message: `no house rule declares \`@${d.name}\` on ${d.noun}`,
    hint: didYouMean(d.suggestion) ?? `add it to \`${d.section}.annotations\` in the file given to --grammar`,
  }),
  "undeclared-parameter": (d: Near & { name: string; parameter: string; declared: string[] }) => ({
    message: `the house rules give \`@${d.name}\` no parameter \`${d.parameter}\``,
    hint: didYouMean(d.suggestion) ?? `it takes ${d.declared.join(", ") || "none"}`,
  }),
} satisfies MessageTable;
