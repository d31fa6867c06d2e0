import { posix } from "node:path";
import { quote } from "../../constant";
import { fail, nearest } from "../../diagnostics";
import { Value, type SourceImport } from "../../model";
import type { Engine } from "../engine";
import { countArgument, fixed, listArgument, variadic, type Helper, type Helpers } from "../helpers/helper";
import { isOpen, toText } from "../values";
import { field } from "./fields";
import { escapeQuery, goFunctions, itemsOf, keysOf } from "./go-functions";
import { typeOfItsKind } from "./kinds";
import { surroundingFunctions } from "./surroundings";
import { Float, format, printf } from "./values";

type Run = (...args: unknown[]) => unknown;

/** What the lowering calls. No template can spell these names. */
const INTERNAL: Helpers = {
  "%nil": fixed(() => undefined),
  "%list": variadic(0, (...items: unknown[]) => items),
  "%items": fixed(itemsOf),
  "%keys": fixed(keysOf),
  "%at": fixed((items: unknown[], index: number) => items[index]),
};

const characters = (text: unknown): string[] => [...toText(text)];

/** The original's functions that `.tpl` files do not have, or have with other arguments. */
const ORIGINAL: Helpers = {
  _: fixed(() => ""),
  string: fixed(format),
  make: fixed((value: unknown) => {
    if (typeof value === "string") return quote(value);
    return value instanceof Float ? format(value).replace(/^-?\d+$/, "$&.0") : format(value);
  }),
  substr: fixed((start: unknown, length: unknown, text: unknown) =>
    characters(text).slice(countArgument("substr", start)).slice(0, countArgument("substr", length)).join(""),
  ),
  replaceN: fixed((old: unknown, replacement: unknown, count: unknown, text: unknown) => {
    let left = countArgument("replaceN", count);
    return toText(text).replaceAll(toText(old), (found) => (left-- === 0 ? ((left = 0), found) : toText(replacement)));
  }),
  center: fixed((width: unknown, text: unknown) => {
    const spare = Math.max(0, countArgument("center", width) - characters(text).length);
    return " ".repeat(Math.floor(spare / 2)) + toText(text) + " ".repeat(Math.ceil(spare / 2));
  }),
  truncate: fixed((length: unknown, ending: unknown, text: unknown) => {
    const most = countArgument("truncate", length);
    const kept = characters(text).slice(0, Math.max(0, most - characters(ending).length));
    return characters(text).length <= most ? toText(text) : kept.join("") + toText(ending);
  }),
  striptags: fixed((text: unknown) => toText(text).replace(/<[^<>]*>/g, "")),
  urlEscape: fixed((text: unknown) => escapeQuery(toText(text))),
  urlUnescape: fixed((text: unknown) => decodeURIComponent(toText(text).replaceAll("+", " "))),
  b64enc: fixed((text: unknown) => Buffer.from(toText(text)).toString("base64")),
  b64dec: fixed((text: unknown) => Buffer.from(toText(text), "base64").toString()),
  cleanPath: fixed((path: unknown) => posix.normalize(toText(path)).replace(/(?<=.)\/$/, "")),
  splitPath: fixed((path: unknown) => toText(path).split("/").filter(Boolean)),
  isAbs: fixed((path: unknown) => posix.isAbsolute(toText(path))),
};

const keepingFloats = (run: Run, ...args: unknown[]): unknown => {
  const result = run(...args);
  return args.some((arg) => arg instanceof Value && arg.type.isFloat) ? new Float(Number(result)) : result;
};
const onCharacters = (run: Run, subject: unknown): unknown => run(typeof subject === "string" ? [...subject] : subject);
const formatting = (run: Run, first: unknown, ...rest: unknown[]): unknown =>
  run(rest.length > 0 ? printf(first, ...rest) : format(first)) ?? "";

/** Each takes the place of the helper of its name, which it gets first. */
const ADAPTED: Record<string, (run: Run, ...args: unknown[]) => unknown> = {
  ...Object.fromEntries(["add", "sub", "mul", "quo"].map((name) => [name, keepingFloats])),
  ...Object.fromEntries(["error", "warn", "debug"].map((name) => [name, formatting])),
  first: onCharacters,
  last: onCharacters,
  float: (run, value) => new Float(run(value) as number),
  dict: (run, ...args) => (isOpen(args[0]) ? run(...Object.entries(args[0]).flat(), ...args.slice(1)) : run(...args)),
  round: (run, ...args) => {
    const scale = args.length > 1 ? 10 ** countArgument("round", args[0]) : undefined;
    return scale ? new Float(Number(run(Number(toText(args[1])) * scale)) / scale) : run(args[0]);
  },
};

function adapted(name: string, helper: Helper): Helper {
  const run: Run = (...args) => helper.run.apply({}, args as never[]);
  const adapter = Object.hasOwn(ADAPTED, name) ? ADAPTED[name] : undefined;
  return {
    arity: name === "round" ? [1, 2] : helper.arity,
    onContext: helper.onContext ?? false,
    run: (...args: unknown[]) => (adapter ? adapter(run, ...args) : run(...args)) ?? null,
  };
}

/** All that an `.npl` file can call, given an engine with the helpers of `.tpl` files. */
export function nplFunctions(engine: Engine): Map<string, Helper> {
  const { surroundings, globals } = engine.host;
  const functions = new Map([...engine.helpers].map(([name, helper]) => [name, adapted(name, helper)]));
  const mapType = functions.get("mapType");
  if (mapType) functions.set("type", mapType);

  function step(item: unknown, [name, ...args]: [string, ...unknown[]]): unknown {
    const { arity, run } =
      functions.get(name) ?? fail("unknown-helper", undefined, { name, suggestion: nearest(name, functions.keys()) });
    const found = args.length + 1;
    if (found < arity[0] || found > arity[1]) fail("helper-arguments", undefined, { helper: name, arity, found });
    return (run as Run)(...args, item);
  }

  function fieldOf(owner: { block?: unknown } | undefined, name: string, ...args: unknown[]): unknown {
    // An import does not know the file that it stands in, which is the one being rendered.
    if (owner?.block === "import" && name === "File") return field(globals.root?.(), name, ...args);
    if (owner?.block === "import" && name === "FullPath")
      return surroundings?.absolute((owner as SourceImport).target.path);
    const hasKindBlocks = name === "Type" && engine.layers.chain("used.type").length > 0;
    return (hasKindBlocks && typeOfItsKind(owner)) || field(owner, name, ...args);
  }

  function renderIn(name: unknown, context: unknown, lang: unknown): string {
    if (!surroundings || lang === engine.layers.lang) return engine.npl.render(toText(name), context, undefined);
    return surroundings.renderIn(toText(lang), toText(name), context);
  }

  const own: Helpers = {
    ...surroundingFunctions(surroundings),
    "%field": variadic(2, fieldOf),
    "%render": fixed(renderIn),
    "%next": fixed((subject: { block: string } | null, lang: unknown) =>
      subject ? renderIn(subject.block, subject, lang) : "",
    ),
    map: fixed((steps: [string][], list: unknown) => listArgument("map", list).map((item) => steps.reduce(step, item))),
  };
  for (const [name, helper] of Object.entries({ ...INTERNAL, ...goFunctions, ...ORIGINAL, ...own }))
    functions.set(name, helper);
  return functions;
}
