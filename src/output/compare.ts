import { readFileSync, type Stats } from "node:fs";
import type { PlacedFile } from "./types";

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** What earlier builds of one process learnt about their outputs, so that the next need not read or hash them. */
export class OutputCache {
  readonly #onDisk = new Map<string, { content: string; stamp: string }>();
  readonly #hashes = new Map<string, { content: string; hash: string }>();

  holds({ realPath, file }: PlacedFile, stats: Stats): boolean {
    const known = this.#onDisk.get(realPath);
    return known !== undefined && known.content === file.content && known.stamp === stampOf(stats);
  }

  remember({ realPath, file }: PlacedFile, stats: Stats): void {
    this.#onDisk.set(realPath, { content: file.content, stamp: stampOf(stats) });
  }

  hash({ realPath, file: { content } }: PlacedFile, compute: (content: string) => string): string {
    let known = this.#hashes.get(realPath);
    if (!known || known.content !== content) this.#hashes.set(realPath, (known = { content, hash: compute(content) }));
    return known.hash;
  }
}

/** The bytes on disk, if they are not the file's content. */
export function differingBytes(output: PlacedFile, stats: Stats, cache: OutputCache | undefined): Buffer | undefined {
  if (cache?.holds(output, stats)) return undefined;
  const bytes = readFileSync(output.realPath);
  if (!bytes.equals(Buffer.from(output.file.content))) return bytes;
  cache?.remember(output, stats);
  return undefined;
}
