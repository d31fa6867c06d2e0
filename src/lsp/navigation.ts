import {
  ErrorCodes,
  ResponseError,
  type Location,
  type Position,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Reference, Target } from "../check";
import { Diagnostics, Source } from "../diagnostics";
import { parse } from "../syntax";
import { membersOf } from "../target";
import { offsetAt, rangeOf } from "./positions";
import type { Schema, Workspace } from "./workspace";

export function referenceAt({ analysis, file }: Schema, position: Position): Reference | undefined {
  return analysis.references.at(file.realPath, offsetAt(file.source, position));
}

export function definition(schema: Schema, position: Position, workspace: Workspace): Location[] {
  const target = referenceAt(schema, position)?.target;
  const places = target?.block === "package" ? target.files : target ? [target] : [];
  return places.map(({ pos }) => workspace.locationOf(schema.analysis, pos));
}

export function references(
  schema: Schema,
  position: Position,
  withDeclaration: boolean,
  workspace: Workspace,
): Location[] {
  const target = referenceAt(schema, position)?.target;
  const found = target ? schema.analysis.references.to(target) : [];
  return found
    .filter(({ isDeclaration }) => withDeclaration || !isDeclaration)
    .map(({ span }) => workspace.locationOf(schema.analysis, span));
}

function refuse(reason: string): never {
  throw new ResponseError(ErrorCodes.InvalidRequest, reason);
}

/** False for a name that `as` gave, which a rename leaves alone. */
function spellsItsTarget({ span, target }: Reference): boolean {
  return span.source.text.slice(span.start, span.end) === target.name;
}

function renamable(schema: Schema, position: Position): Reference & { target: Exclude<Target, { block: "package" }> } {
  const reference = referenceAt(schema, position) ?? refuse("There is no name here.");
  const { target } = reference;
  if (target.block === "package") return refuse("A package is renamed by its `package` line or its path.");
  if (!spellsItsTarget(reference)) return refuse(`Rename \`${target.name}\` where it is spelt so.`);
  return { ...reference, target };
}

export function prepareRename(schema: Schema, position: Position): Range {
  return rangeOf(renamable(schema, position).span);
}

/** Asks the parser, since which words may be a name depends on what is named. */
function isName(name: string, target: Target): boolean {
  const diagnostics = new Diagnostics();
  const takesAnyWord = "decl" in target && target.block !== "enum.member" && target.block !== "struct.typeParam";
  parse(new Source("", takesAnyWord ? `struct S { int ${name}; }` : `struct ${name} {}`), diagnostics.report);
  return /^[\p{L}\p{M}\p{N}_]+$/u.test(name) && diagnostics.errorCount === 0;
}

export function rename(schema: Schema, position: Position, name: string, workspace: Workspace): WorkspaceEdit {
  const { analysis } = schema;
  const { target } = renamable(schema, position);
  if (!isName(name, target)) refuse(`\`${name}\` cannot be a name here.`);
  const siblings = "decl" in target ? membersOf(target.decl) : target.package.decls.list;
  if (siblings.some((other) => other !== target && other.name === name)) refuse(`There already is a \`${name}\` here.`);
  const changes: Record<string, TextEdit[]> = {};
  for (const { span } of analysis.references.to(target).filter(spellsItsTarget)) {
    const { uri, range } = workspace.locationOf(analysis, span);
    (changes[uri] ??= []).push({ range, newText: name });
  }
  return { changes };
}
