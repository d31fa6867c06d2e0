import type { Field, Variant } from "../../model";
import type { FieldNode, TagNode, VariantNode } from "../../syntax";
import { nameRange, type Scope } from "../state/scope";
import type { StructSymbol } from "../state/symbols";

/** Each `bigint` is an object on the heap, so the members of all structs share theirs. */
const NUMBERS: bigint[] = [];

/** Numbers are given on all members or on none, and are unique and in range. */
export function assignNumbers(
  scope: Scope,
  members: readonly (Field | Variant)[],
  nodes: readonly (FieldNode | VariantNode)[],
  part: "field" | "variant",
  limit: number,
): void {
  const numbered = nodes.find((node) => node.number)?.number;
  if (!numbered) {
    members.forEach((member, index) => (member.number = NUMBERS[index] ??= BigInt(index + 1)));
    const excess = nodes[limit];
    if (excess) reportRange(scope, { ...nameRange(excess), digits: String(limit + 1) }, part, limit);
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
    if (!(number <= limit)) return reportRange(scope, tag, part, limit);
    members[index]!.number = BigInt(number);
    const first = taken.get(number);
    if (first) scope.report("duplicate-number", tag, { part, number, first: scope.span(first) });
    else taken.set(number, tag);
  });
}

function reportRange(scope: Scope, tag: TagNode, part: string, limit: number): void {
  scope.report("number-out-of-range", tag, { part, limit });
}

/** Numbers that count by themselves would move when a field is put between, which is just what an open struct is for. */
export function checkOpenStruct({ node, scope }: StructSymbol): void {
  if (node.fields.length > 0 && !node.fields.some((field) => field.number))
    scope.report("unnumbered-open-struct", nameRange(node), { name: node.name, isTuple: node.shape === "tuple" });
}
