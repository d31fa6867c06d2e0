import { findParameter } from "../evaluate/annotation-values";
import { INVALID } from "../state/builtins";
import type { EnumSymbol } from "../state/symbols";

/** `@flags` and `@open` are for integer enums, and a flag is not negative. */
export function checkBitEnum({ decl, node, scope }: EnumSymbol): void {
  const { memberType } = decl;
  for (const name of ["flags", "open"] as const) {
    if (!decl[name] || memberType.isInteger || memberType === INVALID) continue;
    const found = `the members of \`${decl.name}\` are \`${memberType}\``;
    scope.report("unsuitable-parameter", findParameter(node.annotations, name)!, {
      name,
      needs: "an integer enum",
      found,
    });
  }
  const negative =
    decl.flags && decl.members.find(({ value }) => typeof value.scalar === "bigint" && value.scalar < 0n);
  if (negative) scope.unit.report("negative-flag", negative, { name: negative.name, value: String(negative.value) });
}
