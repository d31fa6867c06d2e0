import type { Engine, RenderBlock } from "../engine";
import type { BlockDefinition } from "../layers";
import { trimLastBreak } from "../layout";
import { withoutLastBreak } from "./last-break";
import { compileBody } from "./statements";
import { Unit } from "./unit";

export { INTRINSICS } from "./expressions";

/** Compiles a block for one engine, with its helpers, its `super` and the blocks that it names already looked up. */
export function compileBlock(engine: Engine, block: BlockDefinition): RenderBlock {
  const unit = new Unit(engine, block);
  const { body, trimsLastBreak } = block.definition;
  const trimmed = trimsLastBreak ? withoutLastBreak(body) : body;
  const code = compileBody(unit, trimmed ?? body);
  const result = trimmed ? "o" : `${unit.constant(trimLastBreak)}(o)`;
  const recover = `rt.recover(error,${unit.constant(block)},p,q,c0)`;
  // In parentheses, V8 compiles a function at once instead of reading it twice.
  const source = `"use strict";return(function(c0,d){let o="",p=${block.definition.at},q=c0,${unit.temporaries.join()};try{${code}return ${result}}catch(error){return ${recover}}})`;
  const link = new Function("rt", ...unit.constants.map((_, index) => `k${index}`), source);
  const run = link(engine, ...unit.constants) as RenderBlock;
  return engine.host.trace?.(block, run) ?? run;
}
