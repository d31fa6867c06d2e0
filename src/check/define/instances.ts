import { forEachTypeIn, innerTypes, partsOf, type Generic, type Named, type Type } from "../../model";
import { MAX_INSTANCES, MAX_NESTING } from "../state/limits";
import type { DeclSymbol } from "../state/symbols";
import { exceededLimit } from "../state/type-table";
import type { Unit } from "../state/unit";

/** Fills `package.instances`, each after those that it needs, and reports what only shows with arguments in place. */
export function collectInstances(unit: Unit): void {
  if (!unit.types.hasGenerics) return;
  const { instances } = unit.package;
  /** Whether each has a fault. */
  const seen = new Map<Type, boolean>();
  let user: Named;

  function tooLarge(limit: string): false {
    unit.report("generic-expansion", user, { name: user.name, limit });
    return false;
  }

  function expand(instance: Type, depth: number): boolean {
    const generic = instance.decl as Generic;
    if (unit.world.runaways.has(generic)) return true;
    if (seen.has(instance)) return !seen.get(instance);
    if (depth > MAX_NESTING) return tooLarge(`${MAX_NESTING} levels`);
    if (seen.size >= MAX_INSTANCES) return tooLarge(`${MAX_INSTANCES.toLocaleString("en-US")} uses of generics`);
    seen.set(instance, false);
    // Two levels of optional are right where the schema spells them, and wrong where an argument brings one.
    const held = partsOf(generic).flatMap(
      (part) => ("nullable" in part && part.nullable ? part.type.elemType : part.type) ?? [],
    );
    const types = [...instance.args, ...held.map((type) => unit.types.instantiate(type, instance.args))];
    const isSound = types.every((type) => {
      const limit = exceededLimit(type);
      return limit ? tooLarge(limit) : search(type, instance, depth + 1);
    });
    seen.set(instance, !isSound);
    instances.push(instance);
    return isSound;
  }

  // The walk inside a type keeps its own stack, since each of 256 levels of expansion may nest 256 deep.
  function search(outermost: Type, within: Type | undefined, depth: number): boolean {
    const pending = [outermost];
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (within && type.kind === "optional" && type.elemType!.resolved.kind === "optional") {
        unit.report("nested-optional", user, { type: String(type.elemType), within: String(within) });
        return false;
      }
      if (!type.decl || type.args.length === 0 || (!within && holdsParam(type))) {
        for (const inner of innerTypes(type).toReversed()) pending.push(inner);
      } else if (!expand(type, depth)) {
        return false;
      }
    }
    return true;
  }

  for (const symbol of unit.declared) {
    forEachTyped(symbol, (named, type) => {
      user = named;
      if (type && (type.elemType ?? type.args[0]) && seen.size <= MAX_INSTANCES) search(type, undefined, 1);
    });
  }
}

function holdsParam(type: Type): boolean {
  let found = false;
  forEachTypeIn(type, ({ param }) => (found ||= param !== null));
  return found;
}

function forEachTyped(symbol: DeclSymbol, visit: (named: Named, type: Type | null) => void): void {
  if (symbol.kind === "struct") symbol.decl.fields.forEach((field) => visit(field, field.type));
  else if (symbol.kind === "union") symbol.decl.variants.forEach((variant) => visit(variant, variant.type));
  else if (symbol.kind === "alias" && !symbol.inline) visit(symbol.decl, symbol.decl.target);
  else if (symbol.kind === "interface") {
    for (const method of symbol.decl.methods) {
      method.params.forEach((param) => visit(param, param.type));
      visit(method, method.result.type);
    }
  }
}
