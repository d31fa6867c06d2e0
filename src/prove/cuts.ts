import { Source } from "../diagnostics";
import { childrenOf, parse, type ItemNode, type MemberNode, type Range } from "../syntax";

/** The text of a schema's files, by path. Each declaration and member of a trial's schema has lines of its own. */
export type Files = Record<string, string>;

/** A part of a schema that can be taken out. One without a range is the whole file. */
export interface Cut {
  path: string;
  range?: Range;
}

export interface Part extends Cut {
  range: Range;
  node: ItemNode | MemberNode;
}

const NOTES_ABOVE = /(?<=^|\n)(?:[ \t]*(?:\/\/|@)[^\n]*\n)*$/;

/** The declarations, members and imports, each with its doc and annotations, and each before those inside it. */
export function partsOf(files: Files): Part[] {
  return Object.entries(files).flatMap(([path, text]) => {
    const lineStart = (at: number): number => text.lastIndexOf("\n", at - 1) + 1;
    const collect = (nodes: readonly (ItemNode | MemberNode)[], from: number): Part[] =>
      nodes.flatMap((node, index) => {
        const [floor, first] = [lineStart(nodes[index - 1]?.end ?? from), lineStart(node.start)];
        const start = first - NOTES_ABOVE.exec(text.slice(floor, first))![0].length;
        const end = text.indexOf("\n", node.end) + 1 || text.length;
        return [{ path, range: { start, end }, node }, ...collect(childrenOf(node), node.start)];
      });
    return collect(parse(new Source(path, text), () => undefined).items, 0);
  });
}

function matches(files: Files, pattern: RegExp, inner?: RegExp): Cut[] {
  const rangeOf = ({ index, 0: found }: RegExpExecArray, offset = 0): Range => ({
    start: offset + index,
    end: offset + index + found.length,
  });
  return Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(pattern)].flatMap((match) => {
      const ranges = inner
        ? [...match[1]!.matchAll(inner)].map((one) => rangeOf(one, match.index + match[0].indexOf(match[1]!, 1)))
        : [rangeOf(match)];
      return ranges.map((range) => ({ path, range }));
    }),
  );
}

function parameters(files: Files): Cut[] {
  return partsOf(files).flatMap(({ path, node }) =>
    (node.kind === "method" ? node.params : []).map(({ start, end }, index, all) => ({
      path,
      range: { start, end: all[index + 1]?.start ?? end },
    })),
  );
}

/** The ways to make a schema smaller, from the coarsest on. */
export const CUTTERS: ((files: Files) => Cut[])[] = [
  (files) => Object.keys(files).map((path) => ({ path })),
  (files) => partsOf(files).filter(({ node }) => !["member", "field", "variant", "method"].includes(node.kind)),
  partsOf,
  (files) => matches(files, /(?<=^|\n)[ \t]*(?:\/\/|@)[^\n]*\n|(?<=[;{}]) \/\/[^\n]*/g),
  parameters,
  (files) => matches(files, /"((?:\\.|[^"\\\n])+)"/g, /\\(?:x..|u....|.)|./gu),
  (files) => matches(files, /\/\/+ ([^\n]+)/g, /\S+ */g),
];

export function without(files: Files, cuts: Cut[]): Files {
  const kept = Object.entries(files).flatMap(([path, text]): [string, string][] => {
    const own = cuts.filter((cut) => cut.path === path).map(({ range }) => range);
    if (own.includes(undefined)) return [];
    let [rest, at] = ["", 0];
    for (const { start, end } of (own as Range[]).sort((a, b) => a.start - b.start)) {
      rest += text.slice(at, Math.max(at, start));
      at = Math.max(at, end);
    }
    return [[path, rest + text.slice(at)]];
  });
  return Object.fromEntries(kept);
}
