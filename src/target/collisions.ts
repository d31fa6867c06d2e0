import type { Report } from "../diagnostics";
import type { Package } from "../model";
import { membersOf, setting, type Nameable } from "./members";
import type { Names } from "./names";

/** Reports names that differ in the schema and are one name in the target. */
export function checkCollisions(
  owner: Package,
  names: Names,
  identOf: (item: Nameable) => string,
  report: Report,
): void {
  const { lang } = names.formats.map;

  const checkScope = (items: Nameable[]): void => {
    const claimed = new Map<string, Nameable>();
    const ignoresCase = names.rulesFor(items[0]!).ignoresCase;
    const claim = (ident: string, item: Nameable): boolean => {
      const key = ignoresCase ? ident.toLowerCase() : ident;
      const first = claimed.get(key);
      if (first && first !== item) report("name-collision", item, { lang, ident, name: item.name, first });
      else claimed.set(key, item);
      return !first;
    };
    for (const item of items) {
      if (!claim(identOf(item), item)) continue;
      for (const format of names.rulesFor(item).derived.values()) claim(names.derive(format, item, identOf), item);
    }
  };

  const visit = (parent: Package | Nameable, children: readonly Nameable[]): void => {
    if (children.length === 0) return;
    for (const scope of names.scopesIn(parent).values()) checkScope(scope.items);
    for (const child of children) visit(child, membersOf(child));
  };
  visit(owner, owner.decls.list);
}

/** Packages that a schema puts under one name on purpose, with `L_package`, are left alone. */
export function checkPackageCollisions(packages: Package[], names: Names, report: Report): void {
  const { lang } = names.formats.map;
  const claimed = new Map<string, Package>();
  for (const owner of packages.filter((owner) => setting(owner, `${lang}_package`) === undefined)) {
    const ident = names.ofPackage(owner);
    const first = claimed.get(ident);
    if (first) report("name-collision", owner, { lang, ident, name: owner.name, first });
    else claimed.set(ident, owner);
  }
}
