export interface Pairing<Item> {
  /** In the order of the new list. */
  pairs: [Item, Item][];
  removed: Item[];
  added: Item[];
}

/** Gives what identifies an item, or nothing if this way of pairing does not apply to it. */
export type Key<Item> = (item: Item) => unknown;

/** Pairs old items with new ones by each key in turn, where just one of those left on each side has it. */
export function pairUp<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keys: Key<Item>[],
  accept: (before: Item, after: Item, key: Key<Item>) => boolean = () => true,
): Pairing<Item> {
  const partners = new Map<Item, Item>();
  const [removed, added] = [new Set(before), new Set(after)];
  for (const key of keys) {
    const candidates = byUniqueKey(removed, key);
    for (const [value, item] of byUniqueKey(added, key)) {
      const old = candidates.get(value);
      if (old === undefined || item === undefined || !accept(old, item, key)) continue;
      partners.set(item, old);
      removed.delete(old);
      added.delete(item);
    }
  }
  const pairs = after.flatMap((item): [Item, Item][] => (partners.has(item) ? [[partners.get(item)!, item]] : []));
  return { pairs, removed: [...removed], added: [...added] };
}

function byUniqueKey<Item>(items: Iterable<Item>, key: Key<Item>): Map<unknown, Item | undefined> {
  const found = new Map<unknown, Item | undefined>();
  for (const item of items) {
    const value = key(item);
    if (value !== undefined) found.set(value, found.has(value) ? undefined : item);
  }
  return found;
}

export const byName = (item: { name: string }): string => item.name;
export const byNumber = (item: { number: bigint }): bigint => item.number;

/** The new item of the first pair that has overtaken another. */
export function firstMoved<Item>(pairs: [Item, Item][], place: (item: Item) => number): Item | undefined {
  const inOrder = (side: 0 | 1): [Item, Item][] => pairs.toSorted((a, b) => place(a[side]) - place(b[side]));
  const before = inOrder(0);
  return inOrder(1).find((pair, index) => pair !== before[index])?.[1];
}
