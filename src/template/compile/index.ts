import type { Engine, RenderBlock } from "../engine";
import type { BlockDefinition } from "../layers";
import { trimLastBreak } from "../layout";
import { compileBody } from "./statements";
import { Unit } from "./unit";

export { INTRINSICS } from "./expressions";

/** Compiles a block for one engine, with its helpers, its `super` and the blocks that it names already looked up. */
export function compileBlock(engine: Engine, block: BlockDefinition): RenderBlock {
  const unit = new Unit(engine, block);
  let { body, trimsLastBreak } = block.definition;
  const last = body.at(-1);
  // Trimming here saves flattening the string on every call.
  if (trimsLastBreak && last?.kind === "text") {
    body = body.with(-1, { ...last, text: trimLastBreak(last.text) });
    trimsLastBreak = false;
  } else if (trimsLastBreak && last?.kind === "line" && body.length === 1) {
    body = [{ ...last, newline: false }];
    trimsLastBreak = false;
  }
  const code = compileBody(unit, body);
  const result = trimsLastBreak ? `${unit.constant(trimLastBreak)}(o)` : "o";
  const recover = `rt.recover(error,${unit.constant(block)},p,q,c0)`;
  const source = `"use strict";return(c0,d)=>{let o="",p=${block.definition.at},q=c0,${unit.temporaries.join()};try{${code}return ${result}}catch(error){return ${recover}}}`;
  const link = new Function("rt", ...unit.constants.map((_, index) => `k${index}`), source);
  return link(engine, ...unit.constants) as RenderBlock;
}
