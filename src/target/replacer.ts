import { UnicodePattern } from "../diagnostics";
import type { Rule } from "./target-map";
import { escapePattern } from "./word-list";

export type Replacer = (text: string) => string;

/**
 * Applies `family(text)=replacement` rules in one pass, so that no replacement is replaced again. Later rules are
 * tried first. What the pattern `rest` matches, and no rule does, goes to `replaceRest`.
 */
export function createReplacer(rules: readonly Rule[], rest: string, replaceRest: Replacer): Replacer {
  const ordered = rules.toReversed();
  const choices = ordered.map(
    ({ subject, pattern }, index) => `(?<rule${index}>${pattern?.source ?? escapePattern(subject)})`,
  );
  const patterns = new UnicodePattern([...choices, rest].join("|"), "g");
  return (text) => {
    if (!patterns.mayMatch(text)) return text;
    return text.replace(patterns.for(text), (found: string, ...details: unknown[]) => {
      const groups = details.at(-1) as Record<string, string | undefined>;
      const rule = ordered.find((_, index) => groups[`rule${index}`] !== undefined);
      return rule ? rule.value.replaceAll("%T%", () => found) : replaceRest(found);
    });
  };
}
