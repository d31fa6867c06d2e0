import { sep } from "node:path";
import { ErrorCodes, ResponseError, type Position, type Range, type WorkspaceEdit } from "vscode-languageserver";
import type { Reference, Target } from "../check";
import { Diagnostics, Source, type Span } from "../diagnostics";
import { listSourceFiles, showPath } from "../load";
import { parse } from "../syntax";
import { membersOf } from "../target";
import { Analysis } from "./analysis";
import { referenceAt } from "./navigation";
import { withoutComments } from "./place";
import { rangeOf, uriOfPath } from "./positions";
import { packageChanges, textAt, type Changes } from "./rename-package";
import { surroundingsOf } from "./roots";
import type { Schema, Workspace } from "./workspace";

function refuse(reason: string): never {
  throw new ResponseError(ErrorCodes.InvalidRequest, reason);
}

const lastPart = (name: string): string => name.split(".").at(-1)!;

/** False for a name that `as` gave, which a rename leaves alone. */
function spellsItsTarget({ span, target }: Reference): boolean {
  return [target.name, lastPart(target.name)].includes(textAt(span));
}

function renamable(schema: Schema, position: Position): Reference {
  const reference = referenceAt(schema, position) ?? refuse("There is no name here.");
  const { target } = reference;
  if (!spellsItsTarget(reference)) refuse(`Rename \`${target.name}\` where it is spelt so.`);
  const { analysis } = schema;
  const outside = homesOf(target, analysis).find((path) => analysis.files.get(path)!.imported);
  if (outside) {
    const place = showPath(analysis.options.root, outside);
    refuse(`\`${target.name}\` is declared in ${place}, outside the sources, where others may use it too.`);
  }
  return reference;
}

function homesOf(target: Target, analysis: Analysis): string[] {
  return (target.block === "package" ? target.files : [target]).map(({ pos }) => analysis.pathOf(pos));
}

export function prepareRename(schema: Schema, position: Position): Range {
  return rangeOf(renamable(schema, position).span);
}

/** Asks the parser, since which words may be a name depends on what is named. */
function isName(name: string, target: Target): boolean {
  const diagnostics = new Diagnostics();
  const takesAnyWord = "decl" in target && target.block !== "enum.member" && target.block !== "struct.typeParam";
  const isPackage = target.block === "package";
  const trial = isPackage ? `package ${name};` : takesAnyWord ? `struct S { int ${name}; }` : `struct ${name} {}`;
  parse(new Source("", trial), diagnostics.report);
  return /^[\p{L}\p{M}\p{N}_.]+$/u.test(name) && diagnostics.errorCount === 0;
}

function placesOf(word: string, text: string): number[] {
  const pattern = new RegExp(String.raw`(?<![\p{L}\p{M}\p{N}_])${word}(?![\p{L}\p{M}\p{N}_])`, "gu");
  return text.includes(word) ? [...withoutComments(text).matchAll(pattern)].map(({ index }) => index) : [];
}

/** The schemas that have the word and can see the target, each in its own project, which need not be this one. */
async function usersOf(target: Target, { analysis }: Schema, workspace: Workspace): Promise<Schema[]> {
  const { root, projectFile } = analysis.options;
  const around = workspace.folders.filter((folder) => (root + sep).startsWith(folder + sep) || projectFile);
  const folders = [...around, projectFile ? root : surroundingsOf(root)];
  const found = listSourceFiles(folders, root, new Diagnostics().report);
  const homes = homesOf(target, analysis);
  const users: Schema[] = [];
  for (const path of new Set([...analysis.files.keys(), ...workspace.overlay.keys(), ...found])) {
    const known = analysis.files.get(path);
    const text = known?.source.text ?? workspace.textOf(path);
    if (placesOf(lastPart(target.name), text).length === 0) continue;
    const isSettled = known && !analysis.isGuess;
    const user = isSettled ? { analysis, file: known } : await workspace.schemaAt(workspace.uriOf(path));
    if (user && homes.some((home) => user.analysis.files.has(home))) users.push(user);
    else if (known) users.push({ analysis, file: known });
  }
  return users;
}

