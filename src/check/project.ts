import type { Environment } from "../constant";
import type { Diagnostic, Report, Span } from "../diagnostics";
import { compareText, type LoadResult } from "../load";
import { Project, renumber } from "../model";
import { bindScope } from "./resolve/bind";
import { declareUnit } from "./declare/unit";
import { deferUnit } from "./evaluate/defer";
import { evaluateExact } from "./evaluate/expressions";
import { defineUnit } from "./define/unit";
import { finishUnit } from "./define/finish";
import { partsByPackage } from "./state/parts";
import type { References } from "./references";
import { renewUnits } from "./state/reuse";
import { checkBounds } from "./rules/bounds";
import { checkExpansion } from "./rules/expansion";
import { orderPackages } from "./rules/package-cycles";
import type { Unit } from "./state/unit";
import { World } from "./state/world";

export interface CheckOptions {
  /** The values of `-D`. */
  env?: Environment | undefined;
  /** Gets the text of each `print` and `printf`, with no line break added. */
  print?: ((text: string, at: Span) => void) | undefined;
  cache?: CheckCache | undefined;
  /** Filled in with what an editor asks about. */
  references?: References | undefined;
}

/** Lets a package stay the very same object from run to run, until its files or what it depends on change. */
export class CheckCache {
  #world: World | undefined;
  #key = "";

  worldFor(env: Environment, recordsReferences: boolean): World {
    const key = JSON.stringify([recordsReferences, Object.entries(env).sort(([a], [b]) => compareText(a, b))]);
    if (!this.#world || key !== this.#key) this.#world = new World({ ...env }, recordsReferences, { evaluateExact });
    this.#key = key;
    return this.#world;
  }
}

/** There is a model even after errors. In it, a faulty type is `any` and a faulty value has no `scalar`. */
export function checkProject(loaded: Pick<LoadResult, "files">, options: CheckOptions, report: Report): Project {
  const { env = {}, print, cache = new CheckCache(), references } = options;
  const world = cache.worldFor(env, references !== undefined);
  checkUnits(renewUnits(world, partsByPackage(loaded.files)));

  const packages = orderPackages(
    [...world.units.values()].map((unit) => unit.package),
    report,
  );
  renumber(packages);
  for (const { name } of packages) {
    const unit = world.units.get(name)!;
    if (unit.printed.length + unit.diagnostics.length === 0) continue;
    for (const [text, at] of unit.printed) print?.(text, at);
    for (const diagnostic of diagnosticsOf(unit)) report("relayed", diagnostic.span, diagnostic);
  }
  references?.attach(world);
  return new Project(packages);
}

/** All names are bound before any is used, so the order of packages does not matter, nor do their cycles. */
function checkUnits(units: Unit[]): void {
  units.forEach(declareUnit);
  units.forEach(deferUnit);
  // By name, the package around a `mod` comes before it.
  for (const unit of units) unit.scopes.forEach(bindScope);
  for (const unit of units) unit.isBound = true;
  for (const unit of units) {
    defineUnit(unit);
    // Only generics need the fields of other packages. The rest is finished while it is in the processor's cache.
    if (!unit.types.hasGenerics) finishUnit(unit);
  }
  const withGenerics = units.filter((unit) => !unit.isFinished);
  withGenerics.forEach(checkExpansion);
  withGenerics.forEach(finishUnit);
  // An alias has its bounds only once its own package is defined.
  units.forEach(checkBounds);
}

/** In source order, and each once, though evaluation may have come by a fault more often. */
function diagnosticsOf(unit: Unit): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const entry of unit.diagnostics) {
    const diagnostic = typeof entry === "function" ? entry() : entry;
    const key = `${diagnostic.span!.path}:${diagnostic.span!.start}:${diagnostic.code}`;
    if (!distinct.has(key)) distinct.set(key, diagnostic);
  }
  return [...distinct.values()].sort(
    ({ span: a }, { span: b }) => compareText(a!.path, b!.path) || a!.start - b!.start,
  );
}
