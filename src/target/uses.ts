import { NO_ANNOTATIONS, type Decl, type Package, type Type, type Value } from "../model";
import type { Edits } from "./edits";
import { membersOf, type Nameable } from "./members";

/** The types that a declaration or member names itself. */
export function ownTypes(item: Nameable): Type[] {
  switch (item.block) {
    case "const":
    case "struct.field":
    case "interface.method.parameter":
      return [item.type];
    case "union.variant":
      return item.type ? [item.type] : [];
    case "alias":
      return [item.target];
    case "interface.method":
      return item.result.type ? [item.result.type] : [];
    default:
      return [];
  }
}

/** Changes the type of an alias or member to what `change` makes of it. */
export function retype(item: Nameable, change: (type: Type) => Type, edits: Edits): void {
  switch (item.block) {
    case "struct.field":
    case "interface.method.parameter":
      return edits.set(item, "type", change(item.type));
    case "union.variant":
      return edits.set(item, "type", item.type && change(item.type));
    case "alias":
      return edits.set(item, "target", change(item.target));
    case "interface.method":
      return edits.set(item.result, "type", item.result.type && change(item.result.type));
  }
}

/** A constant's value or a field's default, with all the values inside it. */
export function ownValues(item: Nameable): Value[] {
  const withParts = (value: Value): Value[] => [
    value,
    ...(value.items ?? value.entries?.flatMap((entry) => [entry.key, entry.value]) ?? []).flatMap(withParts),
  ];
  const value = item.block === "const" ? item.value : item.block === "struct.field" ? item.default : null;
  return value ? withParts(value) : [];
}

export function visitItems(decl: Decl, visit: (item: Nameable) => void): void {
  visit(decl);
  for (const member of membersOf(decl)) {
    visit(member);
    if (member.block === "interface.method") member.params.forEach(visit);
  }
}

const annotated = new WeakMap<Package, boolean>();

/** Whether anything in a package has a `@next` annotation. Most have none, and then look alike in every target. */
export function hasSettings(owner: Package): boolean {
  let found = annotated.get(owner);
  if (found !== undefined) return found;
  found = false;
  const look = ({ annotations }: Nameable): unknown =>
    (found ||= annotations !== NO_ANNOTATIONS && "next" in annotations);
  for (const decl of owner.decls.list) visitItems(decl, look);
  annotated.set(owner, found);
  return found;
}
