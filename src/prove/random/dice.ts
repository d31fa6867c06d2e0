import { createHash } from "node:crypto";

/** Choices that depend on the seed alone, so that a seed names one schema on every machine. */
export class Dice {
  #rolls = 0;

  constructor(readonly seed: number) {}

  #bits(): bigint {
    return createHash("sha256").update(`${this.seed}:${this.#rolls++}`).digest().readBigUInt64LE();
  }

  bigInt(min: bigint, max: bigint): bigint {
    return min + (this.#bits() % (max - min + 1n));
  }

  int(min: number, max: number): number {
    return Number(this.bigInt(BigInt(min), BigInt(max)));
  }

  chance(share: number): boolean {
    return this.int(0, 999) < share * 1000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)]!;
  }

  many<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.int(0, left.length - 1), 1)[0]!);
  }
}
