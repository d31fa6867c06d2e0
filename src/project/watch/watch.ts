import { resolve } from "node:path";
import { createDiagnostic, type Diagnostic } from "../../diagnostics";
import { showPath } from "../../load";
import { reasonOf } from "../../output";
import { runRequest, type BuildResult, type Goal } from "../build/build";
import { diagnosticOf } from "../build/failure";
import { BuildCache, Inputs, type Observer } from "../build/run";
import type { Request } from "../options/resolve";
import { InputWatcher } from "./watcher";

/** Long enough for the several events of one save. */
const SETTLE_MS = 10;
/** File times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS = 20;

/** Builds now, and again after each change to an input, until the process ends. */
export function watchBuilds(
  request: Request,
  goal: Goal,
  observer: Observer,
  onResult: (result: BuildResult, milliseconds: number) => void,
): void {
  let cache = new BuildCache();
  let timer: NodeJS.Timeout | undefined;
  let building = false;
  let lastSaid = "";
  const changes = new Map<string, boolean>();
  const warnings: Diagnostic[] = [];

  const watcher = new InputWatcher(
    (path, certain) => {
      changes.set(path, certain || changes.get(path) === true);
      schedule();
    },
    (path, error) => {
      const details = { path: showPath(request.cwd, path), reason: reasonOf(error) };
      if (warnings.length === 0) warnings.push(createDiagnostic("watch-failed", undefined, details));
    },
  );

  function schedule(): void {
    clearTimeout(timer);
    if (!building && changes.size > 0) timer = setTimeout(() => void build(), SETTLE_MS);
  }

  async function build(): Promise<void> {
    building = true;
    const certain = [...changes].filter(([, isCertain]) => isCertain).map(([path]) => path);
    const expected = certain.length > 0 || changes.size === 0;
    changes.clear();
    // The caches follow schemas. A project file, a template or a helper can change anything.
    if (certain.some((path) => !path.endsWith(".next"))) cache = new BuildCache(cache);
    const start = Date.now();
    const result = await runRequest(request, goal, observer, cache).catch((error: unknown): BuildResult => {
      cache = new BuildCache();
      const inputs = new Inputs();
      for (const path of [request.projectFile ?? [], request.settings.sources ?? []].flat()) {
        if (typeof path === "string") inputs.add(resolve(request.cwd, path));
      }
      return { ok: false, diagnostics: [diagnosticOf(error)], project: undefined, files: [], inputs };
    });
    const milliseconds = Date.now() - start;
    watcher.follow(result.inputs, start - CLOCK_SLACK_MS);

    const diagnostics = [...result.diagnostics, ...warnings.splice(0)];
    const said = diagnostics.map(({ span, message }) => `${span} ${message}`).join("\n");
    const didSomething = result.files.some(({ status }) => status === "written" || status === "removed");
    if (expected || didSomething || said !== lastSaid) onResult({ ...result, diagnostics }, milliseconds);
    lastSaid = said;
    building = false;
    schedule();
  }

  void build();
}
