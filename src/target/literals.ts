import { NANOSECONDS } from "../constant";
import { fail } from "../diagnostics";
import { floatText, primitiveType, type Enum, type Type, type Value } from "../model";
import { joinItems } from "./item-lines";
import type { Printer } from "./printer";
import type { Replacer } from "./replacer";
import { createQuoter } from "./strings";
import type { TargetMap } from "./target-map";
import type { Types } from "./types";

const DURATION_UNITS = ["d", "h", "min", "s", "ms", "us", "ns"] as const;

export interface LiteralOptions {
  /** Stands for a collection's items. */
  items?: string | undefined;
  /** Leaves out the format around a scalar. */
  bare?: boolean;
}

/** Spells values as a map's `literal` keys say. */
export class Literals {
  readonly #map: TargetMap;
  #quote: Replacer | undefined;

  constructor(readonly types: Types) {
    this.#map = types.formats.map;
  }

  text(value: Value, printer: Printer, { items, bare }: LiteralOptions = {}): string {
    const type = value.type.resolved;
    const fill = (format: string, text: string): string =>
      this.types.fill(format, value.type, printer, (letter) => (letter === "T" ? text : undefined));

    if (type.kind === "map" || type.kind === "set" || type.kind === "duration")
      printer.relyOn(`literal.${type.kind}`, `literal(${this.types.formatOf(type)})`);
    // The only literal of `bytes` is the empty one.
    if (type.kind === "bytes") return fill(this.#map.first("literal.bytes.empty", "zero.bytes", "literal.vector")!, "");
    if (items !== undefined) return fill(this.types.familyFormat("literal", type)!, items);
    if (bare && value.scalar !== null && type.kind !== "enum") return this.#scalar(value, type)[1];

    const parts = value.items?.map((item) => printer.value(item)) ?? this.#entries(value, printer);
    if (parts) {
      const areScalars =
        value.items?.every((item) => item.scalar !== null && item.type.resolved.kind !== "enum") ?? false;
      const empty = parts.length === 0 ? this.#map.get(`literal.${type.kind}.empty`) : undefined;
      return fill(empty ?? this.types.familyFormat("literal", type)!, joinItems(parts, areScalars, this.#map));
    }
    if (type.kind === "enum") {
      if (value.member) return fill(this.#map.get("literal.member")!, printer.ident(value.member));
      return fill(this.#map.get("literal.enum")!, fill(...this.#scalar(value, (type.decl as Enum).memberType)));
    }
    return fill(...this.#scalar(value, type));
  }

  #entries(value: Value, printer: Printer): string[] | undefined {
    return value.entries?.map((entry) =>
      this.types.fill(this.#map.get("literal.entry")!, value.type, printer, (letter) =>
        letter === "K" ? printer.value(entry.key) : letter === "V" ? printer.value(entry.value) : undefined,
      ),
    );
  }

  /** The format, and the text that goes in it. */
  #scalar({ scalar }: Value, type: Type): [string, string] {
    const format = this.types.familyFormat("literal", type)!;
    if (typeof scalar === "string") return [format, (this.#quote ??= createQuoter(this.#map))(scalar)];
    if (typeof scalar === "number") return [format, this.#float(scalar, type)];
    if (typeof scalar !== "bigint") return [format, this.#map.get(String(scalar))!];

    const mapped = type.text ?? this.types.formatOf(type) ?? "";
    this.#checkRange(scalar, mapped, type);
    if (type.kind === "duration") return this.#duration(scalar, mapped) ?? [format, String(scalar)];
    const wraps = type.isUnsigned && this.#map.lookup("wrap", mapped);
    const text = String(wraps ? BigInt.asIntN(Number(wraps) || 64, scalar) : scalar);
    return [this.#map.lookup("literal", `${mapped} ${text}`) ?? format, text];
  }

  #float(value: number, type: Type): string {
    // Where a float32 is held in a wider type, only the longer spelling is its exact value.
    const isNarrow =
      type.kind === "float32" && this.types.formatOf(type) !== this.types.formatOf(primitiveType("float64"));
    const text = floatText(value, isNarrow ? 32 : 64);
    return /[.e]/.test(text) ? text : `${text}.0`;
  }

  #checkRange(value: bigint, mapped: string, type: Type): void {
    const range = this.#map.lookup(type.kind === "duration" ? "range.duration" : "range", mapped);
    if (range === undefined) return;
    const [, least, greatest] =
      /^(-?\d+)?\.\.(-?\d+)?$/.exec(range) ?? this.#map.reject(`range(${mapped})`, range, ["LEAST..GREATEST"]);
    if ((least && value < BigInt(least)) || (greatest && value > BigInt(greatest)))
      this.#refuse(value, mapped, type.kind);
  }

  /** In the largest unit that the map has and that loses nothing; without any units, nothing. */
  #duration(nanoseconds: bigint, mapped: string): [string, string] | undefined {
    const units = DURATION_UNITS.flatMap((unit) => {
      const format = this.#map.get(`literal.duration.${unit}`);
      return format ? [{ format, size: NANOSECONDS[unit] }] : [];
    });
    if (units.length === 0) return undefined;
    const whole = units.find(({ size }) => nanoseconds % size === 0n && (nanoseconds !== 0n || size <= NANOSECONDS.s));
    if (whole) return [whole.format, String(nanoseconds / whole.size)];
    const { format, size } = units.at(-1)!;
    const count = Number(nanoseconds) / Number(size);
    const isExact =
      this.#map.isOn("literal.duration.fractions") && nanoseconds > -(10n ** 15n) && nanoseconds < 10n ** 15n;
    return isExact || count === 0 ? [format, String(count)] : this.#refuse(nanoseconds, mapped, "duration");
  }

  #refuse(value: bigint, mapped: string, kind: string): never {
    const shown = kind === "duration" ? `${value}ns` : String(value);
    return fail("inexact-value", undefined, { lang: this.#map.lang, value: shown, mapped, kind });
  }
}
