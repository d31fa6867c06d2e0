import { nearest, type Report } from "../diagnostics";
import type { Project } from "../model";
import { blockNameOf, isPrivate, Layers, wordAt, type Definition } from "../template";
import { descriptionOf, kindOf, MODEL_BLOCKS, subjectsOf } from "./block-kinds";
import { isForeign, isMeta, type Setup } from "./setup";

/** What rendering has made of a user's definitions. */
export interface BlockUse {
  /** The blocks that were asked for by name. */
  requested: string[];
  ran(definition: Definition): boolean;
}

/** Every output has these, whatever the schema. */
const FRAMING = ["frame", "imports"];

/** Warns of definitions that had no effect, or that nothing promises. */
export function warnOfUnusedBlocks(setup: Setup, project: Project, use: BlockUse, report: Report): void {
  const { lang } = setup.options;
  const userFiles = new Set(setup.user.templates.filter((files) => !setup.user.origins.has(files)).flat());
  if (userFiles.size === 0) return;
  const builtin = new Layers(lang, [
    ...[...setup.user.origins.keys()].flat(),
    ...setup.shared.filter((file) => file.builtin),
    ...setup.entries.flatMap(({ file, own }) => (file.builtin ? own : [])),
  ]);
  const rendered = [...[...userFiles].flatMap(({ template }) => template.renders), ...use.requested];
  const known = new Set([
    ...builtin.names,
    ...Object.keys(MODEL_BLOCKS),
    "project",
    "folder",
    ...rendered.map((name) => blockNameOf(name, lang)),
  ]);
  const own = [...userFiles].flatMap(({ source, template }) =>
    template.definitions.map((definition) => ({
      source,
      syntax: template.syntax,
      definition,
      block: blockNameOf(definition.name, lang),
    })),
  );
  const ran = new Set(own.filter(({ definition }) => use.ran(definition)).map(({ block }) => block));

  // A project's own set of built-in blocks has many that no one schema needs.
  const isChecked = ({ block, definition, syntax }: (typeof own)[number]): boolean =>
    !isForeign(block) && !isMeta(block) && !(syntax === "npl" && definition.name.startsWith("next/"));

  const isOwnTarget = builtin.chain("struct").length === 0;

  /** Whether a block for users has something to render in this schema. */
  function wasDue(block: string): boolean {
    const described = descriptionOf(block, builtin);
    // A target's only block for a kind overrides nothing, and its author may want it for some members alone.
    if (!described || (isOwnTarget && block in MODEL_BLOCKS && !ran.has(block) && builtin.chain(block).length === 0))
      return false;
    // A library for several targets defines both, and each target renders one.
    if ((block === "file" || block === "package") && (ran.has("file") || ran.has("package"))) return false;
    return FRAMING.includes(block)
      ? project.packages.length > 0
      : subjectsOf(project, block, described.when).length > 0;
  }

  for (const { source, definition, block } of own.filter(isChecked)) {
    const [place, { name }] = [wordAt(source, definition.at), definition];
    if (!known.has(block))
      report("unused-block", place, {
        name,
        suggestion: nearest(
          block,
          [...known].filter((one) => !isPrivate(one)),
        ),
      });
    else if (isPrivate(block) && builtin.chain(block).length > 0) report("private-block", place, { name, lang });
    else if (!use.ran(definition) && wasDue(block))
      report("unrendered-block", place, { name, lang, kind: kindOf(block), isCovered: ran.has(block) });
  }
}
