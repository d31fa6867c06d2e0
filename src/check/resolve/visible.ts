import type { Context, Scope } from "../state/scope";
import { LOST, type NameSymbol } from "../state/symbols";
import { enumBehind } from "./lookup";

/** Every name that may start a path, but for the built-in types. */
export function visibleSymbols({ scope, typeParams, members }: Context): Map<string, NameSymbol> {
  const { world } = scope.unit;
  const visible = new Map<string, NameSymbol>();
  const add = (symbol: NameSymbol | undefined, name: string): void => {
    if (symbol && symbol !== LOST && !visible.has(name)) visible.set(name, symbol);
  };
  members?.members.forEach(add);
  typeParams?.forEach(add);
  for (const outer of scope.chain) {
    outer.unit.symbols.forEach(add);
    outer.bindings.forEach(({ symbol }, name) => add(symbol, name));
  }
  const { folder } = scope.part.loaded;
  for (const [name, owners] of folder === null ? [] : world.namesIn(folder)) {
    if (owners.length === 1) add(world.units.get(owners[0]!)?.symbols.get(name), name);
  }
  for (const name of world.namesAfter("")) add({ kind: "package", name }, name);
  return visible;
}

/** Every name that may follow a symbol and a dot. */
export function symbolsIn(scope: Scope, owner: NameSymbol): Map<string, NameSymbol> {
  const { world } = scope.unit;
  let symbols: [string, NameSymbol][] = [];
  if (owner.kind === "package") {
    for (const name of world.namesAfter(`${owner.name}.`)) {
      symbols.push([name, { kind: "package", name: `${owner.name}.${name}` }]);
    }
    symbols = symbols.concat([...(world.units.get(owner.name)?.symbols ?? [])]);
  } else {
    const named = enumBehind(scope, owner);
    if (named?.kind === "enum") symbols = [...named.members];
  }
  return new Map(symbols.filter(([, symbol]) => symbol !== LOST));
}
