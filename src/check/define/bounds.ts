import { boundedValue, primitiveType, type Alias, type Bounds, type Field, type Type, type Value } from "../../model";
import type { AnnotationNode } from "../../syntax";
import { findParameter } from "../evaluate/annotation-values";
import { readTypedParameter } from "../evaluate/values";
import { INVALID } from "../state/builtins";
import type { Context } from "../state/scope";

const SIZED_KINDS = ["string", "bytes", "vector", "set", "map"];

/** Reads the bounds on a field or an alias of that type. */
export function defineBounds(
  context: Context,
  owner: Field | Alias,
  declared: Type,
  annotations: readonly AnnotationNode[],
): void {
  if (declared === INVALID) return;
  const { type } = boundedValue(declared, null);
  const [hasOrder, hasLength] = [type.bits !== null || type.kind === "duration", SIZED_KINDS.includes(type.kind)];

  const read = (name: string, isLength: boolean): Value | null => {
    const argument = findParameter(annotations, name);
    if (!argument) return null;
    if (isLength ? hasLength : hasOrder)
      return readTypedParameter(context, owner, argument, isLength ? primitiveType("uint32") : type) ?? null;
    context.scope.report("unsuitable-parameter", argument, {
      name,
      needs: isLength ? "a string, bytes, a vector, a set or a map" : "a number or a duration",
      found: `\`${owner.name}\` is \`${declared}\``,
      hint: hasOrder ? `use \`${name.slice(0, 3)}\`` : hasLength ? `use \`${name}_len\`` : elementHint(type),
    });
    return null;
  };
  const length = (value: Value | null): number | null => value && Number(value.scalar);
  const bounds: Bounds = {
    min: read("min", false),
    max: read("max", false),
    minLen: length(read("min_len", true)),
    maxLen: length(read("max_len", true)),
  };
  if (Object.values(bounds).some((bound) => bound !== null)) owner.bounds = bounds;
}

function elementHint({ kind }: Type): string | undefined {
  return kind === "array" ? "to bound its elements, give their type an alias with bounds" : undefined;
}
