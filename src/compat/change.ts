import { placeToJson, type PlaceJson, type Span } from "../diagnostics";
import type { Type } from "../model";
import type { BoundChange, Bounded } from "./bounds";
import type { Traits } from "./traits";

export const LEVELS = ["source", "json", "binary"] as const;

/** What a change can break: code that uses the generated names, or data that passes between old and new code. */
export type Level = (typeof LEVELS)[number];
export type Breaks = Partial<Record<Level, boolean>>;

export const EVERYTHING: Breaks = { source: true, json: true, binary: true };

export type ChangeKind =
  | "added"
  | "removed"
  | "renamed"
  | "kind"
  | "type"
  | "value"
  | "default"
  | "number"
  | "order"
  | "encoding"
  | "bounds"
  | "reserved"
  | "json-name"
  | "shape"
  | "width"
  | "open"
  | "flags"
  | "signature"
  | "traits"
  | "setting"
  | "deprecated";

export interface Details {
  /** What would have made it safe. */
  help?: string;
  /** For bounds: whose code refuses values that the other's can write. */
  refusedBy?: "old" | "new" | "both";
}

export interface Change extends Details {
  kind: ChangeKind;
  message: string;
  breaks: Level[];
  /** In the new schema, or in the old one for what was removed. */
  span: Span;
}

export interface ChangeJson extends Omit<Change, "span">, PlaceJson {}

export function changeToJson({ span, ...change }: Change): ChangeJson {
  return { ...change, ...placeToJson(span) };
}

/** What the rules for one pair of declarations work with. */
export interface Comparison {
  note(kind: ChangeKind, at: { pos: Span }, message: string, breaks?: Breaks, details?: Details): void;
  /** Whether two types are spelt the same, once renamed declarations are allowed for. */
  isSame(before: Type, after: Type): boolean;
  /** What it breaks on the wire to put one type in the other's place. */
  wireBreaks(before: Type, after: Type): Breaks;
  boundChanges(before: Bounded, after: Bounded): BoundChange[];
  traits?: readonly Traits[];
}
