import { fail, type Source } from "../../diagnostics";
import { wordAt } from "../faults";

// What npl.peggy gives. `at` is an offset in the file.

export interface Name {
  name: string;
  at: number;
}

/** `text` is as written, with its quotes. A `word` is `true`, `false` or `nil`. */
export interface Literal {
  kind: "string" | "character" | "number" | "word";
  text: string;
  at: number;
}

export type Chain = { fields: Name[]; at: number } & (
  { kind: "dot" } | { kind: "variable" | "function"; name: string } | { kind: "group"; pipeline: Pipeline }
);

export type Operand = Literal | Chain;
export type Command = [Operand, ...Operand[]];

export interface Pipeline {
  variables: Name[];
  /** Whether the sign is `=` rather than `:=`. */
  assigns: boolean;
  commands: Command[];
}

export interface Control {
  kind: "if" | "with" | "range";
  pipeline: Pipeline;
  at: number;
}

export type Action = { at: number } & (
  | Control
  | { kind: "comment" }
  | { kind: "end" }
  | { kind: "break" | "continue" }
  | { kind: "else"; chained: Control | null }
  | { kind: "define"; name: Literal }
  | { kind: "block" | "template"; name: Literal; pipeline: Pipeline | null }
  | { kind: "print"; pipeline: Pipeline }
);

export type Item = { kind: "text"; text: string } | (Action & { trimsBefore: boolean; trimsAfter: boolean });

export function refuse(source: Source, at: number, reason: string, advice: string): never {
  return fail("template-syntax", wordAt(source, at), { reason, advice });
}
