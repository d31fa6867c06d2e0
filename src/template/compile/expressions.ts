import { nearest } from "../../diagnostics";
import type { Helper } from "../helpers/helper";
import { LATER_HELPERS } from "../helpers/later";
import type { Call, Expression } from "../tree";
import { compileData, compileOuterContext, compileParts } from "./paths";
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
  embed: [1, 1],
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

/** A value that becomes a context, and so keeps what a partial's hash has added to it. */
export function compileContext(unit: Unit, expression: Expression): string {
  const isContext = expression.kind === "context" && expression.parts.length === 0;
  return isContext ? compileOuterContext(unit, expression.depth) : compileExpression(unit, expression);
}

export function compileTest(unit: Unit, expression: Expression, includesZero?: Expression): string {
  const value = compileExpression(unit, expression);
  return includesZero ? `(isTrue(t=${value})||t===0&&${compileTest(unit, includesZero)})` : `${unit.isTrue}(${value})`;
}

/** An object without a prototype is slow to make, so only a hash that a user's code will see is `isOpen`. */
export function compileHash(unit: Unit, hash: Call["hash"], compile: typeof compileExpression, isOpen = true): string {
  const keyOf = (key: string): string => (key === "__proto__" ? `[${quoted(key)}]` : quoted(key));
  const pairs = hash.map(([key, value]) => `${keyOf(key)}:${compile(unit, value)}`);
  return `{${isOpen ? "__proto__:null," : ""}${pairs.join()}}`;
}

export function compileText(unit: Unit, expression: Expression): string {
  return `(typeof(t=${compileExpression(unit, expression)})==="string"?t:${unit.toText}(t))`;
}

function compileContextPath(unit: Unit, { depth, parts, bare, at }: Extract<Expression, { kind: "context" }>): string {
  const context = compileOuterContext(unit, depth);
  if (parts.length === 0) return unit.real(context);
  const name = parts[0] ?? "";
  if (!bare || arityOf(unit, name)?.[0] !== 0) return compileParts(unit, context, parts, at);
  // A property comes before a helper of its name.
  const call = compileCall(unit, { kind: "call", name, args: [], hash: [], at });
  const key = quoted(name);
  const isData = isLaterHelper(unit, name) ? `isOpen(${context})||` : "";
  return `(${isData}${context}?.[${key}]!==undefined&&hasProperty(${context},${key})?${context}[${key}]:${call})`;
}

export function isLaterHelper(unit: Unit, name: string): boolean {
  return !unit.block.file.builtin && LATER_HELPERS.has(name) && !isUserHelper(unit, name);
}

export function isUserHelper(unit: Unit, name: string): boolean {
  const { userHelpers } = unit.engine.host;
  return !unit.block.file.builtin && Object.hasOwn(userHelpers, name) && typeof userHelpers[name] === "function";
}

export function arityOf(unit: Unit, name: string): [number, number] | undefined {
  if (isUserHelper(unit, name)) return [0, Infinity];
  return Object.hasOwn(INTRINSICS, name) ? INTRINSICS[name] : unit.helpers.get(name)?.arity;
}

