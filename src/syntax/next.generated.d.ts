import type { Recovery } from "./recovery";
import type { ItemNode, Lost, PackageNode } from "./tree";

export function parse(text: string, options: { recovery: Recovery }): (PackageNode | ItemNode | Lost)[];
