import { fromScalar, quote, sprintf, textOf, type Printable } from "../../constant";
import { Comment, primitiveType, Type, Value, type Named } from "../../model";
import { isOpen, plain } from "../values";

// Go's `nil` and a missing key are `undefined`. What the model lacks, such as a doc, is `null`, and prints as nothing.

/** A float stays one when it is whole, which a JavaScript number would forget. */
export class Float extends Value {
  constructor(number: number) {
    super(primitiveType("float64"), number);
  }

  override toString(): string {
    return sprintf("%g", [this.scalar as number]);
  }
}

/** For each annotation that a template has read, what it stands on. */
export const annotated = new WeakMap<object, Named>();

/** An annotation is true even without parameters. */
export function isTrue(value: unknown): boolean {
  if (value instanceof Float) return value.scalar !== 0;
  if (Array.isArray(value)) return value.length > 0;
  return isOpen(value) ? annotated.has(value) || Object.keys(value).length > 0 : Boolean(value);
}

export function compareBytes(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

export function sortedKeys(record: Record<string, unknown>): string[] {
  return Object.keys(record).sort(compareBytes);
}

/** As an action prints it. */
export function toText(value: unknown): string {
  return value === undefined ? "<no value>" : format(value);
}

/** As `%v` prints it. */
export function format(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined) return "<nil>";
  if (value === null) return "";
  if (typeof value === "number") return textOf(value);
  if (Array.isArray(value)) return `[${value.map(format).join(" ")}]`;
  if (isOpen(value))
    return `map[${sortedKeys(value)
      .map((key) => `${key}:${format(value[key])}`)
      .join(" ")}]`;
  if (value instanceof Value && typeof value.scalar === "string") return quote(value.scalar);
  if (value instanceof Value && !(value instanceof Float) && typeof value.scalar === "number")
    return String(value).replace(/^-?\d+$/, "$&.0");
  if (value instanceof Type && value.decl && value.args.length === 0) return value.decl.name;
  if (value instanceof Comment) return value.block === "doc" ? formatDoc(value, "// ") : `// ${value.lines.join(" ")}`;
  return String(value);
}

/** Each line after a prefix, and all between `open` and `close`. It ends with a line break. */
export function formatDoc(doc: Comment, prefix: string, open = "", close = ""): string {
  const lines = doc.lines.map((line) => `${(prefix + line).trimEnd()}\n`);
  return open + lines.join("") + (close && `${close}\n`);
}

export function printf(pattern: unknown, ...args: unknown[]): string {
  return sprintf(format(pattern), args.map(printable));
}

function printable(value: unknown): Printable {
  if (value instanceof Float && Number.isFinite(value.scalar)) return fromScalar(value.scalar!, value.type);
  const subject = plain(value);
  return typeof subject === "number" || typeof subject === "bigint" || typeof subject === "boolean"
    ? subject
    : format(value);
}
