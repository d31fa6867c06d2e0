export type Edges<Node> = (node: Node) => readonly Node[];

interface Visit<Node> {
  node: Node;
  edges: readonly Node[];
  next: number;
  number: number;
  /** The lowest number of an unfinished node that this one reaches. */
  low: number;
}

const FINISHED = Infinity;

/**
 * The groups of nodes that all reach each other, each after the groups that it reaches, and otherwise in the order
 * of `roots`. This is Tarjan's algorithm with a stack of its own, so a chain may have any length.
 */
export function components<Node>(roots: Iterable<Node>, edgesOf: Edges<Node>): Node[][] {
  const groups: Node[][] = [];
  const numbers = new Map<Node, number>();
  const unfinished: Node[] = [];
  const path: Visit<Node>[] = [];

  function enter(node: Node): void {
    const number = unfinished.push(node) - 1;
    numbers.set(node, number);
    path.push({ node, edges: edgesOf(node), next: 0, number, low: number });
  }

  for (const root of roots) {
    if (!numbers.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.next < visit.edges.length) {
        const target = visit.edges[visit.next++]!;
        const number = numbers.get(target);
        if (number === undefined) enter(target);
        else if (number < visit.low) visit.low = number;
        continue;
      }
      path.pop();
      if (visit.low < visit.number) {
        const caller = path.at(-1)!;
        caller.low = Math.min(caller.low, visit.low);
      } else {
        const group = unfinished.splice(visit.number);
        for (const node of group) numbers.set(node, FINISHED);
        groups.push(group);
      }
    }
  }
  return groups;
}

/** The nodes of a shortest way from `start` back to itself that stays `within` a group; it begins with `start`. */
export function shortestCycle<Node>(start: Node, within: ReadonlySet<Node>, edgesOf: Edges<Node>): Node[] | undefined {
  const cameFrom = new Map<Node, Node | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const target of edgesOf(node)) {
      if (target === start) {
        const cycle: Node[] = [];
        for (let step: Node | undefined = node; step !== undefined; step = cameFrom.get(step)) cycle.push(step);
        return cycle.reverse();
      }
      if (within.has(target) && !cameFrom.has(target)) cameFrom.set(target, node);
    }
  }
  return undefined;
}
