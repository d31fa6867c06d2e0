import type { ItemNode, MemberNode } from "./tree";

/** What stands between a node's braces. */
export function childrenOf(node: ItemNode | MemberNode): readonly (ItemNode | MemberNode)[] {
  switch (node.kind) {
    case "mod":
      return node.items;
    case "struct":
      return node.shape === "named" ? node.fields : [];
    case "enum":
      return node.members;
    case "union":
      return node.variants;
    case "interface":
      return node.methods;
    default:
      return [];
  }
}
