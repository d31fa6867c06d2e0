import type { Report } from "../../diagnostics";
import type { Named } from "../../model";

/** Up to this many names, comparing each pair is quicker than a map. */
const FEW = 16;

export function checkUniqueNames(members: readonly Named[], report: Report): void {
  if (members.length <= FEW && !hasPair(members)) return;
  for (const [first, again] of duplicatesBy(members, (member) => member.name)) {
    report("duplicate-name", again, { name: again.name, first: first.pos });
  }
}

export function checkUniqueJsonNames(members: readonly Named[], report: Report): void {
  if (!members.some((member) => member.annotations.next?.json_name)) return;
  const jsonName = (member: Named): string => String(member.annotations.next?.json_name ?? member.name);
  for (const [first, again] of duplicatesBy(members, jsonName)) {
    if (first.name !== again.name) report("duplicate-json-name", again, { name: jsonName(again), first: first.pos });
  }
}

function hasPair(members: readonly Named[]): boolean {
  for (let later = 1; later < members.length; later++) {
    const { name } = members[later]!;
    for (let earlier = 0; earlier < later; earlier++) if (members[earlier]!.name === name) return true;
  }
  return false;
}

function* duplicatesBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Generator<[Item, Item]> {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const first = seen.get(keyOf(item));
    if (first) yield [first, item];
    else seen.set(keyOf(item), item);
  }
}
