import type { Span } from "../diagnostics";
import type { File, Package } from "./packages";
import type { Type } from "./type";
import type { Value } from "./value";

/** Booleans, strings and integers are plain; floats, durations, enum members, lists and maps are a `Value`. */
export type AnnotationValue = boolean | string | bigint | Value | Type;

/** Parameters by name. Like `Annotations` it has no prototype, so any word is only a name. */
export type Annotation = Record<string, AnnotationValue | undefined>;

/** Annotations by name. `@optional` and its like also stand as parameters of `next`. */
export type Annotations = Record<string, Annotation | undefined>;

export function createOpenRecord<T>(): Record<string, T> {
  return Object.create(null) as Record<string, T>;
}

export const NO_ANNOTATIONS: Annotations = Object.freeze(createOpenRecord<Annotation>());

/** A doc or a trailing comment, without its markers. */
export class Comment {
  constructor(
    readonly block: "doc" | "comment",
    readonly text: string,
  ) {}

  get lines(): string[] {
    return this.text.split("\n");
  }

  toString(): string {
    return this.text;
  }
}

export interface Deprecation {
  /** Empty where the schema gives none. */
  message: string;
  since: string;
}

/** What declarations and their members have in common. */
export abstract class Named {
  annotations: Annotations = NO_ANNOTATIONS;
  doc: Comment | null = null;
  comment: Comment | null = null;
  deprecated: Deprecation | null = null;
  /** The place in its list; `renumber` keeps the three in step. */
  index = 0;
  isLast = true;
  readonly #start: number;

  /** `start` is the offset of the name in the file's source. */
  constructor(
    readonly name: string,
    readonly file: File,
    start: number,
  ) {
    this.#start = start;
  }

  abstract get block(): string;

  get isFirst(): boolean {
    return this.index === 0;
  }

  get package(): Package {
    return this.file.package;
  }

  get pos(): Span {
    return this.file.pos.source.span(this.#start, this.#start + this.name.length);
  }

  toString(): string {
    return this.name;
  }
}

/** An array that a block renders, and that knows what it belongs to. */
export type List<Item, Owner> = Item[] & { readonly block: string; readonly decl: Owner };

export function createList<Item, Owner>(block: string, decl: Owner, items: Item[] = []): List<Item, Owner> {
  const list = items as Item[] & { block: string; decl: Owner };
  list.block = block;
  list.decl = decl;
  return list;
}

export function renumber(items: readonly { index: number; isLast: boolean }[]): void {
  items.forEach((item, index) => {
    item.index = index;
    item.isLast = index === items.length - 1;
  });
}
