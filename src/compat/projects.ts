import type { Decl, Package, Project } from "../model";
import { LEVELS, type Change, type Comparison } from "./change";
import { compareSettings, label } from "./common";
import { compareDeclarations, isData } from "./declarations";
import { byName, pairUp, type Pairing } from "./pairs";
import type { Traits } from "./traits";
import { TypeComparer } from "./types";

/**
 * Lists what differs between two schemas. With `ignoresFileNames`, two packages that are named only after their
 * files count as one, as when `old.next` is compared with `new.next`.
 */
export function compareProjects(
  before: Project,
  after: Project,
  ignoresFileNames = false,
  traits: readonly Traits[] = [],
): Change[] {
  const changes: Change[] = [];
  const note: Comparison["note"] = (kind, { pos }, message, breaks = {}, details = {}) =>
    changes.push({ kind, message, breaks: LEVELS.filter((level) => breaks[level]), ...details, span: pos });

  const isNamedByFile = (owner: Package): true | undefined =>
    (ignoresFileNames && !owner.imported && owner.pos.end === owner.pos.start) || undefined;
  const packages = pairUp(before.packages, after.packages, [byName, isNamedByFile]);
  const formerNames = new Map(packages.pairs.map(([old, owner]) => [owner, old.name]));
  const homeOf = (decl: Decl): string => formerNames.get(decl.package) ?? decl.package.name;
  const { pairs, removed, added } = pairDeclarations(declsOf(before), declsOf(after), homeOf);

  const { isSame, wireBreaks, boundChanges } = new TypeComparer(new Map(pairs));
  const comparison = { note, isSame, wireBreaks, boundChanges, traits };
  for (const [old, owner] of packages.pairs) compareSettings(old, owner, comparison);
  for (const decl of removed) {
    // An enum or alias is data only as a part of something, and each such use is listed.
    const isMessage = decl.block === "struct" || decl.block === "union";
    note("removed", decl, `${label(decl)} was removed`, { source: true, json: isMessage, binary: isMessage });
  }
  for (const [old, decl] of pairs) {
    if (old.name !== decl.name || homeOf(old) !== homeOf(decl))
      note("renamed", decl, `${label(old)} was renamed to \`${decl.fullName}\``, { source: true });
    compareSettings(old, decl, comparison);
    compareDeclarations(old, decl, comparison);
  }
  for (const decl of added) note("added", decl, `${label(decl)} was added`);
  return changes;
}

function declsOf({ packages }: Project): Decl[] {
  const inSourceOrder = (a: Decl, b: Decl): number => a.file.index - b.file.index || a.pos.start - b.pos.start;
  return packages.flatMap(({ decls }) => decls.list.toSorted(inSourceOrder));
}

/** A declaration may have kept its place, moved to another package, or been renamed with the same members. */
function pairDeclarations(before: Decl[], after: Decl[], homeOf: (decl: Decl) => string): Pairing<Decl> {
  const inPlace = (decl: Decl): string => `${homeOf(decl)}.${decl.name}`;
  const moved = (decl: Decl): string => `${decl.block} ${decl.name}`;
  const renamed = (decl: Decl): string | undefined =>
    isData(decl) ? `${decl.block} ${homeOf(decl)} ${contentOf(decl)}` : undefined;
  return pairUp(before, after, [inPlace, moved, renamed]);
}

function contentOf(decl: Decl): string {
  if (decl.block === "alias") return String(decl.target);
  const members =
    "fields" in decl ? decl.fields : "variants" in decl ? decl.variants : "members" in decl ? decl.members : [];
  return members.map(byName).join(" ");
}
