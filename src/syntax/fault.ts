import type { Report, Source } from "../diagnostics";

/** Why the parser gave up on a member or item: it expected something else at `at`, or it has a finding to report. */
export type Fault =
  | { readonly at: number; readonly expected: string; readonly report?: undefined }
  | { readonly at: number; readonly expected?: undefined; readonly report: (report: Report, source: Source) => void };

export function isFault(value: object): value is Fault {
  return "at" in value;
}

/** Text from the source, short enough for a message, with nothing in it that a terminal would act on. */
export function excerpt(text: string): string {
  const shown = text.length > 40 ? `${[...text.slice(0, 80)].slice(0, 37).join("")}…` : text;
  return shown.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ");
}
