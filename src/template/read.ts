import { fail, type Source } from "../diagnostics";
import { wordAt } from "./faults";
import { readHandlebars } from "./handlebars/lower";
import { withinStack } from "./nesting";
import { readNpl } from "./npl/lower";
import type { ParsedDefinition, Template } from "./tree";

export const TEMPLATE_ENDINGS = [".tpl", ".hbs", ".npl"];

/** Throws a diagnostic for text that is no template. */
export function readTemplate(source: Source): Template<ParsedDefinition> {
  const template = withinStack(source, 0, () =>
    (source.path.toLowerCase().endsWith(".npl") ? readNpl : readHandlebars)(source),
  );
  const seen = new Map<string, number>();
  for (const { name, at } of template.definitions) {
    const first = seen.get(name);
    if (first !== undefined) fail("duplicate-block", wordAt(source, at), { name, first: wordAt(source, first) });
    seen.set(name, at);
  }
  return template;
}
