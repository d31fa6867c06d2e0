import { components, Layout, namesOnlyEarlier, shortestCycle, type Decl, type Field, type Variant } from "../../model";
import type { Unit } from "../state/unit";

/** That a member holds a declaration in place. */
interface Hold {
  member: Field | Variant;
  target: Decl;
  /** Whether a value can do without it: it is in an optional, or it is a variant. */
  canEnd: boolean;
}

/** Marks the members that belong behind a pointer, and reports the structs that no value could ever fill. */
export function checkRecursion(unit: Unit): void {
  if (namesOnlyEarlier(unit.declared.map((symbol) => symbol.decl))) return;
  const holds = findHolds(unit);
  const targetsOf = (decl: Decl): Decl[] => holds.get(decl)?.map((hold) => hold.target) ?? [];
  for (const group of components(holds.keys(), targetsOf)) {
    if (group.length === 1 && !targetsOf(group[0]!).includes(group[0]!)) continue;
    const members = new Set(group);
    const forced = new Map<Decl, Hold[]>();
    for (const decl of group) {
      const inner = holds.get(decl)!.filter((hold) => members.has(hold.target));
      for (const { member, canEnd } of inner) member.recursive ||= canEnd;
      forced.set(
        decl,
        inner.filter((hold) => !hold.canEnd),
      );
    }
    reportCycles(unit, forced);
  }
}

function findHolds(unit: Unit): Map<Decl, Hold[]> {
  const layout = new Layout();
  const holds = new Map<Decl, Hold[]>();
  for (const { decl } of unit.declared) {
    if (decl.block !== "struct" && decl.block !== "union") continue;
    const found: Hold[] = [];
    for (const member of decl.block === "struct" ? decl.fields : decl.variants) {
      if (!member.type || !(member.type.decl ?? member.type.elemType ?? member.type.args[0])) continue;
      layout.forEachHeld(member.type, ({ kind, decl: target }, optional) => {
        if ((kind !== "struct" && kind !== "union") || target!.package !== unit.package) return;
        found.push({ member, target: target!, canEnd: optional || decl.block === "union" });
      });
    }
    if (found.length > 0) holds.set(decl, found);
  }
  return holds;
}

function reportCycles(unit: Unit, forced: Map<Decl, Hold[]>): void {
  const targetsOf = (decl: Decl): Decl[] => forced.get(decl)!.map((hold) => hold.target);
  for (const group of components(forced.keys(), targetsOf)) {
    const first = group.reduce((a, b) => ((a.file.index - b.file.index || a.pos.start - b.pos.start) < 0 ? a : b));
    const cycle = shortestCycle(first, new Set(group), targetsOf);
    if (!cycle) continue;
    const steps = cycle.map((decl, index) => {
      const { member } = forced.get(decl)!.find((hold) => hold.target === (cycle[index + 1] ?? first))!;
      return { name: `${decl.name}.${member.name}`, pos: member.pos };
    });
    unit.report("recursive-struct", steps[0]!.pos, { name: first.name, steps });
  }
}
