import type { Report } from "../diagnostics";
import type { Package } from "../model";
import { membersOf, setting, type Nameable } from "./members";
import type { Names, Scope } from "./names";

/** Reports names that differ in the schema and are one name in the target. The packages share one name space. */
export function checkCollisions(
  owners: Package[],
  names: Names,
  identOf: (item: Nameable) => string,
  report: Report,
): void {
  const { lang } = names.formats.map;

  const checkScope = ({ items, guests = [] }: Scope, claimed: Map<string, Nameable>): void => {
    const { ignoresCase, ignoresUnderscores } = names.rulesFor(items[0]!);
    const claim = (ident: string, item: Nameable): boolean => {
      const bare = ignoresUnderscores ? ident.replaceAll("_", "") : ident;
      const key = ignoresCase ? bare.toLowerCase() : bare;
      const first = claimed.get(key);
      if (first && first !== item) report("name-collision", item, { lang, ident: bare, name: item.name, first });
      else claimed.set(key, item);
      return !first;
    };
    const claimDerived = (item: Nameable): void => {
      for (const format of names.rulesFor(item).derived.values()) claim(names.derive(format, item, identOf), item);
    };
    for (const item of items) {
      if (claim(identOf(item), item) && !names.rulesFor(item).derivesInPackage) claimDerived(item);
    }
    guests.forEach(claimDerived);
  };

  const visit = (parent: Nameable): void => {
    const members = membersOf(parent);
    if (members.length === 0) return;
    for (const scope of names.scopesIn(parent).values()) checkScope(scope, new Map());
    members.forEach(visit);
  };
  const claims = new Map<string, Map<string, Nameable>>();
  for (const owner of owners) {
    for (const [label, scope] of names.scopesIn(owner)) {
      if (!claims.has(label)) claims.set(label, new Map());
      checkScope(scope, claims.get(label)!);
    }
    owner.decls.list.forEach(visit);
  }
}

/** Reports declarations that `L_name` or `L_package` has given the name of a package beside them. */
export function checkSubpackageCollisions(
  owner: Package,
  packages: Package[],
  names: Names,
  identOf: (item: Nameable) => string,
  report: Report,
): void {
  const { map } = names.formats;
  const below = names.subpackagesOf(owner, packages);
  if (below.size === 0) return;
  for (const item of names.scopesIn(owner).get("package")?.items ?? []) {
    const ident = identOf(item);
    const first = below.get(ident);
    if (first && names.rulesFor(item).avoids.includes("subpackages"))
      report("name-collision", item, { lang: map.lang, ident, name: item.name, first });
  }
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
