import type { Item } from "./syntax";

export function parse(text: string): Item[];
