import { Float32, type Json } from "./shapes";

function shortest({ value }: Float32) {
  for (let digits = 1; value !== 0; digits++) {
    const near = Number(value.toPrecision(digits));
    if (Math.fround(near) === value) return near;
  }
  return value;
}

/** Unlike `JSON.stringify`, it keeps the sign of zero. */
export function jsonText(json: Json): string {
  if (json instanceof Float32) return jsonText(shortest(json));
  if (Array.isArray(json)) return `[${json.map(jsonText)}]`;
  if (typeof json !== "object" || json === null) return Object.is(json, -0) ? "-0.0" : JSON.stringify(json);
  return `{${Object.entries(json).map(([key, item]) => `${JSON.stringify(key)}:${jsonText(item)}`)}}`;
}

const digitsOf = (value: number) => value.toExponential().replace(/e.*|\D/g, "").length;

export function isSameJson(found: unknown, expected: Json): boolean {
  if (expected instanceof Float32) {
    // Two decimals may be equally short, and either will do.
    const isShortest = typeof found === "number" && digitsOf(found) <= digitsOf(shortest(expected));
    return isShortest && Object.is(Math.fround(found), expected.value);
  }
  if (typeof expected !== "object" || expected === null) return Object.is(found, expected);
  if (typeof found !== "object" || found === null || Array.isArray(found) !== Array.isArray(expected)) return false;
  const [entries, others] = [Object.entries(expected), new Map(Object.entries(found))];
  return entries.length === others.size && entries.every(([key, item]) => isSameJson(others.get(key), item));
}
