import type { Field } from "../../model";
import type { AnnotationNode } from "../../syntax";
import { findParameter } from "../evaluate/annotation-values";
import { INVALID } from "../state/builtins";
import type { StructSymbol } from "../state/symbols";

/** Marks the fields that a stream writes as differences. Only an integer that is always there has one. */
export function checkDelta({ decl, node, scope }: StructSymbol): void {
  const isForAll = decl.annotations.next?.delta === true;
  const refuse = (annotations: readonly AnnotationNode[], needs: string, found: string, hint?: string): void =>
    scope.report("unsuitable-parameter", findParameter(annotations, "delta")!, { name: "delta", needs, found, hint });
  const refuseGeneric = (annotations: readonly AnnotationNode[]): void =>
    refuse(annotations, "a struct that is sent by itself", `\`${decl.name}\` is generic`);

  if (isForAll && decl.typeParams.length > 0) return refuseGeneric(node.annotations);
  const { fields: nodes } = node;
  for (const field of decl.fields) {
    const own = field.annotations.next?.delta;
    if (!(own ?? isForAll)) continue;
    const { annotations } = nodes[field.index]!;
    if (decl.typeParams.length > 0) refuseGeneric(annotations);
    else if (field.type.resolved.isInteger) field.delta = true;
    else if (own && field.type !== INVALID)
      refuse(annotations, "an integer", `\`${field.name}\` is \`${field.type}\``, hintFor(field));
  }
  if (isForAll && !decl.fields.some(({ delta, type }) => delta || type === INVALID))
    refuse(node.annotations, "an integer field", `\`${decl.name}\` has none`);
}

function hintFor({ type, optional }: Field): string | undefined {
  if (optional) return "an absent value has no difference: make the field required";
  if (type.resolved.isFloat) return "differences of floats do not add back exactly: count a small unit in an integer";
  return undefined;
}
