import type { Range } from "../syntax";
import { lookUp } from "./resolve/lookup";
import { targetOf } from "./resolve/paths";
import type { Context, Reference, Scope, Target } from "./state/scope";
import { genericContext } from "./define/structs";
import type { NameSymbol } from "./state/symbols";
import { symbolsIn, visibleSymbols } from "./resolve/visible";
import type { World } from "./state/world";

export interface VisibleName {
  readonly name: string;
  /** Undefined for what is only the start of some packages' names. */
  readonly target: Target | undefined;
}

/** What an editor asks about the last run that was given this object. A file is named by its `realPath`. */
export class References {
  #scopes = new Map<string, Scope[]>();

  attach(world: World): void {
    this.#scopes = new Map();
    for (const unit of world.units.values()) {
      for (const scope of unit.scopes.values()) {
        const { realPath } = scope.part.loaded;
        if (!this.#scopes.get(realPath)?.push(scope)) this.#scopes.set(realPath, [scope]);
      }
    }
  }

  /** In source order. */
  inFile(realPath: string): Reference[] {
    const scopes = this.#scopes.get(realPath) ?? [];
    return scopes.flatMap((scope) => [...scope.references!.values()]).sort((a, b) => a.span.start - b.span.start);
  }

  /** The name that holds an offset or ends at it. */
  at(realPath: string, offset: number): Reference | undefined {
    return this.inFile(realPath).findLast(({ span }) => holds(span, offset));
  }

  /** Every name of a target in the run, its declaration too. */
  to(target: Target): Reference[] {
    const found: Reference[] = [];
    for (const scope of [...this.#scopes.values()].flat()) {
      for (const reference of scope.references!.values()) if (reference.target === target) found.push(reference);
    }
    return found;
  }

  /** The names that a path may start with at an offset, built-in types aside. */
  visibleAt(realPath: string, offset: number): VisibleName[] {
    const context = this.#contextAt(realPath, offset);
    return context ? listed(context.scope, visibleSymbols(context)) : [];
  }

  /** The names that may follow a dotted path and a dot at an offset. */
  membersOf(realPath: string, offset: number, path: string): VisibleName[] {
    const context = this.#contextAt(realPath, offset);
    const owner = context && lookUp(context, `${path}.`).trail[path.split(".").length - 1];
    return owner ? listed(context.scope, symbolsIn(context.scope, owner)) : [];
  }

  /** What a dotted path would stand for at an offset. */
  resolve(realPath: string, offset: number, path: string): Target | undefined {
    const context = this.#contextAt(realPath, offset);
    const symbol = context && lookUp(context, path).symbol;
    return symbol && targetOf(context.scope, symbol);
  }

  #contextAt(realPath: string, offset: number): Context | undefined {
    // The scopes are in the order of their packages' names, so the innermost is the last.
    const scope = this.#scopes.get(realPath)?.findLast(({ part }) => !part.parent || holds(part.node, offset));
    const symbol = scope?.unit.declared.find((each) => each.scope === scope && holds(each.node, offset));
    if (symbol?.kind === "struct" || symbol?.kind === "union") return genericContext(symbol);
    return symbol?.kind === "enum" ? { scope: symbol.scope, members: symbol } : scope;
  }
}

function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

function listed(scope: Scope, symbols: Map<string, NameSymbol>): VisibleName[] {
  const { units } = scope.unit.world;
  return [...symbols].map(([name, symbol]) => ({
    name,
    target: symbol.kind === "package" ? units.get(symbol.name)?.package : targetOf(scope, symbol),
  }));
}
