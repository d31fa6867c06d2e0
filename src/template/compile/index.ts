import type { Engine, RenderBlock } from "../engine";
import type { BlockDefinition } from "../layers";
import type { IndentChange } from "../layout";
import { withinStack } from "../nesting";
import type { ParsedDefinition } from "../tree";
import { withoutLastBreak } from "./last-break";
import { RUNTIME, withRuntime } from "./runtime";
import { compileBody } from "./statements";
import { Unit } from "./unit";

export { INTRINSICS } from "./expressions";

/** Binds a block's code to one engine: it looks up the helpers, the `super` and the blocks that the code names. */
export type Link = (engine: Engine, block: BlockDefinition, indentChange: IndentChange | undefined) => RenderBlock;

/** For where the build has not compiled the built-in blocks, as in the playground. */
const builtinLinks = new WeakMap<ParsedDefinition, Link>();

export function compileBlock(engine: Engine, block: BlockDefinition): RenderBlock {
  const { definition } = block;
  const link =
    "link" in definition
      ? definition.link
      : (builtinLinks.get(definition) ??
        withinStack(block.file.source, definition.at, () => evaluate(linkSource(new Unit(engine, block), definition))));
  if (block.file.builtin && !("link" in definition)) builtinLinks.set(definition, link);
  const run = link(engine, block, engine.host.indentChange(block.file));
  return engine.host.trace?.(block, run) ?? run;
}

/** The code of a `Link`. For a built-in block it is the same in every engine. */
export function linkSource(unit: Unit, { body, trimsLastBreak, at }: ParsedDefinition): string {
  const trimmed = trimsLastBreak ? withoutLastBreak(body) : body;
  const code = compileBody(unit, trimmed ?? body);
  const links = unit.links.map((link, index) => `const k${index}=${link};`).join("");
  const start = `let o="",p=${at},q=c0,${unit.temporaries.join()};`;
  const attempt = `try{${code}return ${trimmed ? "o" : "trimLastBreak(o)"}}catch(error){return rt.recover(error,block,p,q,c0)}`;
  // In parentheses, V8 compiles a function with the one around it instead of reading it twice.
  return `function(rt,block,indentChange){${links}return(function(c0,d){${start}${attempt}})}`;
}

function evaluate(source: string): Link {
  return new Function("runtime", withRuntime(`(${source})`))(RUNTIME) as Link;
}
