import { randomBounds } from "./bounds";
import { hasBounds, resolve } from "./description";
import type { DeclHead, DeclInfo, Evolving, FieldInfo, MemberInfo, MethodInfo, TypeInfo } from "./description";
import type { Dice } from "./dice";
import { constantType, hasLiterals, INTEGERS, named, primitive, randomType, requiredType, type Context } from "./types";
import { FLOAT64S, randomInteger, randomValue, rangeOf } from "./values";
import { Names } from "./names";
import { randomNotes, randomText } from "./texts";

/** `scope` holds the names of the package. */
type Maker = (context: Context, head: DeclHead, scope: Names) => DeclInfo;

const INT32 = rangeOf("int32");

/** Some targets join a member's name to its owner's, and that must not meet another name of the package. */
const isFreeWhenJoined =
  (head: DeclHead, scope: Names): ((name: string) => boolean) =>
  (name: string) =>
    scope.claim(head.name + name);

/** From 1 up, or scattered. Some formats keep 19000 to 19999 for themselves. */
function numbering(dice: Dice): (index: number) => number {
  const scattered = dice.chance(0.3) && dice.shuffled([0, 1, 2, 3, 7, 15, 16, 127, 128, 2048, 18998, 20000, 65535]);
  return (index: number) => (scattered ? scattered[index]! : index + 1);
}

/** Now and then, numbers and a name that no member has. */
function reservations({ dice }: Context, used: readonly unknown[]): Omit<Evolving, "open"> {
  if (!dice.chance(0.15)) return {};
  return { reserved: [0, 1, 4, 11].filter((number) => !used.map(Number).includes(number)), reservedNames: ["gone_by"] };
}

const makeConst: Maker = (context, head) => {
  const { dice } = context;
  if (dice.chance(0.6)) {
    const type = constantType(context);
    return { ...head, kind: "const", type, typed: true, value: randomValue(context, type) };
  }
  const name = dice.pick(["bool", "string", "int64", "uint64", "float64", "duration"]);
  const value = randomValue(context, primitive(name));
  const type = primitive(name === "duration" ? name : naturalType(value));
  return { ...head, kind: "const", type, typed: false, value };
};

function naturalType(value: unknown): string {
  if (typeof value === "number") return Math.fround(value) === value ? "float32" : "float64";
  if (typeof value !== "bigint") return typeof value === "string" ? "string" : "bool";
  return ["int32", "int64", "uint64"].find((name) => value >= rangeOf(name)[0] && value <= rangeOf(name)[1])!;
}

const makeEnum: Maker = (context, head, scope) => {
  const { dice } = context;
  const names = new Names(dice, context.options);
  const newName = (): string => names.declaration(isFreeWhenJoined(head, scope));
  const members = (value: (index: number, name: string) => MemberInfo["value"]): MemberInfo[] =>
    dice.many(1, 5, newName).map((name, index) => ({ ...randomNotes(dice), name, value: value(index, name) }));
  const plain = { ...head, kind: "enum" as const, flags: false, open: false };

  const style = dice.pick(["counted", "counted", "scattered", "scattered", "flags", "string", "string", "float"]);
  if (style === "string") {
    return { ...plain, backing: "string", members: members((_, name) => (dice.chance(0.5) ? name : randomText(dice))) };
  }
  if (style === "float") {
    const floats = members(() => dice.pick(FLOAT64S));
    return {
      ...plain,
      backing: dice.pick(["float64", undefined]),
      members: floats,
      available: context.options.available?.floatEnums,
    };
  }

  const backing = dice.chance(0.5) ? dice.pick([...INTEGERS, "uint5", "int7"]) : undefined;
  const range = rangeOf(backing ?? dice.pick(["int8", "int32", "int32", "int64", "uint64"]));
  const highestBit = range[1].toString(2).length - 1;
  const integers = members((index) => {
    if (style === "flags") return 1n << BigInt(dice.chance(0.15) ? highestBit : index);
    return style === "counted" ? BigInt(index) : randomInteger(dice, range);
  });
  const isWide = integers.some(({ value }) => BigInt(value) < INT32[0] || BigInt(value) > INT32[1]);
  const flags = style === "flags";
  const open = !flags && dice.chance(0.25);
  return {
    ...plain,
    backing,
    flags,
    open,
    members: integers,
    ...reservations(
      context,
      integers.map(({ value }) => value),
    ),
    ...(isWide && { available: context.options.available?.wideEnums }),
  };
};

