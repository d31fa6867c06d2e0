import type { Enum, EnumMember, Field, Generic, Variant } from "../model";
import { jsonName } from "../wire";
import type { Comparison } from "./change";
import { label, numberOf } from "./common";

/** A reserved number or name is in data older than both sides, so it must stay out of use. */
export function compareReserved(
  before: Generic | Enum,
  after: Generic | Enum,
  members: readonly (Field | Variant | EnumMember)[],
  { note }: Comparison,
): void {
  const hasNumbersOnWire = after.block !== "struct" || after.open;
  const users = members.filter(
    (member) => typeof numberOf(member) === "bigint" && before.reserves(numberOf(member) as bigint),
  );
  for (const user of users)
    note("reserved", user, `${label(user)} has the number ${numberOf(user)}, which was reserved`, {
      binary: hasNumbersOnWire,
    });
  for (const number of [...before.reserved, ...before.reservedRanges.flat()])
    if (!after.reserves(number) && !users.some((user) => numberOf(user) === number))
      note("reserved", after, `${label(after)} no longer reserves the number ${number}`);
  for (const name of before.reservedNames.filter((one) => !after.reservedNames.includes(one))) {
    const user = members.find((member) => jsonName(member) === name);
    if (user) note("reserved", user, `${label(user)} has the name \`${name}\`, which was reserved`, { json: true });
    else note("reserved", after, `${label(after)} no longer reserves the name \`${name}\``);
  }
}
