import {
  binary,
  callFunction,
  describe,
  FUNCTION_NAMES,
  kindOf,
  sprint,
  type BinaryOperator,
  type Exact,
} from "../../constant";
import { nearest } from "../../diagnostics";
import type { CallNode } from "../../syntax";
import type { Scope } from "../state/scope";
import { evaluateExact } from "./expressions";

interface Statement {
  leastArguments: number;
  run(scope: Scope, node: CallNode, args: Exact[]): void;
}

const COMPARISONS: Record<string, BinaryOperator> = { eq: "==", ne: "!=", lt: "<", le: "<=", gt: ">", ge: ">=" };

const STATEMENTS = new Map<string, Statement>([
  ["assert", { leastArguments: 1, run: assert }],
  ...Object.entries(COMPARISONS).map(([name, operator]) => [`assert_${name}`, comparison(operator)] as const),
  [
    "error",
    { leastArguments: 1, run: (scope, node, args) => scope.report("user-error", node, { text: sprint(args) }) },
  ],
  ["print", printing(0, sprint)],
  ["printf", printing(1, (args) => callFunction("sprintf", args) as string)],
]);

export const STATEMENT_NAMES: readonly string[] = [...STATEMENTS.keys()];

export function runStatement(scope: Scope, node: CallNode): void {
  const { name, start } = node;
  const statement = STATEMENTS.get(name);
  const args = node.args.map((arg) => evaluateExact(scope, arg));
  if (!statement) {
    const suggestion = FUNCTION_NAMES.includes(name) ? undefined : nearest(name, STATEMENT_NAMES);
    scope.report(
      "unknown-statement",
      { start, end: start + name.length },
      { name, names: STATEMENT_NAMES, suggestion },
    );
  } else if (args.length < statement.leastArguments) {
    scope.report("argument-count", node, { name, least: statement.leastArguments, most: Infinity, given: args.length });
  } else if (args.every((arg) => arg !== undefined)) {
    scope.attempt(node, () => statement.run(scope, node, args));
  }
}

function assert(scope: Scope, node: CallNode, [condition, ...message]: Exact[]): void {
  if (condition === false) scope.report("assertion-failed", node, { claim: undefined, text: sprint(message) });
  else if (condition !== true) {
    const found = `the ${kindOf(condition!)} ${describe(condition!)}`;
    scope.report("invalid-argument", node.args[0]!, { name: node.name, expected: "a bool first", found });
  }
}

function comparison(operator: BinaryOperator): Statement {
  return {
    leastArguments: 2,
    run(scope, node, [left, right, ...message]) {
      if (binary(operator, left!, right!)) return;
      const claim = `${describe(left!)} ${operator} ${describe(right!)}`;
      scope.report("assertion-failed", node, { claim, text: sprint(message) });
    },
  };
}

function printing(leastArguments: number, format: (args: Exact[]) => string): Statement {
  return { leastArguments, run: (scope, node, args) => scope.unit.printed.push([format(args), scope.span(node)]) };
}
