// next:omit
import { Cursor, enter, leave, type Step } from "./common.js";
import { closeChoice, type Text } from "./json-format.js";
import { openChoice, parseNothing } from "./json-parse.js";
import { type Read, Reader } from "./reader.js";
import { align, putBits, type Write, Writer } from "./writer.js";
// next:end

/** A result is a step of a path, as a union is, but it does not count as nesting. */
export function enterResult(c: Cursor, value: unknown, at: Step): void {
  c.depth--;
  enter(c, value, at);
}

export function leaveResult<T>(c: Cursor, result: T): T {
  c.depth++;
  return leave(c, result);
}

// next:if codec=binary
export function writeSide<T>(w: Writer, value: T, at: Step, write: Write<T>): void {
  putBits(w, at === "ok" ? 1 : 0, 1);
  if (!("packed" in write)) align(w);
  write(w, value, at);
  w.top--;
}

/** Enters the result, whose bit has been read. */
export function readSide<T>(r: Reader, at: Step, side: Step, read: Read<T>): T {
  r.steps[r.top++] = at;
  if (!("packed" in read)) align(r);
  return read(r, side);
}

export function writeVoid(): void {
  // It takes no bits.
}

export function readVoid(): void {
  // It takes no bits.
}
// next:end

// next:if codec=json
export function closeResult(w: Cursor, name: string, payload: Text): string {
  w.depth++;
  return closeChoice(w, name, payload);
}

export function openResult(r: Cursor, json: unknown, at: Step): [string, unknown] {
  r.depth--;
  return openChoice(r, json, at);
}

export function formatVoid(): string {
  return "{}";
}

export function parseVoid(r: Cursor, json: unknown, at: Step): void {
  parseNothing(r, json, at);
}
// next:end
