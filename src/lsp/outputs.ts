import { DiagnosticError, Diagnostics, type Diagnostic } from "../diagnostics";
import { BUILTIN, generateTarget, RenderCache } from "../generate";
import { readSource } from "../load";
import { parseYaml } from "../load/yaml";
import { LinkResolver, placeFiles } from "../output";
import { checkRules, readRules } from "../rules";
import { everythingIn } from "../target";
import type { Analysis } from "./analysis";
import { targetsOf } from "./targets";
import type { Workspace } from "./workspace";

interface Kept {
  caches: Map<string, RenderCache>;
  /** The diagnostics of the check that `found` follows. */
  after?: Diagnostic[];
  found: Diagnostic[];
}

const kept = new WeakMap<Analysis, Kept>();

/** What `next check` reports once the schemas are sound: house rules and targets, as far as they need no program. */
export function laterDiagnostics(analysis: Analysis, workspace: Workspace): Diagnostic[] {
  const state = kept.get(analysis) ?? { caches: new Map<string, RenderCache>(), found: [] };
  kept.set(analysis, state);
  if (state.after === analysis.diagnostics) return state.found;
  const diagnostics = new Diagnostics();
  try {
    if (analysis.errors.length === 0) {
      const unsolved = unsolvedIn(analysis);
      applyRules(analysis, unsolved, diagnostics);
      if (diagnostics.errorCount === 0) tryTargets(analysis, workspace, unsolved.length > 0, state.caches, diagnostics);
    }
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    diagnostics.add(error.diagnostic);
  }
  [state.after, state.found] = [analysis.diagnostics, diagnostics.list];
  return state.found;
}

/** The annotations in use whose parameters a solver would fill in. */
function unsolvedIn({ options, project }: Analysis): string[] {
  return Object.keys(options.solvers).filter((name) =>
    project.packages.some((owner) => [owner, ...everythingIn(owner)].some(({ annotations }) => name in annotations)),
  );
}

function applyRules({ options, project, files }: Analysis, unsolved: string[], diagnostics: Diagnostics): void {
  const { grammar, strict, root, env } = options;
  if (grammar === undefined && !strict) return;
  const source = grammar === undefined ? undefined : readSource(grammar, root, diagnostics.report);
  const rules = source ? readRules(parseYaml(source), env, diagnostics.report) : new Map();
  if (diagnostics.errorCount > 0) return;
  const found = new Diagnostics();
  checkRules(project, [...files.values()], { rules, strict }, found.report);
  const validatorsRead = unsolved.some((name) => new RegExp(`annotations\\W+${name}\\b`, "i").test(source?.text ?? ""));
  const mayNeedSolver = ({ code, message }: Diagnostic): boolean =>
    code === "parameter-required"
      ? unsolved.some((name) => message.includes(`@${name}\``))
      : validatorsRead && (code === "rule-broken" || code === "validator-not-boolean");
  for (const diagnostic of found.list) if (!mayNeedSolver(diagnostic)) diagnostics.add(diagnostic);
}

function tryTargets(
  analysis: Analysis,
  workspace: Workspace,
  isUnsolved: boolean,
  caches: Map<string, RenderCache>,
  diagnostics: Diagnostics,
): void {
  const { options, project } = analysis;
  const lacksPrograms = isUnsolved || options.helpers.length > 0;
  const outputs = targetsOf(options, workspace).flatMap((target) => {
    const { lang, templates } = target;
    if (!caches.has(lang)) caches.set(lang, new RenderCache());
    const found = new Diagnostics();
    const { directory, files } = generateTarget(project, target, found.report, caches.get(lang));
    const isWhole = !lacksPrograms || templates.every((path) => path === BUILTIN || path.endsWith(".map"));
    // A user's template that is given no helpers and no solutions may well fail where the build would not.
    const isSure = ({ span, related = [] }: Diagnostic): boolean =>
      /\.(next|map)$/.test(span?.path ?? "") && related.every((place) => /^builtin-|\.next$/.test(place.span.path));
    for (const diagnostic of found.list) if (isWhole || isSure(diagnostic)) diagnostics.add(diagnostic);
    return isWhole ? [{ lang, directory, files }] : [];
  });
  const around = { cwd: options.root, inputs: new Set(analysis.files.keys()) };
  if (diagnostics.errorCount === 0) placeFiles(outputs, around, new LinkResolver(), diagnostics.report);
}
