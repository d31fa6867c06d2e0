import { nearest } from "../../diagnostics";
import type { Decl, Member } from "../../model";

/** What an annotation stands on, by its block. */
export type Site = "package" | Exclude<(Decl | Member)["block"], "struct.typeParam">;

export interface NextParameter {
  /** Undefined for anywhere. */
  readonly sites?: readonly Site[];
  /** A `name` is a string that is not blank; `code` is any scalar, kept as its text. A `value` is read later, by its type. */
  readonly takes: "switch" | "string" | "name" | "code" | "switch or string" | "type" | "value";
}

export const SITE_NOUNS: Record<Site, string> = {
  package: "a package",
  const: "a constant",
  enum: "an enum",
  "enum.member": "an enum member",
  alias: "an alias",
  struct: "a struct",
  "struct.field": "a field",
  union: "a union",
  "union.variant": "a variant",
  interface: "an interface",
  "interface.method": "a method",
  "interface.method.parameter": "a parameter",
};

const FIELD = "struct.field";
const METHOD = "interface.method";
const PARAMETER = "interface.method.parameter";
const NUMBERED: Site[] = ["enum", "struct", "union"];

export const BOUNDS = ["min", "max", "min_len", "max_len"];

const PLAIN = new Map<string, NextParameter>([
  ["available", { takes: "string" }],
  ["tokens", { takes: "name" }],
  ["deprecated", { takes: "switch or string" }],
  ["prompt", { takes: "string", sites: ["interface", METHOD] }],
  ["type", { takes: "type", sites: ["enum"] }],
  ["default", { takes: "value", sites: [FIELD] }],
  ["zero_defaults", { takes: "switch", sites: ["struct"] }],
  ["required", { takes: "switch", sites: [FIELD] }],
  ["error", { takes: "switch", sites: [METHOD] }],
  ["mut", { takes: "switch", sites: [METHOD, PARAMETER] }],
  ["optional", { takes: "switch", sites: [FIELD, PARAMETER] }],
  ["inline", { takes: "switch", sites: ["alias"] }],
  ["flags", { takes: "switch", sites: ["enum"] }],
  ["open", { takes: "switch", sites: NUMBERED }],
  ["reserved", { takes: "value", sites: NUMBERED }],
  ["reserved_ranges", { takes: "value", sites: NUMBERED }],
  ["reserved_names", { takes: "value", sites: NUMBERED }],
  ["varint", { takes: "switch", sites: [FIELD] }],
  ["zigzag", { takes: "switch", sites: [FIELD] }],
  ["delta", { takes: "switch", sites: ["struct", FIELD] }],
  ...BOUNDS.map((name): [string, NextParameter] => [name, { takes: "value", sites: [FIELD, "alias"] }]),
]);

/** Those that follow a target's name and `_`. */
const PER_TARGET = new Map<string, NextParameter>([
  ["package", { takes: "string", sites: ["package"] }],
  ["imports", { takes: "string", sites: ["package"] }],
  ["alias", { takes: "name", sites: ["enum", "alias", "struct", "union", "interface", FIELD, METHOD, PARAMETER] }],
  ["name", { takes: "name" }],
  ["hint", { takes: "string" }],
  ["tag", { takes: "string", sites: [FIELD] }],
  ["default", { takes: "code", sites: [FIELD] }],
]);

/** The parameters of `@next` that may also be annotations of their own. */
export const SHORTHANDS: ReadonlySet<string> = new Set([
  "optional",
  "deprecated",
  "inline",
  "flags",
  "open",
  "varint",
  "zigzag",
]);

export function nextParameter(name: string): NextParameter | undefined {
  const split = name.lastIndexOf("_");
  return PLAIN.get(name) ?? (split > 0 ? PER_TARGET.get(name.slice(split + 1)) : undefined);
}

export function standsOn({ sites }: NextParameter, site: Site): boolean {
  return sites?.includes(site) ?? true;
}

/** The parameters that `@next` takes on a site, with those of the given targets. */
export function nextParameterNames(site: Site, targets: readonly string[]): string[] {
  const suiting = (table: Map<string, NextParameter>): string[] =>
    [...table].filter(([, parameter]) => standsOn(parameter, site)).map(([name]) => name);
  const perTarget = targets.flatMap((target) => suiting(PER_TARGET).map((ending) => `${target}_${ending}`));
  return [...new Set([...suiting(PLAIN), "json_name", ...perTarget])];
}

export function nearestNextParameter(name: string, site: Site): string | undefined {
  // The target's name is what stands before the last `_`, or before a capital, as in `goPackage`.
  const target = /^(.+)_[^_]*$/.exec(name)?.[1] ?? /^(\p{Ll}+)\p{Lu}/u.exec(name)?.[1];
  return nearest(name, nextParameterNames(site, target ? [target] : []));
}
