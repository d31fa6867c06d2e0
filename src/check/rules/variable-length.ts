import { boundedValue, type Field } from "../../model";
import type { FieldNode } from "../../syntax";
import { findParameter } from "../evaluate/annotation-values";
import type { Scope } from "../state/scope";

const WIDTHS: (number | null)[] = [16, 32, 64];

/** `@varint` is for unsigned integers of 16, 32 or 64 bits, and `@zigzag` for signed ones. */
export function checkVariableLength(scope: Scope, field: Field, node: FieldNode): void {
  const { type } = boundedValue(field.type, null);
  const suiting = type.isInteger && WIDTHS.includes(type.bits) ? (type.isUnsigned ? "varint" : "zigzag") : undefined;
  for (const name of ["varint", "zigzag"]) {
    if (field.annotations.next?.[name] !== true || name === suiting) continue;
    scope.report("unsuitable-parameter", findParameter(node.annotations, name)!, {
      name,
      needs: `${name === "varint" ? "an unsigned" : "a signed"} integer of 16, 32 or 64 bits`,
      found: `\`${field.name}\` is \`${field.type}\``,
      hint: suiting && `use \`@${suiting}\``,
    });
  }
}
