import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Span } from "../diagnostics";
import type { GeneratedFile } from "../generate";
import { createScratch, removeScratch } from "./scratch";

/** So many characters stay in memory, which for most projects is all. */
const KEPT_IN_MEMORY = 4_000_000;

/**
 * Nothing may be written until every file has rendered without an error, so the text waits in a temporary file, and
 * memory does not grow with the output. Where there is no room for that, the text stays in memory.
 */
export class Spool {
  #descriptor: number | undefined;
  #length = 0;
  #room = KEPT_IN_MEMORY;
  #isUsable = true;
  #buffer = Buffer.alloc(0);

  /** The same file, whose content is read back when it is asked for. */
  hold(file: GeneratedFile): GeneratedFile {
    // A copy, or V8 would learn that such objects live long, and keep every later one with its text for a long time too.
    if (!this.#isUsable || (this.#room -= file.content.length) >= 0) return { ...file };
    try {
      this.#descriptor ??= openNameless();
      const start = this.#length;
      const size = writeSync(this.#descriptor, file.content, start);
      this.#isUsable = size === Buffer.byteLength(file.content);
      this.#length += size;
      return this.#isUsable ? new HeldFile(file, this, start, size) : file;
    } catch {
      this.#isUsable = false;
      return file;
    }
  }

  read(start: number, size: number): string {
    if (this.#buffer.length < size) this.#buffer = Buffer.allocUnsafe(size);
    if (readSync(this.#descriptor!, this.#buffer, 0, size, start) !== size)
      throw new Error("the temporary file of the output is cut short");
    return this.#buffer.toString("utf8", 0, size);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

class HeldFile implements GeneratedFile {
  readonly path: string;
  readonly once: boolean;
  readonly perm: number | undefined;
  readonly pos: Span | undefined;

  constructor(
    file: GeneratedFile,
    private readonly spool: Spool,
    private readonly start: number,
    private readonly size: number,
  ) {
    ({ path: this.path, once: this.once, perm: this.perm, pos: this.pos } = file);
  }

  get content(): string {
    return this.spool.read(this.start, this.size);
  }
}

/** Its name goes at once, so that not even a killed run leaves it behind. */
function openNameless(): number {
  const folder = createScratch(tmpdir());
  try {
    return openSync(join(folder, "output"), "wx+", 0o600);
  } finally {
    removeScratch(folder);
  }
}
