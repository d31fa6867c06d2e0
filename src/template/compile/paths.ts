import { nearest } from "../../diagnostics";
import type { Expression } from "../tree";
import { quoted, type Unit } from "./unit";

const LOOP_DATA = ["index", "key", "first", "last"];

/** Names that plain JavaScript access would find on any object, list or string. */
function isInherited(name: string): boolean {
  return name !== "length" && (name in Array.prototype || name in String.prototype);
}

export function compileParts(unit: Unit, start: string, parts: string[], at: number, startsOpen = false): string {
  let isOpen = startsOpen;
  let code = start;
  for (const name of parts) {
    const key = quoted(name);
    if (isOpen) code = isInherited(name) ? `findProperty(${code},${key})` : `${code}?.[${key}]`;
    else if (isInherited(name)) code = `(t=${code},p=${at},getProperty(t,${key}))`;
    else code = `((u=(t=${code})?.[${key}])!==undefined?u:(p=${at},rt.missing(t,${key})))`;
    isOpen ||= name === "annotations";
  }
  return code;
}

export function compileData(unit: Unit, { name, parts, at }: Extract<Expression, { kind: "data" }>): string {
  const { engine } = unit;
  if (LOOP_DATA.includes(name))
    return compileParts(unit, `${unit.loops.at(-1) ?? "rt.outerLoop()"}?.${name}`, parts, at);
  const { globals } = engine.host;
  if (Object.hasOwn(globals, name)) {
    return compileParts(
      unit,
      `${unit.link(`rt.host.globals[${quoted(name)}]`)}()`,
      parts,
      at,
      name === "env" || name === "map",
    );
  }
  if (!engine.passes.has(name) && !unit.block.file.builtin) {
    const names = [...Object.keys(globals), ...LOOP_DATA];
    unit.fail("unknown-property", at, {
      name: `@${name}`,
      owner: "a template",
      names: names.map((known) => `@${known}`),
      suggestion: nearest(
        `@${name}`,
        [...names, ...engine.passes].map((known) => `@${known}`),
      ),
    });
  }
  return compileParts(unit, `d?.[${quoted(name)}]`, parts, at);
}