/** An error can keep the checker from a name, and then nobody knows what it means. */
function checkUnderstood(word: string, { analysis, file }: Schema): void {
  if (analysis.errors.length === 0) return;
  const { source, realPath } = file;
  const unread = placesOf(word, source.text).find((offset) => !analysis.references.at(realPath, offset));
  if (unread === undefined) return;
  const { span, message } = analysis.errors.find((error) => error.span?.source === source) ?? analysis.errors[0]!;
  const lineOf = ({ path, source, start }: Span): string => `${path}:${source.lineAt(start)}`;
  const fault = span ? `${lineOf(span)}: ${message}` : message;
  refuse(`The \`${word}\` at ${lineOf(source.span(unread))} may be missed. First mend ${fault}`);
}

function declarationChanges(target: Target, name: string, { analysis }: Schema, users: Schema[]): Changes {
  const siblings = "decl" in target ? membersOf(target.decl) : target.package.decls.list;
  if (siblings.some((other) => other !== target && other.name === name)) refuse(`There already is a \`${name}\` here.`);
  const home = analysis.pathOf(target.pos);
  const edits = users.map(({ analysis: own, file }) => {
    const isSame = (other: Target): boolean =>
      other.block === target.block && other.pos.start === target.pos.start && own.pathOf(other.pos) === home;
    const found = own.references.inFile(file.realPath).filter((one) => isSame(one.target) && spellsItsTarget(one));
    return [file.realPath, found.map(({ span }) => ({ span, text: name }))] as const;
  });
  return { edits: new Map(edits.filter(([, list]) => list.length > 0)) };
}

/** Checks the result, since a new name may hide another, or be hidden. */
function checkSound({ edits, moved }: Changes, name: string, analysis: Analysis, workspace: Workspace): void {
  const overlay = new Map(workspace.overlay);
  for (const [path, list] of edits) {
    const backward = list.toSorted((a, b) => b.span.start - a.span.start);
    const apply = (whole: string, { span, text }: (typeof list)[0]): string =>
      whole.slice(0, span.start) + text + whole.slice(span.end);
    overlay.set(path, backward.reduce(apply, list[0]!.span.source.text));
  }
  if (moved) overlay.set(moved.to, overlay.get(moved.from) ?? workspace.textOf(moved.from)).set(moved.from, "");
  const after = new Analysis(analysis.options);
  after.update(overlay);
  if (after.errors.length <= analysis.errors.length) return;
  const added = after.errors.find(({ message }) => !analysis.errors.some((old) => old.message === message));
  refuse(`With \`${name}\`, there would be an error: ${(added ?? after.errors[0]!).message}`);
}

/** The whole of it, or a refusal with the reason. */
export async function rename(
  schema: Schema,
  position: Position,
  name: string,
  workspace: Workspace,
  movesFiles: boolean,
): Promise<WorkspaceEdit> {
  const { target, span } = renamable(schema, position);
  if (!isName(name, target)) refuse(`\`${name}\` cannot be a name here.`);
  const users = await usersOf(target, schema, workspace);
  for (const user of users) checkUnderstood(lastPart(target.name), user);
  const isLastPart = textAt(span) !== target.name && !name.includes(".");
  const changes =
    target.block === "package"
      ? packageChanges(
          target,
          isLastPart ? target.name.replace(/[^.]*$/, name) : name,
          schema,
          users,
          movesFiles,
          refuse,
        )
      : declarationChanges(target, name, schema, users);
  for (const analysis of new Set([schema, ...users].map((user) => user.analysis)))
    checkSound(changes, name, analysis, workspace);

  const edits = [...changes.edits].map(([path, list]) => ({
    textDocument: { uri: workspace.uriOf(path), version: null },
    edits: list.map(({ span, text }) => ({ range: rangeOf(span), newText: text })),
  }));
  const { moved } = changes;
  if (!moved) return { changes: Object.fromEntries(edits.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  return {
    documentChanges: [...edits, { kind: "rename", oldUri: workspace.uriOf(moved.from), newUri: uriOfPath(moved.to) }],
  };
}
