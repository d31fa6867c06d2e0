/** How deep work may nest on the call stack before what it needs is put off. */
const STACK_BUDGET = 200;

/** Unwinds the call stack. It is no `Error`, whose stack trace would cost more than the work. */
const PUT_OFF = Symbol("put off");

/** A result that is computed when first needed. Undefined stands for a failure that has been reported. */
export class Lazy<Result, Owner> {
  state: "waiting" | "active" | "done" = "waiting";
  result: Result | undefined;
  inCycle = false;
  readonly compute: (owner: never) => Result | undefined;

  /** `compute` may be broken off and run again, so whatever it does must bear repeating. */
  constructor(
    readonly owner: Owner,
    compute: (owner: Owner) => Result | undefined,
  ) {
    this.compute = compute;
  }
}

/**
 * Computes lazy results that need each other, in chains of any length. When the call stack grows deep it is
 * unwound, and the unfinished results are taken up again from the innermost.
 */
export class Agenda<Owner> {
  /** Each level of an expression or type counts itself here. */
  depth = 0;
  readonly #active: Lazy<unknown, Owner>[] = [];

  constructor(readonly onCycle: (owners: Owner[]) => void) {}

  get<Result>(lazy: Lazy<Result, Owner>): Result | undefined {
    if (lazy.state === "active") this.#breakCycle(lazy);
    if (lazy.state !== "waiting") return lazy.result;
    lazy.state = "active";
    if (this.#active.push(lazy) === 1) this.#drain();
    else if (this.depth > STACK_BUDGET) throw PUT_OFF;
    else this.#compute(lazy);
    return lazy.result;
  }

  #drain(): void {
    const outerDepth = this.depth;
    for (let lazy = this.#active.at(-1); lazy; lazy = this.#active.at(-1)) {
      this.depth = 0;
      try {
        this.#compute(lazy);
      } catch (error) {
        if (error === PUT_OFF) continue;
        this.#active.length = 0;
        throw error;
      }
    }
    this.depth = outerDepth;
  }

  #compute(lazy: Lazy<unknown, Owner>): void {
    this.depth++;
    const result = lazy.compute(lazy.owner as never);
    this.depth--;
    if (!lazy.inCycle) lazy.result = result;
    lazy.state = "done";
    this.#active.pop();
  }

  /** Cycles that share a part are one fault, so only the first is told. */
  #breakCycle(start: Lazy<unknown, Owner>): void {
    const cycle: Lazy<unknown, Owner>[] = [];
    for (let at = this.#active.length - 1; cycle.at(-1) !== start; at--) {
      const lazy = this.#active[at]!;
      if (lazy.inCycle) return;
      lazy.inCycle = true;
      cycle.push(lazy);
    }
    this.onCycle(cycle.reverse().map((lazy) => lazy.owner));
  }
}
