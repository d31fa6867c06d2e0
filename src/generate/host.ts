import { relative, resolve } from "node:path";
import { naturalIntegerType } from "../constant";
import { namesIn } from "../load/templates";
import { createOpenRecord, primitiveType, Value } from "../model";
import { TargetMap } from "../target";
import { badArgument, type Host, type TemplateFile } from "../template";
import { embedded } from "./embed";
import { layoutHelpers } from "./layout-helpers";
import { originalHelpers } from "./original-blocks";
import { outputHelpers } from "./output-helpers";
import { packageListHelpers } from "./package-lists";
import type { Renderer } from "./renderer";
import type { Setup } from "./setup";
import { targetHelpers } from "./target-helpers";
import { usageHelpers } from "./usage-helpers";
import { wireHelpers } from "./wire-helpers";

/** Connects the template engine to a target and to the output being written. */
export function createHost(renderer: Renderer): Host {
  const { setup, view, report } = renderer.run;
  const { options, target } = setup;
  const env = Object.assign(createOpenRecord<string>(), options.env);
  const output = relative(options.cwd, options.output).replaceAll("\\", "/") || ".";
  const map = new Proxy(createOpenRecord<unknown>(), {
    get: (_, key) => (typeof key === "string" ? settingOf(target.map.get(key)) : undefined),
    has: (_, key) => target.map.entry(String(key)) !== undefined,
    ownKeys: () => target.map.keys(),
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  });
  return {
    helpers: {
      ...targetHelpers(renderer),
      ...outputHelpers(renderer),
      ...usageHelpers(renderer),
      ...layoutHelpers(setup.target.map),
      ...wireHelpers(renderer),
      ...originalHelpers(view),
      ...packageListHelpers(view),
    },
    surroundings: {
      absolute: (path) => resolve(options.cwd, path).replaceAll("\\", "/"),
      namesIn,
      noteChanging() {
        renderer.readsElsewhere = true;
        if (options.probes) options.probes.isChanging = true;
      },
      renderIn: (lang, block, context) => renderer.renderIn(lang, block, context),
    },
    userHelpers: options.helpers,
    globals: {
      root: () => renderer.output.root,
      meta: () => renderer.output.meta.toRecord(),
      lang: () => options.lang,
      map: () => map,
      env: () => env,
      output: () => output,
      project: () => {
        renderer.readsElsewhere = true;
        return view.project;
      },
    },
    intercept: (name, block) => renderer.intercept(name, block),
    wrap: (name, slot) => renderer.wrap(name, slot),
    nextOfPlain: (plain) => renderer.value(valueOf(plain)),
    embed: (path, from, at) => embedded(path, from, at, setup),
    indentChange: indentChanges(setup),
    report,
    trace: (block, run) => renderer.tracker.follow(block, renderer.explainer?.trace(block, run) ?? run),
  };
}

function settingOf(value: string | undefined): string | false | undefined {
  return value === "false" ? false : value;
}

function valueOf(plain: unknown): Value {
  if (typeof plain === "string") return new Value(primitiveType("string"), plain);
  if (typeof plain === "boolean") return new Value(primitiveType("bool"), plain);
  if (typeof plain === "number" && !Number.isInteger(plain)) return new Value(primitiveType("float64"), plain);
  const integer = typeof plain === "number" || typeof plain === "bigint" ? BigInt(plain) : undefined;
  const type = integer === undefined ? undefined : naturalIntegerType(integer, integer);
  return type ? new Value(type, integer!) : badArgument("next", "a part of the model, a string or a number", plain);
}

function indentChanges({ builtins, target }: Setup): Host["indentChange"] {
  const written = new Map<string, string>();
  return ({ builtin }: TemplateFile) => {
    if (!builtins.some(({ lang }) => lang === builtin) || !builtin) return undefined;
    if (!written.has(builtin)) {
      const chain = builtins.slice(builtins.findIndex(({ lang }) => lang === builtin));
      const settings = chain.flatMap(({ map }) => map.filter(({ key }) => key === "indent"));
      written.set(builtin, new TargetMap(builtin, settings.reverse()).indent);
    }
    const [from, to] = [written.get(builtin)!, target.map.indent];
    return from === to || from === "" ? undefined : { from, to };
  };
}
