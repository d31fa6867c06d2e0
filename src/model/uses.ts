import type { Decl, Field, Generic, Variant } from "./declarations";
import { innerTypes, type Type } from "./type";

/** Calls `visit` with each type that a declaration's members, target or value have. */
export function forEachUsedType(decl: Decl, visit: (type: Type) => void): void {
  switch (decl.block) {
    case "const":
      return visit(decl.type);
    case "alias":
      return visit(decl.target);
    case "struct":
      return decl.fields.forEach((field) => visit(field.type));
    case "union":
      return decl.variants.forEach((variant) => variant.type && visit(variant.type));
    case "interface":
      for (const { params, result } of decl.methods) {
        params.forEach((param) => visit(param.type));
        if (result.type) visit(result.type);
      }
  }
}

/** Calls `visit` with a type and all that is written inside it, outermost first. It does not look behind aliases. */
export function forEachTypeIn(type: Type, visit: (type: Type) => void): void {
  visit(type);
  if (type.keyType) forEachTypeIn(type.keyType, visit);
  if (type.elemType) forEachTypeIn(type.elemType, visit);
  for (let index = 0; index < type.args.length; index++) forEachTypeIn(type.args[index]!, visit);
}

/** Whether each declaration names, of those in the list, only earlier ones. Most schemas do, which spares a graph. */
export function namesOnlyEarlier(decls: readonly Decl[]): boolean {
  const later = new Set<Decl>(decls);
  let namesLater = false;
  const note = ({ decl }: Type): boolean => (namesLater ||= decl !== null && later.has(decl));
  const search = (type: Type): void => forEachTypeIn(type, note);
  for (const decl of decls) {
    forEachUsedType(decl, search);
    if (namesLater) return false;
    later.delete(decl);
  }
  return true;
}

/** `type` with `args` in place of the generic's parameters. A type that has none of them is returned as it is. */
export function substitute(type: Type, generic: Generic, args: readonly Type[]): Type {
  const { param } = type;
  if (param) return (generic.typeParams[param.index]?.name === param.name && args[param.index]) || type;
  return mapInnerTypes(type, (inner) => substitute(inner, generic, args));
}

/** `type` with what `change` makes of its inner types. If none changes, it is returned as it is. */
export function mapInnerTypes(type: Type, change: (inner: Type) => Type): Type {
  const before = innerTypes(type);
  const after = before.map((inner) => change(inner));
  return after.every((inner, index) => inner === before[index]) ? type : type.withInner(after);
}

/** A struct's fields, or a union's variants. */
export function partsOf(decl: Generic): readonly (Field | Variant)[] {
  return decl.block === "struct" ? decl.fields : decl.variants;
}
