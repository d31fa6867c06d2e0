import { nearest, type Report } from "../diagnostics";
import { NAME_KINDS } from "../target";
import { blockNameOf, wordAt } from "../template";
import type { Renderer } from "./renderer";
import type { Setup } from "./setup";
import type { UserFiles } from "./user-files";

/** The blocks that `next` reaches and that the base leaves to each target. */
const MODEL_BLOCKS = [...Object.keys(NAME_KINDS), "project", "folder"];

// Keys that only some schemas make anything ask for.
const GENERAL_KEY =
  /\(|^(u?int\d*|float(32|64)|bool|string|bytes?|any|time|duration|array|vector|set|map|enum|struct|union|alias|interface|extends)$|^(case|reserved|escape|literal|quote|zero|comment|doc|derived)\./;

/** Warns of definitions and `-M` keys that had no effect, which are most likely misspelt. */
export function warnOfUnused(setup: Setup, user: UserFiles, renderers: Renderer[], report: Report): void {
  const { lang, mapping } = setup.options;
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

  const { map } = setup.target;
  const mapKeys = [...setup.builtins.flatMap((builtin) => builtin.map), ...user.map.filter(({ pos }) => pos)].map(
    ({ key }) => key,
  );
  for (const key of Object.keys(mapping).map((key) => key.replace(/\+$/, ""))) {
    if (mapKeys.includes(key) || map.asked.has(key) || GENERAL_KEY.test(key)) continue;
    if (user.sources.some(({ text }) => text.includes(`@map.${key}`))) continue;
    report("unknown-map-key", undefined, { lang, key, suggestion: nearest(key, [...mapKeys, ...map.asked]) });
  }
}
