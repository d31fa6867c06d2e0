import { fail } from "../diagnostics";

/** Cuts a stream into messages as its chunks arrive, and holds no more than the message at hand. */
export abstract class Splitter {
  /** Of the message that was given last, or that failed. */
  protected count = 0;
  #held: Buffer[] = [];

  abstract readonly unit: "line" | "frame";
  abstract split(chunk: Buffer): Iterable<Buffer>;
  abstract end(): Iterable<Buffer>;

  get place(): string {
    return `${this.unit} ${this.count}`;
  }

  protected hold(part: Buffer): void {
    if (part.length > 0) this.#held.push(part);
  }

  protected release(last: Buffer): Buffer {
    return this.#held.length > 0 ? Buffer.concat([...this.#held.splice(0), last]) : last;
  }
}

const isSpace = (byte: number): boolean => byte === 0x20 || byte === 0x09 || byte === 0x0d;

/** Blank lines are counted, but not given. */
export class Lines extends Splitter {
  readonly unit = "line";

  *split(chunk: Buffer): Iterable<Buffer> {
    let start = 0;
    for (let end; (end = chunk.indexOf(0x0a, start)) >= 0; start = end + 1) {
      const line = this.release(chunk.subarray(start, end));
      this.count++;
      if (!line.every(isSpace)) yield line;
    }
    this.hold(chunk.subarray(start));
  }

  end(): Iterable<Buffer> {
    return this.split(Buffer.from("\n"));
  }
}

/** Each is a LEB length, and a message of that length. */
export class Frames extends Splitter {
  readonly unit = "frame";
  #length = 0;
  #lengthBytes = 0;
  /** How much of the message is still to come, once its length is known. */
  #lacking: number | undefined;

  *split(chunk: Buffer): Iterable<Buffer> {
    for (let at = 0; at < chunk.length;) {
      if (this.#lacking === undefined) this.#takeLengthByte(chunk[at++]!);
      if (this.#lacking === undefined) continue;
      const part = chunk.subarray(at, at + this.#lacking);
      at += part.length;
      this.#lacking -= part.length;
      if (this.#lacking > 0) return this.hold(part);
      [this.#length, this.#lengthBytes, this.#lacking] = [0, 0, undefined];
      yield this.release(part);
    }
  }

  end(): Iterable<Buffer> {
    if (this.#lacking !== undefined)
      this.#fail(`the input ends after ${this.#length - this.#lacking} of its ${this.#length} bytes`);
    if (this.#lengthBytes > 0) this.#fail("the input ends inside its length");
    return [];
  }

  #takeLengthByte(byte: number): void {
    if (this.#lengthBytes === 0) this.count++;
    else if (byte === 0) this.#fail("its length ends in a needless byte");
    if (this.#lengthBytes === 4 && byte > 0x0f) this.#fail("its length has more than 32 bits");
    this.#length += (byte & 0x7f) * 128 ** this.#lengthBytes++;
    if (byte < 0x80) this.#lacking = this.#length;
  }

  #fail(reason: string): never {
    return fail("bad-frame", undefined, { place: this.place, reason });
  }
}

export function framed(message: Uint8Array): Buffer {
  const length: number[] = [];
  let rest = message.length;
  for (; rest > 0x7f; rest >>>= 7) length.push((rest & 0x7f) | 0x80);
  return Buffer.concat([Buffer.from([...length, rest]), message]);
}
