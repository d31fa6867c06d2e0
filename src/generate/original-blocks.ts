import { Source } from "../diagnostics";
import type { View } from "../target";
import { blockNameOf, fixed, readTemplate, type Helpers, type TemplateFile } from "../template";

const DECLARED = ["enum", "struct", "union", "alias", "interface"];
const CONTAINERS = ["array", "vector", "set", "map", "optional"];
const NAMES = [
  ...["used", "primitive", ...CONTAINERS, ...DECLARED].map((kind) => `${kind}.type`),
  ...["const.value", "enum.member.value"],
];

const define = (name: string, body: string): string => `{{#define "${name}"}}${body}{{/define}}`;

/**
 * The original Next has a block for each kind of type and value, where we have `type`, `value` and the `:name` blocks.
 * This layer leads from ours through those and on to the built-in target `below`. It is there only for a project whose
 * `.npl` files name one of them.
 */
export function originalBlocks(lang: string, below: string, files: TemplateFile[]): TemplateFile[] {
  const named = files.flatMap(({ template: { syntax, definitions, renders } }) =>
    syntax === "npl" ? [...definitions.map(({ name }) => name), ...renders] : [],
  );
  if (!named.some((name) => NAMES.includes(blockNameOf(name, lang)))) return [];

  const builtin = (block: string, context = '(or (lookup this "whole") this)'): string =>
    `{{render "next/${below}/${block}" ${context}}}`;
  const kindBlock = `(if (eq kind "${CONTAINERS.join('" "')}") (concat kind ".type") "primitive.type")`;
  const text = [
    define("type", `{{#if (eq kind "native" "param")}}${builtin("type")}{{else}}{{render "used.type"}}{{/if}}`),
    define("used.type", `{{#if decl}}${builtin("type")}{{else}}{{render ${kindBlock}}}{{/if}}`),
    ...["primitive", ...CONTAINERS].map((kind) => define(`${kind}.type`, builtin("type"))),
    ...DECLARED.map((kind) => define(`${kind}:name`, `{{render "${kind}.type" type}}`)),
    ...DECLARED.map((kind) => define(`${kind}.type`, builtin(`${kind}:name`, "decl"))),
    define("value", '{{render (if ([%isMemberValue] this) "enum.member.value" "const.value")}}'),
    ...["const.value", "enum.member.value"].map((name) => define(name, builtin("value"))),
  ];
  const source = new Source("the original's blocks", text.join("\n"));
  return [{ source, template: readTemplate(source), builtin: "original" }];
}

/** What that layer calls. */
export function originalHelpers(view: View): Helpers {
  let values: Set<unknown> | undefined;
  const ofMembers = (): unknown[] =>
    view.project.packages.flatMap(({ decls }) =>
      decls.enums.flatMap(({ members }) => members.map(({ value }) => value)),
    );
  return { "%isMemberValue": fixed((value: unknown) => (values ??= new Set(ofMembers())).has(value)) };
}
