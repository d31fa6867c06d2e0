import type { Enum, EnumMember } from "../model";
import { enumLayout, jsonName } from "../wire";
import { EVERYTHING, type Breaks, type Comparison } from "./change";
import { compareNames, compareOpenness, fromTo, label, valueText } from "./common";
import { byName, pairUp } from "./pairs";
import { compareReserved } from "./reserved";

const codeOf = ({ decl, value, index }: EnumMember): unknown =>
  decl.memberType.isInteger ? value.scalar : BigInt(index);

function widthOf(decl: Enum): string {
  const { bits, signed } = enumLayout(decl);
  return `${signed ? "int" : "uint"}${bits}`;
}

export function compareEnums(before: Enum, after: Enum, comparison: Comparison): void {
  const { note, isSame } = comparison;
  if (before.flags !== after.flags)
    note("flags", after, `${label(after)} is ${after.flags ? "now" : "no longer"} \`@flags\``, EVERYTHING);
  compareOpenness(before.open, after, comparison);
  compareReserved(before, after, after.members, comparison);
  if (!isSame(before.memberType, after.memberType)) {
    const types = fromTo(before.memberType, after.memberType);
    note("type", after, `the backing type of ${label(after)} changed ${types}`, { source: true });
  }
  const hasNumbersInJson = before.flags || (before.open && after.open);
  if (widthOf(before) !== widthOf(after)) {
    const message = `the width of ${label(after)} changed ${fromTo(widthOf(before), widthOf(after))}`;
    note("width", after, message, { json: hasNumbersInJson, binary: true });
  }

  const { pairs, removed, added } = pairUp<EnumMember>(before.members, after.members, [byName, jsonName, codeOf]);
  const successors = new Map(pairs);
  const predecessors = new Map(pairs.map(([old, member]) => [member, old]));
  for (const member of removed)
    note("removed", member, `${label(member)} was removed`, { ...unknownTo(after, member, successors), source: true });
  for (const member of added)
    note("added", member, `${label(member)} was added`, unknownTo(before, member, predecessors));
  for (const [old, member] of pairs) {
    compareNames(old, member, !after.flags, comparison);
    compareValues(old, member, hasNumbersInJson, comparison);
  }
}

/** What breaks when one side has a member that the `reader` lacks. */
function unknownTo(reader: Enum, member: EnumMember, partners: Map<EnumMember, EnumMember>): Breaks {
  // Only the first of the members that share a value is ever written.
  if (member.aliasOf) return {};
  const holder = reader.members.find((other) => codeOf(other) === codeOf(member));
  const isShared = member.decl.members.some((other) => other.aliasOf === member && partners.get(other) === holder);
  const isRead = holder ? isShared : reader.open || reader.flags;
  return { json: !(reader.flags && isRead), binary: !isRead };
}

function compareValues(before: EnumMember, after: EnumMember, hasNumbersInJson: boolean, { note }: Comparison): void {
  const binary = codeOf(before) !== codeOf(after);
  const [old, current] = [valueText(before.value), valueText(after.value)];
  if (old !== current) {
    // Two values that become one, or one that becomes two, do not come back as they went.
    const isShared = [before, after].some(
      (member) => member.aliasOf !== null || member.decl.members.some((other) => other.aliasOf === member),
    );
    const breaks = { json: isShared || hasNumbersInJson, binary: isShared || binary };
    note("value", after, `the value of ${label(after)} changed ${fromTo(old, current)}`, breaks);
  } else if (binary) {
    note("order", after, `the position of ${label(after)} changed ${fromTo(before.index, after.index)}`, { binary });
  }
}
