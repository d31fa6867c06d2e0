import type { Decl } from "../model";
import type { Comparison } from "./change";
import { compareTypes, fromTo, label, nounOf, valueText } from "./common";
import { compareEnums } from "./enums";
import { compareInterfaces } from "./interfaces";
import { compareStructs } from "./structs";
import { compareUnions } from "./unions";

export const isData = ({ block }: Decl): boolean => block !== "const" && block !== "interface";

export function compareDeclarations(before: Decl, after: Decl, comparison: Comparison): void {
  const { note, isSame, wireBreaks } = comparison;
  if (before.block === "struct" && after.block === "struct") compareStructs(before, after, comparison);
  else if (before.block === "union" && after.block === "union") compareUnions(before, after, comparison);
  else if (before.block === "enum" && after.block === "enum") compareEnums(before, after, comparison);
  else if (before.block === "interface" && after.block === "interface") compareInterfaces(before, after, comparison);
  else if (before.block === "alias" && after.block === "alias") compareTypes(before, after, comparison);
  else if (before.block === "const" && after.block === "const") {
    if (!isSame(before.type, after.type))
      note("type", after, `the type of ${label(after)} changed ${fromTo(before.type, after.type)}`, { source: true });
    const [old, current] = [valueText(before.value), valueText(after.value)];
    if (old !== current) note("value", after, `the value of ${label(after)} changed ${fromTo(old, current)}`);
  } else {
    const onWire = isData(after) ? wireBreaks(before.type, after.type) : { json: true, binary: true };
    const message = `${label(before)} became ${/^[aei]/.test(after.block) ? "an" : "a"} ${nounOf(after)}`;
    note("kind", after, message, { ...(isData(before) && onWire), source: true });
  }
}
