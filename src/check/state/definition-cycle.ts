import type { PendingOwner } from "./symbols";

/** A constant, enum member or alias may not need itself. */
export function reportDefinitionCycle(owners: PendingOwner[]): void {
  const cycle = [...new Set(owners)];
  // Which one was asked for first must not show: it differs between a whole check and a partial one.
  const first = cycle.reduce((best, owner) => (comesBefore(owner, best) ? owner : best));
  const at = cycle.indexOf(first);
  const steps = [...cycle.slice(at), ...cycle.slice(0, at)].map(({ kind, decl }) => ({
    name: kind === "member" ? `${decl.decl.name}.${decl.name}` : decl.name,
    pos: decl.pos,
  }));
  const isOfAliases = cycle.every((owner) => owner.kind === "alias");
  first.scope.unit.report(isOfAliases ? "alias-cycle" : "constant-cycle", first.decl, { steps });
}

function comesBefore(a: PendingOwner, b: PendingOwner): boolean {
  const [path, otherPath] = [a.decl.file.path, b.decl.file.path];
  return path === otherPath ? a.node.start < b.node.start : path < otherPath;
}
