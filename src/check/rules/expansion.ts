import {
  components,
  forEachTypeIn,
  partsOf,
  type Field,
  type Generic,
  type TypeParam,
  type Variant,
} from "../../model";
import { MAX_NESTING } from "../state/limits";
import type { Unit } from "../state/unit";

/** That a field or variant passes a type parameter on, as an argument or inside one. */
interface Flow {
  field: Field | Variant;
  to: TypeParam;
  grows: boolean;
}

/** A generic may not reach itself with ever larger arguments, whether or not anything uses it. */
export function checkExpansion(unit: Unit): void {
  const flows = new Map<TypeParam, Flow[]>();
  for (const { decl } of unit.declared) {
    if (!("typeParams" in decl) || decl.typeParams.length === 0) continue;
    for (const param of decl.typeParams) flows.set(param, []);
    for (const field of partsOf(decl)) addFlows(field, flows);
  }
  for (const group of components(flows.keys(), (param) => flows.get(param)?.map((flow) => flow.to) ?? [])) {
    const members = new Set(group);
    const growth = group.flatMap((param) => flows.get(param) ?? []).find((flow) => flow.grows && members.has(flow.to));
    if (!growth) continue;
    for (const param of group) unit.world.runaways.add(param.decl);
    const { field } = growth;
    unit.report("generic-expansion", field, {
      name: field.name,
      limit: `${MAX_NESTING} levels`,
      endless: field.decl.name,
    });
  }
}

function addFlows(field: Field | Variant, flows: Map<TypeParam, Flow[]>): void {
  if (!field.type) return;
  forEachTypeIn(field.type, ({ decl, args }) =>
    (decl ? args : []).forEach((arg, index) => {
      const to = (decl as Generic).typeParams[index]!;
      forEachTypeIn(arg, ({ param }) => param && flows.get(param)!.push({ field, to, grows: !arg.param }));
    }),
  );
}
