import { fail } from "../diagnostics";
import { createOpenRecord } from "../model";
import type { Body, Engine } from "./engine";
import type { Hash } from "./helpers/helper";
import { indentLines } from "./layout";
import { extend, unextended } from "./stand-ins";
import type { OwnLine } from "./tree";

export const PARTIAL_BLOCK = "partial-block";
/** Among the `@` values, under a name that no template spells. */
const INLINES = "inline partials";

export interface PartialCall {
  name: string;
  hash?: Hash;
  /** What stands in `{{#> name}}…{{/name}}`. */
  body?: Body;
  line?: OwnLine;
}

/** The `@` values below the inline partials of a block. */
export function withInlines(engine: Engine, data: Hash | undefined, inlines: Record<string, Body>): Hash {
  return engine.pass(data, { [INLINES]: Object.assign(createOpenRecord<Body>(), data?.[INLINES], inlines) });
}

/** An inline partial in reach comes first, then the block of that name, and last the call's own body. */
export function renderPartial(engine: Engine, call: PartialCall, given: unknown, outside: Hash | undefined): string {
  const { name, hash, body, line } = call;
  const context = hash ? extend(given, hash) : given;
  const ownBody: Body | undefined =
    body &&
    ((inner, _, data) => body(inner, undefined, engine.pass(data, { [PARTIAL_BLOCK]: outside?.[PARTIAL_BLOCK] })));
  const data = ownBody ? engine.pass(outside, { [PARTIAL_BLOCK]: ownBody }) : outside;
  const inline =
    name === `@${PARTIAL_BLOCK}` ? outside?.[PARTIAL_BLOCK] : (outside?.[INLINES] as Hash | undefined)?.[name];
  const slot = inline ? undefined : engine.find(name);
  const top = slot && engine.layers.chain(name)[0]!;

  if (top && !("isInline" in top.definition)) {
    // Built-in blocks take their options as `@` values.
    const text = top.file.builtin
      ? slot.run(unextended(given), hash ? engine.pass(data, hash) : data)
      : slot.run(context, data);
    return line && text !== "" ? indentLines(text, line.indent) + (line.newline ? "\n" : "") : text;
  }
  // An inline partial keeps its own last line break.
  const run =
    (inline as Body | undefined) ??
    (top ? undefined : (ownBody ?? fail("unknown-block", undefined, engine.unknownBlock(name))));
  const text = run ? run(context, undefined, data) : engine.untrimmed(top!)(context, data);
  return indentLines(text, line?.indent ?? "");
}
