import { primitiveType, Type, Value, type AnnotationValue } from "../model";
import { isObject } from "./reply";

// The protocol has integers as JSON numbers of any size, which JSON.stringify and JSON.parse would round.

export function valueToJsonText(value: AnnotationValue | number): string {
  if (typeof value === "bigint") return String(value);
  if (value instanceof Type) return JSON.stringify(String(value));
  if (!(value instanceof Value)) return JSON.stringify(value);
  if (value.items) return `[${value.items.map(valueToJsonText).join(",")}]`;
  if (!value.entries) return valueToJsonText(value.scalar!);
  const pairs = value.entries.map((entry) => `${JSON.stringify(String(entry.key))}:${valueToJsonText(entry.value)}`);
  return `{${pairs.join(",")}}`;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const DIGITS = "\0digits";

/** Parses valid JSON, with a bigint for each number that is written as an integer. */
export function parseExactly(text: string): unknown {
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) ? JSON.stringify({ [DIGITS]: token }) : token,
  );
  return JSON.parse(marked, (_, value: unknown) =>
    isObject(value) && typeof value[DIGITS] === "string" ? BigInt(value[DIGITS]) : value,
  );
}

/** Whether a solver only sent back what it got, perhaps after reading a large integer into a float. */
export function isEcho(sent: unknown, got: unknown): boolean {
  if (typeof got === "number") return (typeof sent === "bigint" || typeof sent === "number") && Number(sent) === got;
  if (typeof got === "bigint" && (typeof sent === "bigint" || typeof sent === "number")) {
    return String(got) === String(sent) || String(got) === String(Number(sent));
  }
  if (typeof sent !== "object" || typeof got !== "object" || !sent || !got) return sent === got;
  const [before, after] = [new Map(Object.entries(sent)), Object.entries(got)];
  return before.size === after.length && after.every(([key, item]) => isEcho(before.get(key), item));
}

/** Nothing if the model has no such value: a null inside a list, or a list of mixed kinds. */
export function valueFromJson(json: unknown): AnnotationValue | undefined {
  return typeof json === "boolean" || typeof json === "string" || typeof json === "bigint" ? json : typed(json);
}

function typed(json: unknown): Value | undefined {
  if (typeof json === "boolean") return new Value(primitiveType("bool"), json);
  if (typeof json === "string") return new Value(primitiveType("string"), json);
  if (typeof json === "bigint") return new Value(primitiveType(json >= 2n ** 63n ? "uint64" : "int64"), json);
  if (typeof json === "number") return Number.isFinite(json) ? new Value(primitiveType("float64"), json) : undefined;
  if (typeof json !== "object" || json === null) return undefined;
  const parts: unknown[] = Object.values(json);
  const hasFloat = parts.some((part) => typeof part === "number");
  const items = parts.map((part) => typed(hasFloat && typeof part === "bigint" ? Number(part) : part));
  if (!items.every((item) => item !== undefined)) return undefined;
  const elemType = items[0]?.type ?? primitiveType("string");
  if (items.some((item) => item.type.kind !== elemType.kind)) return undefined;
  if (Array.isArray(json)) return new Value(new Type("vector", { elemType }), null, { items });
  const keyType = primitiveType("string");
  const entries = Object.keys(json).map((key, index) => ({ key: new Value(keyType, key), value: items[index]! }));
  return new Value(new Type("map", { keyType, elemType }), null, { entries });
}