const makeAlias: Maker = (context, head) => {
  const type = context.dice.chance(0.4) ? constantType(context, 1) : randomType({ ...context, pending: [] });
  return { ...head, kind: "alias", type, inline: context.dice.chance(0.25), bounds: randomBounds(context, type) };
};

const makeStruct: Maker = (context, head) => {
  const { dice, declared, params } = context;
  const shape = params.length === 0 && dice.chance(0.1) ? "unit" : dice.chance(0.15) ? "tuple" : "named";
  const names = new Names(dice, context.options);
  const newName = (): string => (dice.chance(0.05) && names.claim(head.name) ? head.name : names.member());
  const numberOf = numbering(dice);
  const limited = [...declared.values()].filter((decl) => decl.available);

  const field = (index: number): FieldInfo => {
    const number = numberOf(index);
    if (shape === "tuple") return { name: `f${index + 1}`, type: randomType(context), number };
    const notes = { ...randomNotes(dice), name: newName(), number };
    if (limited.length > 0 && dice.chance(0.1)) {
      const decl = dice.pick(limited);
      return { ...notes, type: named(decl), available: decl.available };
    }
    const optional = (element: TypeInfo): TypeInfo => ({ kind: "optional", element });
    const hasTwoLevels = dice.chance(0.07);
    const type = hasTwoLevels ? optional(optional(requiredType(context, true, 2))) : randomType(context);
    const target = resolve(type, declared);
    const inner = target.kind === "optional" ? target.element : type;
    const integer = inner.kind === "primitive" && /^(u?)int(16|32|64)$/.exec(inner.name);
    const initial = hasLiterals(inner, declared) && dice.chance(0.35) ? randomValue(context, inner) : undefined;
    const isCounter = params.length === 0 && target.kind === "primitive" && /^(u?int|byte$)/.test(target.name);
    return {
      ...notes,
      type,
      ...(initial !== undefined && { default: initial }),
      ...(integer && dice.chance(0.4) && { encoding: integer[1] ? "varint" : "zigzag" }),
      bounds: randomBounds(context, type, initial),
      delta: isCounter && dice.chance(0.25),
    };
  };
  const fields = shape === "unit" ? [] : dice.many(shape === "tuple" ? 1 : 0, dice.pick([3, 6, 10]), field);
  const open = shape !== "tuple" && dice.chance(0.3);
  const mayRefuseZero = fields.some(({ type, bounds }) => bounds ?? hasBounds(type, declared));
  const zeroDefaults = shape === "named" && !mayRefuseZero && dice.chance(0.2);
  const numbers = fields.map(({ number }) => number);
  return { ...head, kind: "struct", shape, params, fields, open, zeroDefaults, ...reservations(context, numbers) };
};

const makeUnion: Maker = (context, head, scope) => {
  const { dice, options, params } = context;
  const names = new Names(dice, options);
  const numberOf = numbering(dice);
  const variants = dice.many(1, 5, (index) => ({
    ...randomNotes(dice),
    name: names.member(isFreeWhenJoined(head, scope)),
    number: numberOf(index),
    // The first never needs the union itself, so that the union has a finite value.
    ...(dice.chance(0.75) && { type: randomType(context, index > 0) }),
  }));
  const numbers = variants.map(({ number }) => number);
  return { ...head, kind: "union", params, open: dice.chance(0.3), variants, ...reservations(context, numbers) };
};

const makeInterface: Maker = (context, head, scope) => {
  const { dice, options } = context;
  const names = new Names(dice, options);
  const methods = dice.many(0, 4, () => {
    const params = new Names(dice, options);
    const param = (): MethodInfo["params"][number] => ({
      name: params.member(),
      type: randomType(context, true),
      mut: dice.chance(0.15),
    });
    return {
      ...randomNotes(dice),
      name: names.member(isFreeWhenJoined(head, scope)),
      params: dice.many(0, dice.pick([2, 3, 9]), param),
      ...(dice.chance(0.7) && { result: randomType(context, true) }),
      error: dice.chance(0.3),
      mut: dice.chance(0.3),
    };
  });
  return { ...head, kind: "interface", methods };
};

export const MAKERS = {
  const: makeConst,
  enum: makeEnum,
  alias: makeAlias,
  struct: makeStruct,
  union: makeUnion,
  interface: makeInterface,
};
