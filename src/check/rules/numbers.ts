import type { Field, Variant } from "../../model";
import type { FieldNode, TagNode, VariantNode } from "../../syntax";
import { MAX_FIELD_NUMBER } from "../state/limits";
import { nameRange, type Scope } from "../state/scope";

/** Each `bigint` is an object on the heap, so the members of all structs share theirs. */
const NUMBERS: bigint[] = [];

/** Numbers are given on all members or on none, and are unique and in range. */
export function assignNumbers(
  scope: Scope,
  members: readonly (Field | Variant)[],
  nodes: readonly (FieldNode | VariantNode)[],
  part: "field" | "variant",
): void {
  const numbered = nodes.find((node) => node.number)?.number;
  if (!numbered) {
    members.forEach((member, index) => (member.number = NUMBERS[index] ??= BigInt(index + 1)));
    const excess = nodes[MAX_FIELD_NUMBER];
    if (excess) reportRange(scope, { ...nameRange(excess), digits: String(MAX_FIELD_NUMBER + 1) }, part);
    return;
  }

  const bare = nodes.filter((node) => !node.number);
  if (bare[0]) {
    const details = { part, name: bare[0].name, others: bare.length - 1, numbered: scope.span(numbered) };
    scope.report("missing-number", nameRange(bare[0]), details);
  }
  const taken = new Map<number, TagNode>();
  nodes.forEach(({ number: tag }, index) => {
    if (!tag) return;
    const number = Number(tag.digits);
    if (!(number <= MAX_FIELD_NUMBER)) return reportRange(scope, tag, part);
    members[index]!.number = BigInt(number);
    const first = taken.get(number);
    if (first) scope.report("duplicate-number", tag, { part, number, first: scope.span(first) });
    else taken.set(number, tag);
  });
}

function reportRange(scope: Scope, tag: TagNode, part: string): void {
  scope.report("number-out-of-range", tag, { part, limit: MAX_FIELD_NUMBER });
}
