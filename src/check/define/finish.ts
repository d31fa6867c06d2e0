import { definitionOrder, renumber, type Decl, type Decls, type File, type SourceImport } from "../../model";
import { checkRecursion } from "../rules/recursion";
import type { Unit } from "../state/unit";
import { collectInstances } from "./instances";

const LISTS = {
  const: "consts",
  enum: "enums",
  alias: "aliases",
  struct: "structs",
  union: "unions",
  interface: "interfaces",
} as const;

/** Draws up a package's lists, once its declarations and the generics that it uses are filled in. */
export function finishUnit(unit: Unit): void {
  const whole = unit.package;
  checkRecursion(unit);
  collectInstances(unit);

  const listed = unit.declared.filter(
    (symbol) => unit.symbols.get(symbol.decl.name) === symbol && !(symbol.kind === "alias" && symbol.inline),
  );
  const decls = listed.map((symbol): Decl => symbol.decl).sort((a, b) => a.file.index - b.file.index);
  for (const decl of decls) {
    listOf(whole.decls, decl).push(decl);
    listOf(decl.file.decls, decl).push(decl);
  }
  for (const list of Object.values(LISTS)) renumber(whole.decls[list]);
  whole.decls.list = definitionOrder(decls);
  for (const decl of whole.decls.list) decl.file.decls.list.push(decl);

  listImports(unit);
  unit.isFinished = true;
}

function listOf(decls: Decls, decl: Decl): Decl[] {
  return decls[LISTS[decl.block]];
}

function listImports(unit: Unit): void {
  const byFile = new Map([...unit.scopes.values()].map((scope) => [scope.file, scope.imports]));
  const seen = new Set<File>();
  for (const file of unit.package.files) {
    const imports: SourceImport[] = [...byFile.get(file)!.values()].sort((a, b) => a.pos.start - b.pos.start);
    for (const each of imports) {
      file.imports.push(each);
      if (!seen.has(each.target)) unit.package.imports.push(each);
      seen.add(each.target);
    }
  }
}
