import type { Decl, File, Folder, Package, Project } from "../model";
import type { Entry } from "./setup";

export type Root = Project | Folder | Package | File | Decl;

/** One planned file. */
export interface Output {
  entry: Entry;
  root: Root;
  /** `@meta`: each of its values is rendered when it is first read. */
  meta: Record<string, string | undefined>;
  path: string;
  /** Written only if it is missing, and never removed. */
  once: boolean;
}

export function packageOf(root: Root): Package | null {
  return root.block === "project" ? null : root.package;
}

/** Knows which output holds each declaration. */
export class Homes {
  readonly #claims = new Map<Root, { output: Output; holds: string[] | undefined; isScaffold: boolean }[]>();

  /** `holds` names the kinds of declaration that the output has, where it has not all of its root's. */
  add(output: Output, holds: string[] | undefined, isScaffold: boolean): void {
    this.#claims.set(output.root, [...(this.#claims.get(output.root) ?? []), { output, holds, isScaffold }]);
  }

  of(subject: Decl | File): Output | undefined {
    const widestFirst = [subject.package, subject.file, subject].flatMap((root) => this.#claims.get(root) ?? []);
    const holding = widestFirst.filter(({ holds }) => !holds || holds.includes(subject.block));
    return (holding.find(({ isScaffold }) => !isScaffold) ?? holding[0])?.output;
  }
}
