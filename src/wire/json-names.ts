import type { Report } from "../diagnostics";
import { partsOf, type Decl, type EnumMember, type Field, type Variant } from "../model";

const UNKNOWN = "$unknown";

export function jsonName(item: Field | Variant | EnumMember): string {
  const given = item.annotations.next?.json_name;
  if (typeof given === "string") return given;
  return item.block === "enum.member" && typeof item.value.scalar === "string" ? item.value.scalar : item.name;
}

/** The clashes that only JSON has. The checker has already compared `json_name`s with each other and with names. */
export function checkJsonNames(decl: Decl, report: Report): void {
  if ("typeParams" in decl && decl.open) {
    const taken = partsOf(decl).find((part) => jsonName(part) === UNKNOWN && !("isUnknown" in part && part.isUnknown));
    if (taken) report("reserved-json-name", taken, { name: UNKNOWN });
  }
  if (decl.block !== "enum" || decl.memberType.kind !== "string") return;
  const seen = new Map<string, EnumMember>();
  for (const member of decl.members) {
    const name = jsonName(member);
    const first = seen.get(name) ?? member;
    seen.set(name, first);
    if (first.value.scalar !== member.value.scalar) report("duplicate-json-name", member, { name, first: first.pos });
  }
}
