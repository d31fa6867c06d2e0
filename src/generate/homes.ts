import { posix } from "node:path";
import type { Decl, File } from "../model";
import type { Contents } from "./contents";
import type { Output, Root } from "./output";

/** No compiler imports these, whatever they say. */
const PROSE = /\.(md|markdown|txt|rst|adoc|html?)$/i;
const CERTAIN = 5;

/** Knows which output declares each declaration: by the plan at first, and then by what users' entries have written. */
export class Homes {
  readonly #byRoot = new Map<Root | "project", Output[]>();
  #contents: Map<Output, Contents> | undefined;

  constructor(readonly ending = "") {}

  add(output: Output): void {
    const key = output.root.block === "project" ? "project" : output.root;
    this.#byRoot.set(key, [...(this.#byRoot.get(key) ?? []), output]);
  }

  learn(contents: Map<Output, Contents>): void {
    this.#contents = contents;
  }

  /** Where `asker` finds something. One file for the whole project is no place to import from for itself. */
  of(subject: Decl | File, asker: Output): Output | undefined {
    const home = this.declarerOf(subject, asker);
    return home === asker && asker.root.block === "project" ? undefined : home;
  }

  /** Among equals, the widest output that is no scaffold. */
  declarerOf(subject: Decl | File, asker: Output): Output | undefined {
    if (subject.block !== "file" && this.#contents?.get(asker)?.rendered.has(subject)) return asker;
    let best: Output | undefined;
    let bestRank = 0;
    for (const root of [subject.package, subject.file, subject, "project" as const]) {
      for (const output of this.#byRoot.get(root) ?? []) {
        const rank = this.#rank(output, subject, asker);
        if (rank > bestRank || (rank === bestRank && best?.once && !output.once)) [best, bestRank] = [output, rank];
      }
    }
    return best;
  }

  /** How surely an output declares something; 0 if it does not. */
  #rank(output: Output, subject: Decl | File, asker: Output): number {
    const { holds, root, entry, path } = output;
    if (holds && !holds.includes(subject.block)) return 0;
    const contents = this.#contents?.get(output);
    const isWhole = root.block === "project";
    if (!contents || (!isWhole && (holds ?? entry.file.builtin))) return isWhole ? 0 : CERTAIN;

    if (subject.block === "file") {
      const ranks = subject.decls.list.map((decl) => this.#rank(output, decl, asker));
      return ranks.reduce((a, b) => Math.max(a, b), isWhole || ranks.length > 0 || this.isProse(path) ? 0 : 1);
    }
    const ending = posix.extname(path);
    const isCode = path.endsWith(this.ending) || ending === posix.extname(asker.path);
    if (this.isProse(path) && ending !== posix.extname(asker.path)) return 0;
    if (contents.rendered.has(subject)) return isCode ? CERTAIN : 2.5;
    const share = entry.file.builtin ? undefined : contents.shareSpelt(subject);
    return share === undefined ? 0 : (isCode && !this.isProse(path) ? 3 : 1) + share;
  }

  isProse(path: string): boolean {
    return PROSE.test(path) && !PROSE.test(this.ending);
  }
}
