import { nearest, type Report } from "../diagnostics";
import { NAME_KINDS } from "../target";
import { blockNameOf, wordAt } from "../template";
import type { Renderer } from "./renderer";
import type { Setup } from "./setup";
import type { UserFiles } from "./user-files";

/** The blocks that `next` reaches and that the base leaves to each target. */
const MODEL_BLOCKS = [...Object.keys(NAME_KINDS), "project", "folder"];

/** Warns of definitions that had no effect, which are most likely misspelt. */
export function warnOfUnused(setup: Setup, user: UserFiles, renderers: Renderer[], report: Report): void {
  const { lang } = setup.options;
  const userFiles = new Set(user.templates.flat());
  const builtinBlocks = setup.builtins.flatMap(({ lang, files }) =>
    files.flatMap(({ template }) => template.definitions.map(({ name }) => blockNameOf(name, lang))),
  );
  const rendered = [
    ...[...userFiles].flatMap(({ template }) => template.renders),
    ...renderers.flatMap(({ engine }) => [...engine.requested]),
  ];
  const known = new Set([...builtinBlocks, ...MODEL_BLOCKS, ...rendered.map((name) => blockNameOf(name, lang))]);
  for (const { source, template } of userFiles) {
    for (const { name, at } of template.definitions) {
      const block = blockNameOf(name, lang);
      if (!known.has(block) && !block.includes("/"))
        report("unused-block", wordAt(source, at), { name, suggestion: nearest(block, known) });
    }
  }
}
