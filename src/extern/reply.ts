import { isUtf8 } from "node:buffer";
import { fail } from "../diagnostics";
import type { Finished } from "./program";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What a program printed, to be held against its protocol. */
export class Reply {
  readonly text: string;
  readonly json: JsonObject;

  constructor(
    private readonly finished: Finished,
    private readonly expected: string,
  ) {
    if (!isUtf8(finished.stdout)) this.reject("it is not UTF-8");
    this.text = finished.stdout.toString().trim();
    if (this.text === "") this.reject("it printed nothing");
    this.json = this.object(this.#parse(), "the reply");
  }

  reject(fault: string): never {
    const { program, stderr } = this.finished;
    fail("program-bad-reply", undefined, { program, stderr, fault, expected: this.expected });
  }

  object(value: unknown, name: string): JsonObject {
    return isObject(value) ? value : this.reject(`${name} is not an object`);
  }

  string(value: unknown, name: string): string {
    return typeof value === "string" ? value : this.reject(`${name} is not a string`);
  }

  /** An absent or null list is empty, as Go encodes it. */
  list(value: unknown, name: string): unknown[] {
    return Array.isArray(value) ? value : value == null ? [] : this.reject(`${name} is not a list`);
  }

  #parse(): unknown {
    try {
      return JSON.parse(this.text);
    } catch {
      return this.reject(`it is not JSON, and starts with ${JSON.stringify(this.text.slice(0, 60))}`);
    }
  }
}
