import { NO_ANNOTATIONS, partsOf, type Annotations, type Decl, type Member, type Package } from "../model";

export type Nameable = Decl | Member;

const NONE: readonly Member[] = [];

/** What is named directly inside a declaration or method. */
export function membersOf(owner: Nameable): readonly Member[] {
  switch (owner.block) {
    case "enum":
      return owner.members;
    case "struct":
    case "union":
      return owner.typeParams.length > 0 ? [...owner.typeParams, ...partsOf(owner)] : partsOf(owner);
    case "interface":
      return owner.methods;
    case "interface.method":
      return owner.params;
    default:
      return NONE;
  }
}

export function everythingIn(owner: Package): Nameable[] {
  const withMembers = (item: Nameable): Nameable[] => [item, ...membersOf(item).flatMap(withMembers)];
  return owner.decls.list.flatMap(withMembers);
}

/** A text parameter of `@next`. */
export function setting(item: { annotations: Annotations }, name: string): string | undefined {
  const { annotations } = item;
  const value = annotations === NO_ANNOTATIONS ? undefined : annotations.next?.[name];
  return typeof value === "string" ? value : undefined;
}
