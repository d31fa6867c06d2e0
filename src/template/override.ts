import { blockNameOf, type BlockDefinition, type Layers } from "./layers";
import { readTemplate } from "./read";
import type { Expression } from "./tree";

const COMMENTS_ABOVE = /(?<=^|\n)(?:\{\{!(?:(?!\}\})[^])*\}\}\n)+$/;

function offsetsOfSuper(node: unknown): number[] {
  if (typeof node !== "object" || node === null) return [];
  const expression = node as Expression;
  const isSuper =
    expression.kind === "call"
      ? expression.name === "super"
      : expression.kind === "context" && expression.bare && expression.parts[0] === "super";
  return [...(isSuper ? [(node as { at: number }).at] : []), ...Object.values(node).flatMap(offsetsOfSuper)];
}

/**
 * A built-in block's source, as a definition for the top layer. There `super` would reach the built-in block itself,
 * so it is replaced by the name of the layer that it reaches now.
 */
export function overrideOf(block: BlockDefinition, layers: Layers): string {
  const { file, definition } = block;
  const { text } = file.source;
  const name = blockNameOf(definition.name, file.builtin!);
  const start = definition.at + definition.name.length + '""'.length;
  const closing = /\{\{~?\/define\s*~?\}\}/.exec(text.slice(start))!;
  const opening = text.lastIndexOf("{{", definition.at);

  const below = layers.below(block)?.file.builtin;
  const replacement = below ? `render "next/${below}/${name}"` : 'concat ""';
  const parsed = readTemplate(file.source).definitions.find(({ at }) => at === definition.at)!;
  const body = [...new Set(offsetsOfSuper(parsed.body))]
    .sort((a, b) => b - a)
    .reduce(
      (edited, at) => edited.slice(0, at - start) + replacement + edited.slice(at - start + "super".length),
      text.slice(start, start + closing.index + closing[0].length),
    );
  const comments = COMMENTS_ABOVE.exec(text.slice(0, opening))?.[0] ?? "";
  return `${comments}{{#define "${layers.lang}/${name}"${body}\n`;
}
