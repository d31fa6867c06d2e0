import type { Report } from "../../diagnostics";
import { compareText } from "../../load";
import { components, shortestCycle, type Package } from "../../model";

/** Orders packages that are sorted by name so that dependencies come first, and reports each cycle among them. */
export function orderPackages(packages: readonly Package[], report: Report): Package[] {
  return components(packages, dependenciesOf).flatMap((group) => {
    if (group.length > 1) reportCycle(group.sort(byName), report);
    return group;
  });
}

function dependenciesOf({ imports }: Package): Package[] {
  return imports.map((each) => each.target.package).sort(byName);
}

function reportCycle(group: Package[], report: Report): void {
  const cycle = shortestCycle(group[0]!, new Set(group), dependenciesOf)!;
  const steps = cycle.map(({ name, imports }, index) => {
    const next = cycle[index + 1] ?? cycle[0];
    return { name, pos: imports.find((each) => each.target.package === next)!.pos };
  });
  report("package-cycle", steps[0]!.pos, { steps });
}

function byName(a: Package, b: Package): number {
  return compareText(a.name, b.name);
}
