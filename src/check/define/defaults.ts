import { Value, type Enum, type Field, type Type } from "../../model";
import type { ArgumentNode, FieldNode } from "../../syntax";
import { annotationValueOf, findParameter } from "../evaluate/annotation-values";
import { readTypedParameter, requireConstantType } from "../evaluate/values";
import { enumSymbolOf } from "../resolve/lookup";
import type { Context, Scope } from "../state/scope";

export function defineDefault(context: Context, field: Field, node: FieldNode): void {
  const argument = findParameter(node.annotations, "default");
  if (!argument) return;
  const type = field.optional ? field.type.resolved.elemType! : field.type;
  const empty = spellsEmpty(argument, type.resolved) && zeroOf(context.scope, type);
  if (empty) field.annotations.next!.default = annotationValueOf((field.default = empty));
  else if (requireConstantType(context.scope, argument, type, "default"))
    field.default = readTypedParameter(context, field, argument, type) ?? null;
}

/** An empty value needs no literal of what it could hold. */
function spellsEmpty({ value }: ArgumentNode, { kind }: Type): boolean {
  if (value?.kind === "list") return value.items.length === 0 && (kind === "vector" || kind === "set");
  if (value?.kind === "map") return value.entries.length === 0 && kind === "map";
  return value?.kind === "string" && value.value === "" && kind === "bytes";
}

/** What `zero_defaults` gives a field of this type, if it has such a value. */
export function zeroOf(scope: Scope, type: Type): Value | null {
  const { kind, decl, isInteger, isFloat } = type.resolved;
  if (isInteger || kind === "duration") return new Value(type, 0n);
  if (isFloat) return new Value(type, 0);
  if (kind === "bool" || kind === "string") return new Value(type, kind === "bool" ? false : "");
  if (kind === "vector" || kind === "set" || kind === "bytes") return new Value(type, null, { items: [] });
  if (kind === "map") return new Value(type, null, { entries: [] });
  const symbol = kind === "enum" && enumSymbolOf(scope, decl as Enum);
  if (!symbol || !scope.get(symbol.complete)) return null;
  const member = (decl as Enum).members.find(({ value }) => value.scalar === 0n);
  return member || (decl as Enum).flags ? new Value(type, 0n, { member: member ?? null }) : null;
}
