import { Float32, type Json } from "./shapes";

/** Of the decimals with the fewest digits that read back, the nearest, or the even one. It works on exact digits. */
export function shortest(value: number): number {
  if (value <= 0) return value === 0 ? value : -shortest(-value);
  const exact = BigInt(value * 2 ** 149) * 5n ** 149n;
  for (let unit = 10n ** BigInt(String(exact).length - 1); ; unit /= 10n) {
    const [below, twiceRest] = [exact / unit, 2n * (exact % unit)];
    const isBelowNearer = twiceRest < unit || (twiceRest === unit && below % 2n === 0n);
    const choices = isBelowNearer ? [below, below + 1n] : [below + 1n, below];
    const near = choices.map((count) => Number(`${count * unit}e-149`)).find((one) => Math.fround(one) === value);
    if (near !== undefined) return near;
  }
}

/** Unlike `JSON.stringify`, it keeps the sign of zero. */
export function jsonText(json: Json): string {
  if (json instanceof Float32) return jsonText(shortest(json.value));
  if (Array.isArray(json)) return `[${json.map(jsonText)}]`;
  if (typeof json !== "object" || json === null) return Object.is(json, -0) ? "-0.0" : JSON.stringify(json);
  return `{${Object.entries(json).map(([key, item]) => `${JSON.stringify(key)}:${jsonText(item)}`)}}`;
}

export function isSameJson(found: unknown, expected: Json): boolean {
  if (expected instanceof Float32) return Object.is(found, shortest(expected.value));
  if (typeof expected !== "object" || expected === null) return Object.is(found, expected);
  if (typeof found !== "object" || found === null || Array.isArray(found) !== Array.isArray(expected)) return false;
  const [entries, others] = [Object.entries(expected), new Map(Object.entries(found))];
  return entries.length === others.size && entries.every(([key, item]) => isSameJson(others.get(key), item));
}
