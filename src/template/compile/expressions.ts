import { nearest } from "../../diagnostics";
import type { Helper } from "../helpers/helper";
import { equal } from "../helpers/logic";
import { alignWith } from "../layout";
import type { Call, Expression } from "../tree";
import { hasProperty, toText } from "../values";
import { compileData, compileParts } from "./paths";
import { quoted, type Unit } from "./unit";

/** The helpers that are compiled in place, with their arities. */
export const INTRINSICS: Record<string, [number, number]> = {
  next: [0, 1],
  render: [1, 2],
  super: [0, 1],
  and: [1, Infinity],
  or: [1, Infinity],
  if: [2, 3],
  align: [1, 1],
};

export function compileExpression(unit: Unit, expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      return `(${quoted(expression.value)})`;
    case "bigint":
      return `(${BigInt(expression.digits)}n)`;
    case "variable":
      return compileParts(unit, unit.variable(expression.name, expression.at), expression.parts, expression.at);
    case "data":
      return compileData(unit, expression);
    case "call":
      return compileCall(unit, expression);
    case "context":
      return compileContextPath(unit, expression);
  }
}

export function compileTest(unit: Unit, expression: Expression): string {
  return `${unit.constant(unit.dialect.isTrue)}(${compileExpression(unit, expression)})`;
}

export function compileText(unit: Unit, expression: Expression): string {
  return `(typeof(t=${compileExpression(unit, expression)})==="string"?t:${unit.constant(unit.dialect.toText)}(t))`;
}

function compileContextPath(unit: Unit, { depth, parts, bare, at }: Extract<Expression, { kind: "context" }>): string {
  const context = unit.contexts.at(-1 - depth) ?? "undefined";
  const name = parts[0] ?? "";
  if (!bare || arityOf(unit, name)?.[0] !== 0) return compileParts(unit, context, parts, at);
  // A property comes before a helper of its name.
  const call = compileCall(unit, { kind: "call", name, args: [], hash: [], at });
  const key = quoted(name);
  return `(${context}?.[${key}]!==undefined&&${unit.constant(hasProperty)}(${context},${key})?${context}[${key}]:${call})`;
}

function userHelper(unit: Unit, name: string): unknown {
  const { userHelpers } = unit.engine.host;
  return !unit.block.file.builtin && Object.hasOwn(userHelpers, name) && typeof userHelpers[name] === "function"
    ? userHelpers[name]
    : undefined;
}

export function arityOf(unit: Unit, name: string): [number, number] | undefined {
  if (userHelper(unit, name)) return [0, Infinity];
  return Object.hasOwn(INTRINSICS, name) ? INTRINSICS[name] : unit.dialect.helpers.get(name)?.arity;
}

/** `bodies` is the code of a block's two functions; a built-in helper gets the first one's text as its last argument. */
export function compileCall(unit: Unit, call: Call, bodies?: [string, string]): string {
  const { name, at } = call;
  const args = call.args.map((arg) => compileExpression(unit, arg));
  const hash = `{__proto__:null,${call.hash.map(([key, value]) => `[${quoted(key)}]:${compileExpression(unit, value)}`).join()}}`;
  const own = userHelper(unit, name);
  if (own)
    return `rt.callUserHelper(${unit.constant(own)},${unit.context},[${args.join()}],${hash},[${bodies?.join() ?? ""}],p=${at})`;

  const arity =
    arityOf(unit, name) ??
    unit.fail("unknown-helper", at, {
      name,
      suggestion: nearest(name, [...unit.engine.helperNames, ...unit.dialect.helpers.keys()]),
    });
  if (bodies) args.push(`(${bodies[0]})(${unit.context})`);
  if (args.length < arity[0] || args.length > arity[1])
    unit.fail("helper-arguments", at, { helper: name, arity, found: args.length });
  if (Object.hasOwn(INTRINSICS, name))
    return compileIntrinsic(unit, call, args, call.hash.length > 0 ? `rt.pass(d,${hash})` : "d");
  if (name === "eq" && !unit.isNpl) return compileEquality(unit, args);
  return compileHelperCall(unit, call, unit.dialect.helpers.get(name)!, args, hash);
}

/** Sets the error position after the arguments, whose own calls move it. */
function positioned(args: string[], at: number): string {
  return args.length === 0 ? `...(p=${at},[])` : args.with(-1, `(t=${args.at(-1)},p=${at},t)`).join();
}

function compileHelperCall(
  unit: Unit,
  { name, hash: pairs, at }: Call,
  helper: Helper,
  args: string[],
  hash: string,
): string {
  const options = helper.options ?? [];
  const unknown = pairs.find(([key]) => !options.includes(key))?.[0];
  if (unknown) unit.fail("unknown-option", at, { helper: name, name: unknown, options });
  if (helper.onContext && args.length < helper.arity[1]) args.push(unit.context);
  const run = unit.constant(helper.run);
  return helper.options ? `${run}.call(${hash},${positioned(args, at)})` : `${run}(${positioned(args, at)})`;
}

function compileEquality(unit: Unit, [first, ...others]: string[]): string {
  const subject = unit.temporary();
  const tests = others.map((other) => `${unit.constant(equal)}(${subject},${other})`);
  return `(${subject}=${first},${tests.join("||")})`;
}

function compileIntrinsic(unit: Unit, call: Call, args: string[], data: string): string {
  const [first = unit.context, second] = args;
  const test = unit.constant(unit.dialect.isTrue);
  switch (call.name) {
    case "and":
      return args.reduceRight((rest, arg) => `(${test}(t=${arg})?${rest}:t)`);
    case "or":
      return args.reduceRight((rest, arg) => `(${test}(t=${arg})?t:${rest})`);
    case "if":
      return `(${test}(${first})?${second}:${args[2] ?? "null"})`;
    case "align":
      return `${unit.constant(alignWith)}(o,${unit.constant(toText)}(${first}))`;
    case "next": {
      if (unit.isNpl) return `rt.npl.next(${positioned([first, data, "o"], call.at)})`;
      // Reading `block` here, where it is always of one class, is quicker than reading it in the engine.
      const subject = unit.temporary();
      return `((${subject}=${first})==null?"":rt.nextOf(${positioned([`${subject}.block`, subject, data], call.at)}))`;
    }
    case "super": {
      const below = unit.engine.layers.below(unit.block);
      if (below && unit.isNpl) return `rt.npl.run(${unit.constant(below)},${first},${data})`;
      return below ? `${unit.constant(unit.engine.slotOf(below))}.run(${first},${data})` : '""';
    }
    default: {
      const [name] = call.args;
      const slot =
        name?.kind === "literal" &&
        (unit.engine.find(String(name.value)) ??
          unit.fail("unknown-block", call.at, unit.engine.unknownBlock(String(name.value))));
      if (slot && !unit.isNpl) return `${unit.constant(slot)}.run(${second ?? unit.context},${data})`;
      const rendered = positioned([`${unit.constant(toText)}(${first})`, second ?? unit.context, data], call.at);
      return `${unit.isNpl ? "rt.npl" : "rt"}.render(${rendered})`;
    }
  }
}
