import { boundedValue, substitute, type Bounds, type Enum, type Generic, type Type, type Value } from "../model";
import { integerRange, NANOSECONDS } from "../constant";
import { enumValues } from "./enums";
import { jsonName } from "./json-names";
import { compareScalars } from "./parts";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const isSafe = (value: bigint): boolean => Number.isSafeInteger(Number(value));

function secondsText(nanoseconds: bigint): string {
  const size = nanoseconds < 0n ? -nanoseconds : nanoseconds;
  const fraction = `.${String(size % NANOSECONDS.s).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return `${nanoseconds < 0n ? "-" : ""}${size / NANOSECONDS.s}${fraction}s`;
}

function integerJson(value: bigint, { kind, bits }: Type): Json {
  return kind === "duration" ? secondsText(value) : bits! > 32 ? String(value) : Number(value);
}

/** A constant or default as the JSON format writes it. */
export function valueJson(value: Value): Json {
  const { scalar, member, items, entries } = value;
  const type = value.type.resolved;
  if (type.kind === "bytes") return "";
  if (items)
    return (type.kind === "set" ? items.toSorted((a, b) => compareScalars(a.scalar, b.scalar)) : items).map(valueJson);
  if (entries)
    return Object.fromEntries(entries.map((entry) => [String(valueJson(entry.key)), valueJson(entry.value)]));
  if (member && !member.decl.flags) return jsonName(member.aliasOf ?? member);
  if (typeof scalar !== "bigint") return typeof scalar === "number" ? Number(String(value)) : scalar;
  return type.kind === "enum" ? (isSafe(scalar) ? Number(scalar) : String(scalar)) : integerJson(scalar, type);
}

/** How many values a sample may have, and below how many structs and unions it leaves out all that it can. */
const [SAMPLE_SIZE, SAMPLE_DEPTH] = [400, 3];

/** A valid value of a type, for a reader. Nothing if the smallest is too large to show, or the type has no JSON. */
export function sampleJson(type: Type): Json | undefined {
  return new Sampler().of(type, null, "text", 0);
}

class Sampler {
  #left = SAMPLE_SIZE;
  readonly #open: Generic[] = [];

  /** `nth` tells the keys of a set or map apart. */
  of(declared: Type, outer: Bounds | null, name: string, nth: number): Json | undefined {
    const { type, bounds } = boundedValue(declared, outer);
    if (this.#left-- < 0) return undefined;
    if (declared.resolved.kind === "optional")
      return this.#mayEnd(type) ? null : (this.of(type, bounds, name, nth) ?? null);
    if (type.isInteger || type.kind === "duration") return this.#integer(type, bounds, nth);
    switch (type.kind) {
      case "bool":
        return [true, false][nth];
      case "float32":
      case "float64":
        return bounds?.min && 1.5 < Number(bounds.min) ? Number(bounds.min) : Math.min(1.5, Number(bounds?.max ?? 1.5));
      case "string":
      case "bytes":
        return this.#text(type.kind === "bytes", bounds, nth > 0 ? `${nth}${name}` : name);
      case "time":
        return "2024-01-02T03:04:05Z";
      case "any":
      case "void":
        return {};
      case "enum":
        return (type.decl as Enum).flags
          ? this.#flags(type.decl as Enum, nth)
          : enumValues(type.decl as Enum)[nth]?.json;
      case "result":
        return this.#choose(["ok", "err"].map((side, index) => [side, type.args[index]!]));
      case "struct":
      case "union":
        return this.#within(type);
      default:
        return type.elemType ? this.#collection(type, bounds, name) : undefined;
    }
  }

  #mayEnd({ decl }: Type): boolean {
    return this.#open.length >= SAMPLE_DEPTH || this.#open.includes(decl as Generic);
  }

  #integer(type: Type, bounds: Bounds | null, nth: number): Json | undefined {
    const range = type.isInteger ? integerRange(type) : { min: -(2n ** 63n), max: 2n ** 63n - 1n };
    const [min, max] = [(bounds?.min?.scalar ?? range.min) as bigint, (bounds?.max?.scalar ?? range.max) as bigint];
    const usual = type.isInteger ? 1n : NANOSECONDS.s;
    const first = usual < min ? min : usual > max ? max : usual;
    const value = first + BigInt(nth) <= max ? first + BigInt(nth) : max - BigInt(nth);
    return value < min ? undefined : integerJson(value, type);
  }

  #flags({ members }: Enum, nth: number): Json | undefined {
    return nth === 0 && isSafe(members[0]!.value.scalar as bigint)
      ? Number(members[0]!.value.scalar)
      : nth > 0
        ? undefined
        : 0;
  }

  #text(isBytes: boolean, bounds: Bounds | null, name: string): Json | undefined {
    if ((bounds?.minLen ?? 0) > SAMPLE_SIZE) return undefined;
    const text = name
      .replace(/[^ -~]/gu, "x")
      .padEnd(bounds?.minLen ?? 0, "x")
      .slice(0, bounds?.maxLen ?? undefined);
    return isBytes ? btoa(text) : text;
  }

  #collection({ kind, keyType, elemType, n }: Type, bounds: Bounds | null, name: string): Json | undefined {
    const usual = this.#mayEnd(boundedValue(elemType!, null).type) ? 0 : 1;
    const count = n ?? Math.max(bounds?.minLen ?? 0, Math.min(usual, bounds?.maxLen ?? usual));
    if (count > this.#left) return undefined;
    const each = (type: Type, word: string, areDistinct: boolean): (Json | undefined)[] =>
      Array.from({ length: count }, (_, index) => this.of(type, null, word, areDistinct ? index : 0));
    const values = each(elemType!, name, kind === "set");
    const keys = keyType ? each(keyType, "key", true) : kind === "set" ? values : undefined;
    if ([...values, ...(keys ?? [])].includes(undefined) || (keys && new Set(keys).size < count)) return undefined;
    return keyType ? Object.fromEntries(keys!.map((key, index) => [String(key), values[index]!])) : (values as Json[]);
  }

  #within({ decl, args }: Type): Json | undefined {
    const generic = decl as Generic;
    if (this.#open.length > 2 * SAMPLE_DEPTH + 8) return undefined;
    const own = (type: Type): Type => substitute(type, generic, args);
    this.#open.push(generic);
    try {
      if (generic.block === "union")
        return this.#choose(generic.variants.map((one) => [jsonName(one), one.type && own(one.type)]));
      const fields = generic.fields.filter((field) => !field.isUnknown);
      const entries = fields.map((field): [string, Json | undefined] => [
        jsonName(field),
        field.default && field.default.scalar !== null && field.default.scalar !== "" && field.default.scalar !== 0n
          ? valueJson(field.default)
          : this.of(own(field.type), field.bounds, field.name, 0),
      ]);
      if (entries.some(([, json]) => json === undefined)) return undefined;
      if (generic.shape === "tuple") return entries.map(([, json]) => json!);
      return Object.fromEntries(entries.filter(([, json]) => json !== null) as [string, Json][]);
    } finally {
      this.#open.pop();
    }
  }

  /** The first variant that does not lead back, or else the first that has a sample. */
  #choose(variants: [string, Type | null][]): Json | undefined {
    const leadsBack = ([, type]: [string, Type | null]): number =>
      Number(this.#open.includes(type?.resolved.decl as Generic));
    for (const [name, type] of variants.toSorted((a, b) => leadsBack(a) - leadsBack(b))) {
      const json = type ? this.of(type, null, name, 0) : {};
      if (json !== undefined) return Object.fromEntries([[name, json]]);
    }
    return undefined;
  }
}
