import type { Source } from "../diagnostics";
import type { Link } from "./compile";

// The tree that both template syntaxes are lowered to. `at` is an offset in the file.

export type Expression =
  | { kind: "literal"; value: string | number | boolean | null }
  | { kind: "bigint"; digits: string }
  /** `depth` counts `../`. A `bare` path is one word, which may also name a helper that needs no argument. */
  | { kind: "context"; depth: number; parts: string[]; bare?: boolean; at: number }
  | { kind: "variable"; name: string; parts: string[]; at: number }
  | { kind: "data"; name: string; depth?: number; parts: string[]; at: number }
  | Call;

export interface Call {
  kind: "call";
  name: string;
  args: Expression[];
  hash: [string, Expression][];
  at: number;
}

export interface Text {
  kind: "text";
  text: string;
  startsLine?: boolean;
}

/** `names` are block parameters: the item, then its index or key. */
export interface Each {
  kind: "each";
  items: Expression;
  names: string[];
  separator?: Expression | undefined;
  gap?: Expression | undefined;
  body: Statement[];
  otherwise: Statement[];
  at: number;
}

export interface HelperBlock {
  kind: "helperBlock";
  call: Call;
  /** What a call without arguments means where there is no such helper. */
  asSection?: Expression | undefined;
  names: string[];
  body: Statement[];
  otherwise: Statement[];
}

export interface Section {
  kind: "section";
  value: Expression;
  names: string[];
  body: Statement[];
  otherwise: Statement[];
}

export interface OwnLine {
  indent: string;
  newline: boolean;
}

export interface Partial {
  kind: "partial";
  name: Expression;
  context: Expression | undefined;
  hash: Call["hash"];
  body: Statement[] | undefined;
  line: OwnLine | undefined;
  at: number;
}

/** Partials that are in reach while `body` runs. */
export interface Inlines {
  kind: "inlines";
  partials: { name: string; body: Statement[] }[];
  body: Statement[];
}

export type Statement =
  | Text
  | Each
  | HelperBlock
  | Section
  | Partial
  | Inlines
  | { kind: "print"; value: Expression }
  /** One tag alone on its line: the result is indented to its column, or the line is dropped. */
  | { kind: "line"; indent: string; body: Statement; newline: boolean }
  | { kind: "if"; test: Expression; includesZero?: Expression | undefined; body: Statement[]; otherwise: Statement[] }
  | { kind: "with"; value: Expression; names: string[]; body: Statement[]; otherwise: Statement[] }
  /** Ends the life of the variables declared in it, as every other body does. */
  | { kind: "scope"; body: Statement[] }
  | { kind: "declare" | "assign"; name: string; value: Expression; at: number }
  | { kind: "break" | "continue" }
  /** `gap` blank lines stand before each part, except where it is empty or first. */
  | { kind: "paragraphs"; parts: { gap: number; body: Statement[] }[] };

export interface DefinitionHead {
  name: string;
  at: number;
  /** What it renders. A block that says so is meant to be overridden. */
  doc?: string | undefined;
  /** A property that the things of its kind must have for it to be rendered. */
  when?: string | undefined;
}

export interface ParsedDefinition extends DefinitionHead {
  body: Statement[];
  /** Whether a line break at the end of the result is dropped. */
  trimsLastBreak: boolean;
  /** Written as an inline partial at the top of a file. */
  isInline?: true;
}

/** The build has compiled the built-in templates, so they come without a tree. */
export type Definition = ParsedDefinition | (DefinitionHead & { link: Link });

export interface Template<D extends Definition = Definition> {
  /** Handlebars, unless it says otherwise. */
  syntax?: "npl";
  definitions: D[];
  /** What stands outside the definitions. A library has none. */
  body: D | null;
  loads: { path: string; at: number }[];
  /**
   * The names that hash arguments pass on. With `#` before it, a helper that opens a block; with `>`, an inline partial;
   * and `>` alone where a partial is given hash arguments.
   */
  passes: string[];
  /** The blocks that are rendered by a literal name. */
  renders: string[];
}

export interface TemplateFile {
  source: Source;
  template: Template;
  /** The built-in target (or `base`) that it is part of. */
  builtin?: string | undefined;
}
