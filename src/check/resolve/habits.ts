import { isBuiltinType } from "../state/builtins";

/** How other languages say our types, in lower case. */
const HABITS: Record<string, string> = {
  bool: "boolean",
  string: "str text char",
  bytes: "binary blob buffer bytearray uint8array",
  int: "integer",
  int16: "short",
  int32: "sint32 sfixed32 rune",
  int64: "long isize bigint sint64 sfixed64",
  uint8: "ubyte",
  uint16: "ushort",
  uint32: "uint unsigned fixed32",
  uint64: "ulong usize size_t fixed64",
  float32: "float f32 single",
  float64: "double f64 number",
  any: "object unknown",
  time: "date datetime timestamp instant",
  duration: "timespan timedelta",
  vector: "vec list slice sequence array arraylist",
  map: "dict dictionary hashmap hash_map record",
  set: "hashset hash_set",
  optional: "option maybe nullable",
};

const OURS = new Map(
  Object.entries(HABITS).flatMap(([ours, theirs]) => theirs.split(" ").map((habit) => [habit, ours] as const)),
);

/** The built-in type that someone who comes from another language means by `name`. */
export function builtinMeantBy(name: string): string | undefined {
  const lower = name.toLowerCase();
  const spelt = lower
    .replace(/^u(?=\d)/, "uint")
    .replace(/^i(?=\d)/, "int")
    .replace(/(?<=\d)_t$/, "");
  return OURS.get(lower) ?? (isBuiltinType(spelt) ? spelt : undefined);
}
