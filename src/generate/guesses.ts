import { createDiagnostic, fail } from "../diagnostics";
import type { MapEntry } from "../target";
import type { Run } from "./renderer";

/** Tells a house language that a spelling is only the base's guess, unless its map has the key or one of the others. */
export function warnOfGuess({ setup: { builtins, user, options }, report }: Run, key: string, others: string[]): void {
  const isSet = ({ key: set }: MapEntry): boolean =>
    set === key ||
    others.includes(set) ||
    (key === "literal.duration" && /^literal\.duration\.(?!fractions)/.test(set));
  if (builtins.length > 1 || user.map.some(isSet)) return;
  const details = { lang: options.lang, key };
  if (options.isTrial) fail("guessed-key", undefined, details);
  report(createDiagnostic("guessed-key", undefined, details));
}
