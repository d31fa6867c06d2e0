import type { BinaryOperator, BinaryStep, ExprNode } from "./tree";

const LOOSEST_FIRST = ["||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> & &^"];
const LEVELS = new Map(LOOSEST_FIRST.flatMap((row, level) => row.split(" ").map((operator) => [operator, level])));

/** Sorts a flat run of operands and operators by precedence. It recurses once per level, never per operand. */
export function groupOperators(first: ExprNode, steps: readonly BinaryStep[]): ExprNode {
  if (steps.length === 0) return first;
  const levelOf = (operator: BinaryOperator): number => LEVELS.get(operator)!;
  const loosest = steps.reduce((least, step) => Math.min(least, levelOf(step.operator)), Infinity);
  const cuts = steps.flatMap((step, index) => (levelOf(step.operator) === loosest ? [index] : []));
  const rest = cuts.map((cut, index): BinaryStep => {
    const { operator, operatorStart, operand } = steps[cut]!;
    return { operator, operatorStart, operand: groupOperators(operand, steps.slice(cut + 1, cuts[index + 1])) };
  });
  const end = rest.at(-1)!.operand.end;
  return { kind: "binary", first: groupOperators(first, steps.slice(0, cuts[0])), rest, start: first.start, end };
}
