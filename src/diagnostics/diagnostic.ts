import type { Span } from "./source";

export interface RelatedPlace {
  span: Span;
  label: string;
}

/** What a row of the table of messages gives. */
export interface Message {
  message: string;
  /** What to do about it. */
  hint?: string | undefined;
  related?: RelatedPlace[] | undefined;
  /** Text that mends the fault when it replaces the diagnostic's span. */
  replacement?: string | undefined;
  severity?: "error" | "warning";
}

export interface Diagnostic extends Message {
  code: string;
  severity: "error" | "warning";
  span: Span | undefined;
}

export type MessageTable = Record<string, (details: never) => Message>;
