import { nearest } from "../../diagnostics";
import { LOOP_DATA } from "../loop";
import { PARTIAL_BLOCK } from "../partials";
import type { Expression } from "../tree";
import { quoted, type Unit } from "./unit";

/** Names that plain JavaScript access would find on any object, list or string. */
function isInherited(name: string): boolean {
  return name !== "length" && (name in Array.prototype || name in String.prototype);
}

/** `records` counts the open records that the path starts in. Below them stand a user's own values. */
export function compileParts(unit: Unit, start: string, parts: string[], at: number, records?: number): string {
  let code = start;
  for (const name of parts) {
    const key = quoted(name);
    if (records !== undefined)
      code = records-- <= 0 || isInherited(name) ? `findData(${code},${key})` : `${code}?.[${key}]`;
    else if (unit.holdsData.has(code)) code = `(t=${code},p=${at},getData(t,${key}))`;
    else if (isInherited(name)) code = `(t=${code},p=${at},getProperty(t,${key}))`;
    else code = `((u=(t=${code})?.[${key}])!==undefined?u:(p=${at},rt.missing(t,${key})))`;
    if (name === "annotations") records ??= 2;
    if (unit.holdsData.has(start)) unit.holdsData.add(code);
  }
  if (records !== undefined) unit.holdsData.add(code);
  return code;
}

/** The context so many `../` out. As in Handlebars, a helper or section that keeps the context is no step. */
export function compileOuterContext(unit: Unit, depth: number): string {
  const { contexts, mayRepeat } = unit;
  if (depth === 0 || !contexts.slice(-depth).some((context) => mayRepeat.has(context)))
    return contexts.at(-1 - depth) ?? "undefined";
  const steps = contexts.map((context, index) =>
    mayRepeat.has(context) ? `...(${context}===${contexts[index - 1]}?[]:[${context}])` : context,
  );
  return `[${steps.join()}].at(${-1 - depth})`;
}

function compileFrame(unit: Unit, depth: number): string {
  return unit.loops.at(-1 - depth) ?? `rt.outerLoop()${"?.outer".repeat(depth)}`;
}

export function compileData(unit: Unit, { name, depth = 0, parts, at }: Extract<Expression, { kind: "data" }>): string {
  const { passes, host } = unit.engine;
  if ((LOOP_DATA as readonly string[]).includes(name))
    return compileParts(unit, `${compileFrame(unit, depth)}?.${name}`, parts, at);
  if (Object.hasOwn(host.globals, name)) {
    const global = `${unit.link(`rt.host.globals[${quoted(name)}]`)}()`;
    return compileParts(unit, global, parts, at, name === "env" || name === "map" ? 1 : undefined);
  }
  // A user's block helper can pass any name.
  const mayBePassed =
    name === PARTIAL_BLOCK ||
    passes.has(name) ||
    Object.keys(host.userHelpers).some((helper) => passes.has(`#${helper}`));
  if (!mayBePassed && !unit.block.file.builtin) {
    const names = [...Object.keys(host.globals), ...LOOP_DATA];
    unit.fail("unknown-property", at, {
      name: `@${name}`,
      owner: "a template",
      names: names.map((known) => `@${known}`),
      suggestion: nearest(
        `@${name}`,
        [...names, ...[...passes].filter((known) => /^\w/.test(known))].map((known) => `@${known}`),
      ),
    });
  }
  const data = depth > 0 ? `${compileFrame(unit, depth - 1)}?.dataOutside` : "d";
  return compileParts(unit, `${data}?.[${quoted(name)}]`, parts, at);
}
