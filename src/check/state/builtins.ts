import { primitiveType, Type, Value, type PrimitiveKind } from "../../model";

const COMMON: PrimitiveKind[] = [
  ...(["bool", "string", "bytes", "byte", "any", "float32", "float64", "time", "duration", "int"] as const),
  ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}`, `uint${bits}`] as const),
];

/** The count of type arguments that each takes. */
export const CONTAINERS: ReadonlyMap<string, number> = new Map([
  ["vector", 1],
  ["set", 1],
  ["optional", 1],
  ["map", 2],
  ["array", 2],
  ["result", 2],
]);

/** All but the integers of odd widths. */
export const BUILTIN_TYPE_NAMES: readonly string[] = [...COMMON, ...CONTAINERS.keys()];

const PRIMITIVES = new Set<string>(COMMON);
for (let bits = 1; bits < 64; bits++) {
  PRIMITIVES.add(`uint${bits}`);
  if (bits > 1) PRIMITIVES.add(`int${bits}`);
}

/** The built-in types that no declaration may hide. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set(
  "map vector array bool int int8 int16 int32 int64 float32 float64 string byte bytes any".split(" "),
);

/** Stands in the model for a type whose fault has been reported. It is told from `any` by identity. */
export const INVALID = new Type("any");

export const VOID = new Type("void");

export function primitiveNamed(name: string): Type | undefined {
  return PRIMITIVES.has(name) ? primitiveType(name as PrimitiveKind) : undefined;
}

export function isBuiltinType(name: string): boolean {
  return PRIMITIVES.has(name) || CONTAINERS.has(name);
}

const INVALID_VALUE = new Value(INVALID, null);

/** Stands in the model for a value whose fault has been reported. */
export function invalidValue(type?: Type): Value {
  return type ? new Value(type, null) : INVALID_VALUE;
}