/** `block` is the code of a block's two halves for a user's helper, and of its text, the last argument, for any other. */
export function compileCall(unit: Unit, call: Call, block?: string): string {
  const { name, at } = call;
  const isUsers = isUserHelper(unit, name);
  const compile =
    isUsers || name === "lookup" || name === "has" || name === "super" ? compileContext : compileExpression;
  const args = call.args.map((arg) => compile(unit, arg));
  const hash = compileHash(unit, call.hash, compile, isUsers);
  if (isUsers) {
    const parts = `{name:${quoted(name)},args:[${args.join()}],hash:${hash},block:${block}}`;
    return `callUserHelper(rt,${parts},${unit.context},(p=${at},d))`;
  }

  const arity =
    arityOf(unit, name) ??
    unit.fail("unknown-helper", at, {
      name,
      suggestion: nearest(name, [...unit.engine.helperNames, ...unit.helpers.keys()]),
    });
  if (block) args.push(block);
  if (args.length < arity[0] || args.length > arity[1])
    unit.fail("helper-arguments", at, { helper: name, arity, found: args.length });
  if (Object.hasOwn(INTRINSICS, name))
    return compileIntrinsic(unit, call, args, call.hash.length > 0 ? `rt.pass(d,${hash})` : "d");
  if (name === "eq" && !unit.isNpl) return compileEquality(unit, args);
  return compileHelperCall(unit, call, unit.helpers.get(name)!, args, hash);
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
  if (helper.onContext && args.length < helper.arity[1]) args.push(unit.real(unit.context));
  const run = unit.link(`${unit.isNpl ? "rt.npl" : "rt"}.helpers.get(${quoted(name)}).run`);
  if (helper.takesData) args.push("d");
  if (helper.takesPath) args.push(quoted(unit.block.file.source.path));
  return helper.options ? `${run}.call(${hash},${positioned(args, at)})` : `${run}(${positioned(args, at)})`;
}

function compileEquality(unit: Unit, [first, ...others]: string[]): string {
  const subject = unit.temporary();
  const tests = others.map((other) => `equal(${subject},${other})`);
  return `(${subject}=${first},${tests.join("||")})`;
}

function compileIntrinsic(unit: Unit, call: Call, args: string[], data: string): string {
  const context = unit.real(unit.context);
  const [first = context, second] = args;
  const test = unit.isTrue;
  switch (call.name) {
    case "and":
      return args.reduceRight((rest, arg) => `(${test}(t=${arg})?${rest}:t)`);
    case "or":
      return args.reduceRight((rest, arg) => `(${test}(t=${arg})?t:${rest})`);
    case "if": {
      const includesZero = call.hash.find(([key]) => key === "includeZero")?.[1];
      const holds = includesZero ? compileTest(unit, call.args[0]!, includesZero) : `${test}(${first})`;
      return `(${holds}?${second}:${args[2] ?? "null"})`;
    }
    case "align":
      return `alignWith(o,toText(${first}))`;
    case "embed": {
      // A literal, so that the file is an input of the build before anything is rendered.
      const [path] = call.args;
      if (path?.kind !== "literal")
        unit.fail("template-syntax", call.at, {
          reason: "`embed` takes one path in quotes",
          advice: 'write {{embed "runtime/reader.rb"}}',
        });
      return unit.link(`changeIndent(rt.embed(${quoted(String(path.value))},block,${call.at}),true,indentChange)`);
    }
    case "next": {
      if (unit.isNpl) return `rt.npl.next(${positioned([first, data, "o"], call.at)})`;
      // Reading `block` here, where it is always of one class, is quicker than reading it in the engine.
      const subject = unit.temporary();
      return `((${subject}=${first})==null?"":rt.nextOf(${positioned([`${subject}.block`, subject, data], call.at)}))`;
    }
    case "super": {
      const own = args[0] ?? unit.context;
      const isBelowBuiltin = unit.engine.layers.below(unit.block)?.file.builtin;
      if (!unit.isNpl)
        return `(${unit.link("rt.slotBelow(block)")}?.run(${isBelowBuiltin ? unit.real(own) : own},${data})??"")`;
      const below = unit.link("rt.layers.below(block)");
      return `(${below}?rt.npl.run(${below},${first},${data}):"")`;
    }
    default: {
      const [name] = call.args;
      const slot =
        name?.kind === "literal" && unit.link(`rt.slotNamed(${quoted(String(name.value))},block,${call.at})`);
      if (slot && !unit.isNpl) return `${slot}.run(${second ?? context},${data})`;
      const rendered = positioned([`toText(${first})`, second ?? context, data], call.at);
      return `${unit.isNpl ? "rt.npl" : "rt"}.render(${rendered})`;
    }
  }
}
