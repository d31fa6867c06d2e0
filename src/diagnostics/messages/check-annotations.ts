import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";
import type { Span } from "../source";
import { inCode, listText, placed } from "./check-wording";

export interface UnknownParameter {
  annotation: string;
  /** Null for a bare value. */
  name: string | null;
  valid: string[];
  suggestion: string | undefined;
}

export const annotationMessages = {
  "unknown-parameter": ({ annotation, name, valid, suggestion }: UnknownParameter) => ({
    message: `\`@${annotation}\` ${name === null ? "takes no value without a name" : `has no parameter \`${name}\``}`,
    hint: didYouMean(suggestion) ?? `here it takes ${listText(valid.map(inCode), "and") || "none"}`,
    replacement: suggestion,
  }),
  "misplaced-parameter": (details: {
    name: string;
    site: string;
    sites: string[];
    suggestion: string | undefined;
  }) => ({
    message: `\`${details.name}\` cannot stand on ${details.site}`,
    hint: [`it belongs on ${listText(details.sites, "or")}`, didYouMean(details.suggestion)].filter(Boolean).join("; "),
  }),
  "duplicate-parameter": ({ name, first }: { name: string; first: Span }) => ({
    message: `the parameter \`${name}\` is given twice`,
    related: placed(first, "it is also given here"),
    hint: "remove one of them",
  }),
  "invalid-parameter-value": ({ name, expected, found }: { name: string; expected: string; found: string }) => ({
    message: `\`${name}\` takes ${expected}, but is given ${found}`,
  }),
  "unsuitable-parameter": (details: { name: string; needs: string; found: string; hint?: string | undefined }) => ({
    message: `\`${details.name}\` needs ${details.needs}, but ${details.found}`,
    hint: details.hint,
  }),
  "invalid-availability": ({ fault }: { fault: string }) => ({
    message: `in \`available\`, ${fault}`,
    hint: 'join the names of targets with `|`, `&`, `!` and parentheses, as in "a | b" or "!a & !b"',
  }),
} satisfies MessageTable;
