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

const PLAIN = { gap: "", string: (text: string) => JSON.stringify(text), number: (value: number) => String(value) };

/** What other writers may do: spaces, escapes for all but ASCII, and exponents. */
export const ORNATE: typeof PLAIN = {
  gap: " ",
  string: (text) =>
    JSON.stringify(text).replace(/[^ -~]|[<&>/]/g, (unit) =>
      unit === "/" ? "\\/" : `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
    ),
  number: (value) => (Number.isSafeInteger(value) ? String(value) : value.toExponential().toUpperCase()),
};

/** Unlike `JSON.stringify`, it keeps the sign of zero. */
export function jsonText(json: Json, style = PLAIN): string {
  if (json instanceof Float32) return jsonText(shortest(json.value), style);
  if (typeof json === "string") return style.string(json);
  if (typeof json === "number") return Object.is(json, -0) ? "-0.0" : style.number(json);
  if (typeof json !== "object" || json === null) return String(json);
  const spaced = (item: Json) => style.gap + jsonText(item, style);
  if (Array.isArray(json)) return `[${json.map(spaced)}]`;
  return `{${Object.entries(json).map(([key, item]) => `${spaced(key)}:${spaced(item)}`)}}`;
}

export function isSameJson(found: unknown, expected: Json): boolean {
  if (expected instanceof Float32) return Object.is(found, shortest(expected.value));
  if (typeof expected !== "object" || expected === null) return Object.is(found, expected);
  if (typeof found !== "object" || found === null || Array.isArray(found) !== Array.isArray(expected)) return false;
  const [entries, others] = [Object.entries(expected), new Map(Object.entries(found))];
  return entries.length === others.size && entries.every(([key, item]) => isSameJson(others.get(key), item));
}
