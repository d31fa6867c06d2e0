import type { Environment, Exact } from "../../constant";
import type { Decl, Generic } from "../../model";
import type { ValueNode } from "../../syntax";
import { reportDefinitionCycle } from "./definition-cycle";
import { Agenda } from "./lazy";
import type { Part } from "./parts";
import type { Context } from "./scope";
import type { DeclSymbol, PendingOwner } from "./symbols";
import type { Unit } from "./unit";

/** A hint searches every name, so of thousands of unknown names only the first get one. */
const NAMES_SEARCHED_FOR_HINTS = 200_000;

/** Values need types, and a type needs a value: an array's length. This is the one way from `resolve` to `evaluate`. */
export interface Evaluator {
  evaluateExact(context: Context, node: ValueNode): Exact | undefined;
}

/** What the packages of a run share. With a cache it lives on from run to run. */
export class World {
  units = new Map<string, Unit>();
  readonly agenda = new Agenda<PendingOwner>(reportDefinitionCycle);
  /** Generic structs that expand without end, which has been reported. */
  readonly runaways = new WeakSet<Generic>();
  hintBudget = 0;
  #parts: ReadonlyMap<string, readonly Part[]> = new Map();
  #prefixes = new Set<string>();
  #folders = new Map<string, Map<string, string[]>>();

  constructor(
    readonly env: Environment,
    readonly recordsReferences: boolean,
    readonly evaluator: Evaluator,
  ) {}

  startRun(parts: ReadonlyMap<string, readonly Part[]>): void {
    this.hintBudget = NAMES_SEARCHED_FOR_HINTS;
    this.#parts = parts;
    this.#folders = new Map();
    this.#prefixes = new Set();
    for (const name of parts.keys()) {
      for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
        this.#prefixes.add(name.slice(0, dot));
      }
    }
  }

  /** The package of that name, or else whether a package's name starts with it. */
  find(name: string): Unit | boolean {
    return this.units.get(name) ?? this.#prefixes.has(name);
  }

  /** The next names after `prefix`, which is empty or ends in a dot, in the names of packages. */
  namesAfter(prefix: string): Set<string> {
    const below = [...this.units.keys()].filter((name) => name.startsWith(prefix));
    return new Set(below.map((name) => name.slice(prefix.length).split(".", 1)[0]!));
  }

  symbolOf(decl: Decl): DeclSymbol | undefined {
    const symbol = this.units.get(decl.package.name)?.symbols.get(decl.name);
    return symbol && "decl" in symbol && symbol.decl === decl ? (symbol as DeclSymbol) : undefined;
  }

  /** The packages of a folder's files without a `package` line that declare `name`. */
  siblingsWith(folder: string, name: string): readonly string[] {
    return this.namesIn(folder).get(name) ?? [];
  }

  namesIn(folder: string): ReadonlyMap<string, readonly string[]> {
    if (this.#folders.size === 0) this.#indexFolders();
    return this.#folders.get(folder) ?? new Map();
  }

  #indexFolders(): void {
    for (const { loaded, node, parent, packageName } of [...this.#parts.values()].flat()) {
      if (parent || loaded.folder === null) continue;
      const names = this.#folders.get(loaded.folder) ?? new Map<string, string[]>();
      this.#folders.set(loaded.folder, names);
      const add = (name: string): void => {
        const owners = names.get(name);
        if (!owners) names.set(name, [packageName]);
        else if (owners.at(-1) !== packageName) owners.push(packageName);
      };
      for (const item of node.items) if ("nameStart" in item) add(item.name);
      for (const gap of node.lost) gap.names.forEach(add);
    }
  }
}
