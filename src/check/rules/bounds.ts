import { describe, fromScalar } from "../../constant";
import { boundedValue, type Bounds, type Named, type Type, type Value } from "../../model";
import type { FieldNode, Range } from "../../syntax";
import { findParameter } from "../evaluate/annotation-values";
import { nameRange, type Scope } from "../state/scope";
import type { Unit } from "../state/unit";

/** Bounds must leave some value, and constants and defaults must keep them. */
export function checkBounds(unit: Unit): void {
  const sound = new Map<Type, Set<Value>>();
  for (const symbol of unit.declared) {
    const { scope } = symbol;
    const check = (value: Value, type: Type, outer: Bounds | null, at: Range): void => {
      const fault = faultIn(value, type, outer, sound);
      if (fault) scope.report("out-of-bounds", at, fault);
    };
    if (symbol.kind === "const" && symbol.node.type)
      check(symbol.decl.value, symbol.decl.type, null, symbol.node.value);
    if (symbol.kind === "alias" && symbol.decl.bounds) checkSatisfiable(scope, symbol.decl, symbol.decl.type, null);
    if (symbol.kind !== "struct") continue;
    let nodes: readonly FieldNode[] | undefined;
    for (const field of symbol.decl.fields) {
      if (field.bounds && !checkSatisfiable(scope, field, field.type, field.bounds)) continue;
      if (!field.default) continue;
      const node = (nodes ??= symbol.node.fields)[field.index]!;
      check(field.default, field.type, field.bounds, findParameter(node.annotations, "default") ?? nameRange(node));
    }
  }
}

function checkSatisfiable(scope: Scope, owner: Named, type: Type, outer: Bounds | null): boolean {
  const { min, max, minLen, maxLen } = boundedValue(type, outer).bounds!;
  const report = (least: string, greatest: string): false => {
    scope.unit.report("empty-bounds", owner, { name: owner.name, least, greatest });
    return false;
  };
  if (min && max && min.scalar! > max.scalar!) return report(`min=${shown(min)}`, `max=${shown(max)}`);
  return minLen === null || maxLen === null || minLen <= maxLen || report(`min_len=${minLen}`, `max_len=${maxLen}`);
}

interface Fault {
  found: string;
  bound: string;
}

/** Constants share their parts, so `sound` keeps those that have passed. */
function faultIn(value: Value, declared: Type, outer: Bounds | null, sound: Map<Type, Set<Value>>): Fault | undefined {
  const { type, bounds } = boundedValue(declared, outer);
  const own = bounds && ownFault(value, bounds);
  if (own || value.scalar !== null || sound.get(type)?.has(value)) return own ?? undefined;
  const parts: [Value, Type][] =
    value.items?.map((item) => [item, type.elemType!]) ??
    value.entries?.flatMap(({ key, value: held }): [Value, Type][] => [
      [key, type.keyType!],
      [held, type.elemType!],
    ]) ??
    [];
  for (const [part, partType] of parts) {
    const fault = faultIn(part, partType, null, sound);
    if (fault) return fault;
  }
  sound.set(type, (sound.get(type) ?? new Set<Value>()).add(value));
  return undefined;
}

function ownFault(value: Value, { min, max, minLen, maxLen }: Bounds): Fault | undefined {
  const { scalar } = value;
  const length = typeof scalar === "string" ? Buffer.byteLength(scalar) : (value.items ?? value.entries)?.length;
  if (length !== undefined) {
    const found = `a length of ${length}${typeof scalar === "string" ? " in UTF-8 bytes" : ""}`;
    if (minLen !== null && length < minLen) return { found, bound: `min_len=${minLen}` };
    return maxLen !== null && length > maxLen ? { found, bound: `max_len=${maxLen}` } : undefined;
  }
  if (scalar === null) return undefined;
  if (min && scalar < min.scalar!) return { found: shown(value), bound: `min=${shown(min)}` };
  return max && scalar > max.scalar! ? { found: shown(value), bound: `max=${shown(max)}` } : undefined;
}

function shown(value: Value): string {
  return value.type.resolved.kind === "duration" ? describe(fromScalar(value.scalar!, value.type)) : String(value);
}
