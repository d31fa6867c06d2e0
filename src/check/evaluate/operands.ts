import type { Exact } from "../../constant";
import type { Value } from "../../model";
import { Enumerated } from "../state/symbols";

export function plainOf(operand: Exact | Enumerated): Exact {
  return operand instanceof Enumerated ? operand.exact : operand;
}

export function collectionNoun(value: Value): string {
  return value.items ? "a list" : "a map";
}
