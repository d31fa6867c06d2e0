import { describe, MAX_CONSTANT_BYTES } from "../../constant";
import { Value, type Scalar, type Type } from "../../model";
import type { Range } from "../../syntax";
import type { Scope } from "../state/scope";

/** Where a literal and its parts stand. The parts of a named constant all stand at its name. */
export interface Places {
  readonly whole: Range;
  /** Of a list's items, or a map's keys. */
  readonly parts?: readonly Range[];
}

type Maybe = Value | undefined;

/** What a scalar counts for, a string's text aside. */
const SCALAR_BYTES = 8;

/** Constants share their parts, so one can be far larger than its source. */
const sizes = new WeakMap<Value, number>();

export function createList(scope: Scope, places: Places, type: Type, items: Maybe[]): Value | undefined {
  const { kind, n } = type.resolved;
  if (kind === "array" && items.length !== n) {
    return scope.report("length-mismatch", places.whole, { type: String(type), expected: n!, found: items.length });
  }
  if (kind === "set" && !checkDistinct(scope, places, items, "element")) return undefined;
  return isWhole(items) ? limitSize(scope, places, new Value(type, null, { items }), items) : undefined;
}

export function createMap(scope: Scope, places: Places, type: Type, keys: Maybe[], values: Maybe[]): Value | undefined {
  if (!checkDistinct(scope, places, keys, "key") || !isWhole(keys) || !isWhole(values)) return undefined;
  const entries = keys.map((key, index) => ({ key, value: values[index]! }));
  return limitSize(scope, places, new Value(type, null, { entries }), keys.concat(values));
}

function isWhole(values: Maybe[]): values is Value[] {
  return !values.includes(undefined);
}

function checkDistinct(scope: Scope, { whole, parts }: Places, values: Maybe[], role: string): boolean {
  const seen = new Map<Scalar | null, number>();
  let isDistinct = true;
  values.forEach((value, index) => {
    if (!value) return;
    const earlier = seen.get(value.scalar);
    if (earlier === undefined) return void seen.set(value.scalar, index);
    const text = value.member ? `\`${value.member.name}\`` : describe(value.scalar!);
    const first = parts && scope.span(parts[earlier]!);
    scope.report("duplicate-key", parts?.[index] ?? whole, { role, text, first });
    isDistinct = false;
  });
  return isDistinct;
}

function limitSize(scope: Scope, { whole }: Places, value: Value, parts: Value[]): Value | undefined {
  let size = SCALAR_BYTES;
  for (const part of parts) {
    size += typeof part.scalar === "string" ? Buffer.byteLength(part.scalar) + 1 : (sizes.get(part) ?? SCALAR_BYTES);
    if (size > MAX_CONSTANT_BYTES) {
      return scope.report("constant-too-large", whole, { mebibytes: MAX_CONSTANT_BYTES >> 20 });
    }
  }
  sizes.set(value, size);
  return value;
}
