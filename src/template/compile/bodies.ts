import type { HelperBlock, Inlines, Partial, Section, Statement } from "../tree";
import {
  arityOf,
  compileCall,
  compileContext,
  compileExpression,
  compileHash,
  compileText,
  INTRINSICS,
  isLaterHelper,
  isUserHelper,
} from "./expressions";
import { captured, compileBody } from "./statements";
import { quoted, type Unit } from "./unit";

// The statements whose bodies something else runs, so that they become functions.

/** The code of a `Body`. Its caller chooses the context, the `@` values and the loop. */
function compileFunction(unit: Unit, statements: Statement[], parameters: string[] = []): string {
  const [context, given] = [unit.fresh("c"), unit.fresh("b")];
  const values = parameters.map((name, index): [string, string] => [name, `${given}?.[${index}]`]);
  unit.mayRepeat.add(context);
  const loops = unit.loops.splice(0);
  const code = compileBody(unit, statements, context, values);
  unit.loops.push(...loops);
  return `(${context},${given},d)=>{let o="";${code}return o}`;
}

export function compileHelperBlock(unit: Unit, { call, names, body, otherwise, asSection }: HelperBlock): string {
  if (isUserHelper(unit, call.name)) {
    const halves = `[${compileFunction(unit, body, names)},${compileFunction(unit, otherwise)},${names.length}]`;
    return `o+=toText(${compileCall(unit, call, halves)});`;
  }
  const arity = arityOf(unit, call.name);
  const mayBeSection = asSection && (!arity || isLaterHelper(unit, call.name));
  const section = mayBeSection && compileSection(unit, { kind: "section", value: asSection, names, body, otherwise });
  const takesBlock = arity && arity[0] <= 1 && arity[1] >= 1 && !Object.hasOwn(INTRINSICS, call.name);
  if (section && !takesBlock) return section;
  const unnamed = names.map((name): [string, string] => [name, "undefined"]);
  const [code, text] = captured(unit, compileBody(unit, body, undefined, unnamed));
  const called = `${code}o+=toText(${compileCall(unit, call, text)});`;
  return section ? `if(isOpen(${unit.context})){${section}}else{${called}}` : called;
}

export function compileSection(unit: Unit, { value, names, body, otherwise }: Section): string {
  const halves = `[${compileFunction(unit, body, names)},${compileFunction(unit, otherwise)}]`;
  return `o+=renderSection(rt,${compileContext(unit, value)},${halves},${unit.context},d);`;
}

export function compilePartial(unit: Unit, { name, context, hash, body, line, at }: Partial): string {
  const wanted = name.kind === "literal" ? String(name.value) : undefined;
  if (wanted && !body && !wanted.startsWith("@") && !unit.engine.passes.has(`>${wanted}`))
    unit.link(`rt.slotNamed(${quoted(wanted)},block,${at})`);
  const parts = [
    `name:${wanted ? quoted(wanted) : compileText(unit, name)}`,
    ...(hash.length > 0 ? [`hash:${compileHash(unit, hash, compileExpression)}`] : []),
    ...(body ? [`body:${compileFunction(unit, body)}`] : []),
    ...(line ? [`line:${quoted(line)}`] : []),
  ];
  return `o+=renderPartial(rt,{${parts.join()}},${context ? compileContext(unit, context) : unit.context},(p=${at},d));`;
}

export function compileInlines(unit: Unit, { partials, body }: Inlines): string {
  const inlines = partials.map((partial) => `[${quoted(partial.name)}]:${compileFunction(unit, partial.body)}`);
  const data = unit.fresh("d");
  return `const ${data}=withInlines(rt,d,{${inlines.join()}});{const d=${data};${compileBody(unit, body)}}`;
}
