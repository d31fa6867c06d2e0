import type { Decl } from "./declarations";
import { components } from "./graph";
import { Layout } from "./layout";
import type { Type } from "./type";
import { forEachTypeIn, forEachUsedType, namesOnlyEarlier } from "./uses";

const KIND_ORDER = { const: 0, enum: 1, alias: 2, struct: 3, union: 4, interface: 5 };

// Why a declaration waits for another. Within a cycle, the weakest reason gives way first.
const NEEDS = 2;
const IS_ALIAS_OF = 1;
const MENTIONS = 0;

interface Entry {
  decl: Decl;
  rank: number;
  waitsFor: Map<Entry, number>;
}

/**
 * The declarations in an order that a C compiler takes, given forward declarations of all but aliases. It is by kind
 * and then by `index`, except that a declaration follows what it holds in place and the aliases and enums that it
 * names. Where no cycle prevents it, it follows the other types that it names too.
 */
export function definitionOrder(decls: readonly Decl[]): Decl[] {
  const sorted = decls.toSorted((a, b) => KIND_ORDER[a.block] - KIND_ORDER[b.block] || a.index - b.index);
  if (namesOnlyEarlier(sorted)) return sorted;
  const entries = new Map<Decl | null, Entry>();
  sorted.forEach((decl, rank) => entries.set(decl, { decl, rank, waitsFor: new Map() }));
  const layout = new Layout();
  for (const entry of entries.values()) findReasons(entry, entries, layout);
  return arrange([...entries.values()], MENTIONS).map((entry) => entry.decl);
}

function findReasons(entry: Entry, entries: Map<Decl | null, Entry>, layout: Layout): void {
  const { decl, waitsFor } = entry;
  const wait = (type: Type, reason: number): void => {
    const other = type.decl && entries.get(type.decl);
    if (other && other !== entry && reason > (waitsFor.get(other) ?? -1)) waitsFor.set(other, reason);
  };
  const named = (type: Type): void => wait(type, type.kind === "alias" || type.kind === "enum" ? NEEDS : MENTIONS);
  const held = (type: Type): void => wait(type, decl.block === "alias" ? IS_ALIAS_OF : NEEDS);

  forEachUsedType(decl, (type) => forEachTypeIn(type, named));
  if (decl.block === "alias") {
    if (decl.target.kind !== "alias") layout.forEachHeld(decl.target, held);
  } else if (decl.block === "struct" || decl.block === "union") {
    for (const { type, recursive } of decl.block === "struct" ? decl.fields : decl.variants) {
      if (type && !recursive) layout.forEachHeld(type, held);
    }
  }
}

function arrange(entries: Entry[], weakest: number): Entry[] {
  if (entries.length === 1 || weakest > NEEDS) return entries;
  const members = new Set(entries);
  const groups = components(entries, ({ waitsFor }) => {
    const awaited: Entry[] = [];
    waitsFor.forEach((reason, other) => reason >= weakest && members.has(other) && awaited.push(other));
    return awaited.sort(byRank);
  });
  return groups.flatMap((group) => (group.length === 1 ? group : arrange(group.sort(byRank), weakest + 1)));
}

function byRank(a: Entry, b: Entry): number {
  return a.rank - b.rank;
}
