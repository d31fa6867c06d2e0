import type { EnumMember } from "./declarations";
import type { Type } from "./type";

/** Integers and durations (in nanoseconds) are `bigint`; a float is a `number`, already rounded to its type. */
export type Scalar = boolean | string | bigint | number;

export interface ValueEntry {
  key: Value;
  value: Value;
}

export type ValueParts = Partial<Pick<Value, "member" | "items" | "entries">>;

/** A checked constant. It prints as plain text. */
export class Value {
  /** Where the type is an enum: the member. A mix of flags has none. */
  readonly member: EnumMember | null;
  /** Of a vector, array or set. */
  readonly items: Value[] | null;
  /** Of a map, in the schema's order. */
  readonly entries: ValueEntry[] | null;

  constructor(
    readonly type: Type,
    /** Null for a list or map. Where the type is an enum, the member's own value. */
    readonly scalar: Scalar | null,
    parts: ValueParts = {},
  ) {
    this.member = parts.member ?? null;
    this.items = parts.items ?? null;
    this.entries = parts.entries ?? null;
  }

  get block(): "value" {
    return "value";
  }

  toString(): string {
    if (this.items) return `[${this.items.join(", ")}]`;
    if (this.entries) return `{${this.entries.map(({ key, value }) => `${key}: ${value}`).join(", ")}}`;
    if (typeof this.scalar === "number") return floatText(this.scalar, this.type.resolved.kind === "float32" ? 32 : 64);
    return String(this.scalar);
  }
}

/** The shortest decimal that reads back as the same float of that width. */
export function floatText(value: number, bits: 32 | 64): string {
  if (bits === 32) {
    for (let digits = 1; digits <= 9; digits++) {
      const shortened = Number(value.toPrecision(digits));
      if (Math.fround(shortened) === value) return String(shortened);
    }
  }
  return String(value);
}
