import type { Location, Position } from "vscode-languageserver";
import type { Reference } from "../check";
import { offsetAt } from "./positions";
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
