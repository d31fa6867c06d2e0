import { dirname, resolve } from "node:path";
import {
  CompletionItemKind,
  type CompletionItem,
  type Location,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { Diagnostics, type Diagnostic, type Span } from "../diagnostics";
import { blocksIn, builtinTargets, generateTarget, type TargetOptions } from "../generate";
import type { BlockCatalog } from "../generate/blocks";
import { endingOf } from "../load";
import { Project } from "../model";
import { defaultOptions, optionsForTarget } from "../project";
import { blockNameOf, TEMPLATE_ENDINGS } from "../template";
import { offsetAt, pathOfUri, rangeOf, sourceOfText } from "./positions";
import { targetsOf } from "./targets";
import type { Workspace } from "./workspace";

/** Enough to meet most faults, and few enough to render on each key. */
const PACKAGES_TRIED = 20;
const BEFORE_BLOCK_NAME = /\b(define|render|template|block)\s+"([^"\n]*)$/;

export function isTemplate(path: string): boolean {
  return TEMPLATE_ENDINGS.includes(endingOf(path));
}

/** The project's targets that use a template. One in no project is for the target that its definitions name. */
async function usesOf(workspace: Workspace, path: string): Promise<{ targets: TargetOptions[]; project: Project }> {
  const analysis = (await workspace.projectOf(path))?.analysis;
  const all = analysis ? targetsOf(analysis.options, workspace) : [];
  const targets = all.filter(({ templates }) => templates.some((given) => given === path || given === dirname(path)));
  if (analysis && targets.length > 0) {
    const isSound = analysis.errors.length === 0;
    return { targets, project: new Project(isSound ? analysis.project.packages.slice(0, PACKAGES_TRIED) : []) };
  }
  const text = workspace.overlay.get(path) ?? "";
  const lang = builtinTargets().find((name) => text.includes(`define "${name}/`));
  const base = analysis?.options ?? defaultOptions(dirname(path));
  const loose = lang
    ? [{ ...optionsForTarget(base, lang, all[0]?.helpers), templates: [path], overlay: workspace.overlay }]
    : [];
  return { targets: loose, project: new Project([]) };
}

export async function templateDiagnostics(
  workspace: Workspace,
  path: string,
): Promise<{ root: string; list: Diagnostic[] }> {
  const { targets, project } = await usesOf(workspace, path);
  const diagnostics = new Diagnostics();
  for (const target of targets) generateTarget(project, target, diagnostics.report);
  const root = targets[0]?.cwd ?? dirname(path);
  return { root, list: diagnostics.list.filter(({ span }) => span && resolve(root, span.path) === path) };
}

/** The project's own helpers; nothing for a template that is another tool's. */
export async function helperNamesFor(workspace: Workspace, path: string): Promise<string[] | undefined> {
  const [target] = (await usesOf(workspace, path)).targets;
  return target && Object.keys(target.helpers);
}

/** The blocks of each target that uses a template. */
async function blocksFor(workspace: Workspace, path: string): Promise<BlockCatalog[]> {
  const { targets } = await usesOf(workspace, path);
  return targets.flatMap((target) => blocksIn(target) ?? []);
}

interface BlockName {
  path: string;
  span: Span;
  name: string;
  isDefinition: boolean;
}

function nameAt(workspace: Workspace, { textDocument, position }: TextDocumentPositionParams): BlockName | undefined {
  const path = pathOfUri(textDocument.uri)!;
  const source = sourceOfText(path, workspace.overlay.get(path) ?? "");
  const offset = offsetAt(source, position);
  const [, keyword, typed] =
    BEFORE_BLOCK_NAME.exec(source.text.slice(source.lineStart(position.line + 1), offset)) ?? [];
  if (typed === undefined) return undefined;
  const span = source.span(offset - typed.length, offset + /^[\w.:/]*/.exec(source.text.slice(offset))![0].length);
  return { path, span, name: source.text.slice(span.start, span.end), isDefinition: keyword === "define" };
}

export async function completeBlockName(
  workspace: Workspace,
  params: TextDocumentPositionParams,
): Promise<CompletionItem[]> {
  const at = nameAt(workspace, params);
  if (!at) return [];
  const labels = (await blocksFor(workspace, at.path)).flatMap(({ options: { lang }, names }) =>
    names.map((name) => (at.name.startsWith(`${lang}/`) ? `${lang}/${name}` : name)),
  );
  return [...new Set(labels)].map((label) => ({
    label,
    kind: CompletionItemKind.Function,
    textEdit: { range: rangeOf(at.span), newText: label },
  }));
}

/** From a use to the block that wins, and from a definition to the one that it overrides. */
export async function findBlock(workspace: Workspace, params: TextDocumentPositionParams): Promise<Location[]> {
  const at = nameAt(workspace, params);
  if (!at) return [];
  return (await blocksFor(workspace, at.path)).flatMap((blocks) => {
    const places = blocks.places(blockNameOf(at.name, blocks.options.lang));
    const place = places[at.isDefinition ? places.findIndex(({ path }) => path === at.path) + 1 : 0];
    return place ? [{ uri: workspace.uriOf(place.path), range: rangeOf(place.span) }] : [];
  });
}
