import { findParameter } from "../evaluate/annotation-values";
import type { AliasSymbol } from "../state/symbols";

/** An `@inline` alias is in no output, so a target's own type for it would be dropped unseen. */
export function checkInlineAlias({ decl, node, scope, inline }: AliasSymbol): void {
  if (!inline) return;
  for (const name of Object.keys(decl.annotations.next ?? {}).filter((each) => each.endsWith("_alias"))) {
    scope.report("unsuitable-parameter", findParameter(node.annotations, name)!, {
      name,
      needs: "a type that reaches the generated code",
      found: `\`${decl.name}\` is \`@inline\``,
      hint: "remove `@inline`",
    });
  }
}
