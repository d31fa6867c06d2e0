import type { Site } from "../check";
import type { Span } from "../diagnostics";

/** What a section of the rules is about, by its block. */
export type Subject = Site | "import";

export const VALUE_TYPES = ["bool", "int", "float", "string", "duration", "list", "map", "type", "any"];

/** Each rule knows its place, so that an error can show it beside the schema's. */
export interface Validator {
  name: string;
  message: string;
  /** What the expression prints. Throws a diagnostic if it cannot run. */
  run(subject: unknown): string;
  pos: Span;
}

export interface TypesRule {
  names: string[];
  pos: Span;
}

export interface ParameterRule {
  name: string;
  pattern: RegExp;
  description: string;
  types: TypesRule | undefined;
  required: boolean;
  validators: Validator[];
  pos: Span;
}

export interface AnnotationRule {
  name: string;
  parameters: ParameterRule[];
  validators: Validator[];
}

/** A switch is its place in the file if it is on. */
export interface Section {
  disabled: Span | undefined;
  valueRequired: Span | undefined;
  zeroRequired: Span | undefined;
  types: TypesRule | undefined;
  validators: Validator[];
  annotations: AnnotationRule[];
}

export type Rules = Map<Subject, Section>;
