import {
  fullName,
  hasBounds,
  resolve,
  type Declared,
  type DeclInfo,
  type RandomOptions,
  type TypeInfo,
} from "./description";
import type { Dice } from "./dice";

export interface Context {
  dice: Dice;
  options: RandomOptions;
  /** What is finished, and so can be held by value. */
  declared: Declared;
  /** Structs and unions that are not finished, which only an optional, vector, map or union may reach. */
  pending: TypeInfo[];
  params: string[];
}

export const INTEGERS = "int int8 int16 int32 int64 byte uint8 uint16 uint32 uint64".split(" ");
const ODD_INTEGERS = "uint1 uint3 uint12 uint33 uint63 int2 int7 int24 int40 int63".split(" ");

export const primitive = (name: string): TypeInfo => ({ kind: "primitive", name });
export const named = (decl: DeclInfo, args: TypeInfo[] = []): TypeInfo => ({
  kind: "named",
  name: fullName(decl),
  args,
});

const integerName = (dice: Dice): string => dice.pick(dice.chance(0.2) ? ODD_INTEGERS : INTEGERS);

function everywhere({ declared }: Context, accept: (decl: DeclInfo) => boolean): DeclInfo[] {
  return [...declared.values()].filter((decl) => !decl.available && accept(decl));
}

/** An enum, or an alias of a type that `accept` takes. */
function enumOrAlias(context: Context, accept: (type: TypeInfo) => boolean): TypeInfo | undefined {
  const decls = everywhere(context, (decl) => decl.kind === "enum" || (decl.kind === "alias" && accept(decl.type)));
  return decls.length > 0 && context.dice.chance(0.35) ? named(context.dice.pick(decls)) : undefined;
}

function isKey(type: TypeInfo, declared: Declared): boolean {
  const target = resolve(type, declared);
  if (target.kind === "primitive") return /^(bool|string|byte|u?int\d*)$/.test(target.name);
  return target.kind === "named" && declared.get(target.name)?.kind === "enum";
}

/** Whether a constant or default can have this type. */
export function hasLiterals(type: TypeInfo, declared: Declared): boolean {
  if (hasBounds(type, declared)) return false;
  const target = resolve(type, declared);
  if ("element" in target) return target.kind !== "optional" && hasLiterals(target.element, declared);
  return isKey(target, declared) || (target.kind === "primitive" && /^(float|duration)/.test(target.name));
}

function keyType(context: Context): TypeInfo {
  const { dice, declared } = context;
  const name = dice.pick(["string", "string", "bool", integerName(dice), integerName(dice)]);
  return enumOrAlias(context, (type) => isKey(type, declared)) ?? primitive(name);
}

function container(context: Context, element: (isGuard: boolean) => TypeInfo): TypeInfo {
  const kind = context.dice.pick(["vector", "vector", "map", "array", "set"] as const);
  if (kind === "set") return { kind, element: keyType(context) };
  if (kind === "array") return { kind, element: element(false), length: context.dice.int(1, 3) };
  return kind === "map" ? { kind, key: keyType(context), element: element(true) } : { kind, element: element(true) };
}

export function constantType(context: Context, depth = 3): TypeInfo {
  const { dice, declared } = context;
  if (depth > 0 && dice.chance(0.35)) {
    const type = container(context, () => constantType(context, depth - 1));
    if (!hasBounds(type, declared)) return type;
  }
  const name = dice.pick(["bool", "string", "string", "float32", "float64", "duration", integerName(dice)]);
  const declaredType = enumOrAlias(context, (type) => hasLiterals(type, declared));
  return declaredType && !hasBounds(declaredType, declared) ? declaredType : primitive(name);
}

export function randomType(context: Context, isGuarded = false, depth = 4): TypeInfo {
  const { dice, options, pending, params } = context;
  if (depth > 0 && dice.chance(0.3)) {
    return container(context, (isGuard) => randomType(context, isGuarded || isGuard, depth - 1));
  }
  if (depth > 0 && dice.chance(0.17)) return { kind: "optional", element: requiredType(context, true, depth - 1) };
  if (depth > 0 && dice.chance(0.06)) {
    // As in a union, the first side never needs what is being declared.
    const side = (isErr: boolean): TypeInfo =>
      dice.chance(0.25) ? primitive("void") : randomType(context, isGuarded || isErr, depth - 1);
    return { kind: "result", args: [side(false), side(true)] };
  }
  if (params.length > 0 && dice.chance(0.5)) return { kind: "param", name: dice.pick(params) };
  if (isGuarded && pending.length > 0 && dice.chance(0.25)) return dice.pick(pending);

  const decls = everywhere(context, (decl) => {
    if ("params" in decl) return depth > 0 || decl.params.length === 0;
    return decl.kind !== "const" && !(options.codecs && decl.kind === "interface");
  });
  if (decls.length > 0 && dice.chance(0.45)) {
    const decl = dice.pick(decls);
    // An optional argument could make `optional<optional<T>>` inside.
    return named(decl, "params" in decl ? decl.params.map(() => requiredType(context, isGuarded, depth - 1)) : []);
  }
  const others = ["bool", "string", "string", "bytes", "float32", "float64", "time", "duration"];
  return primitive(dice.chance(0.4) ? integerName(dice) : dice.pick(options.codecs ? others : [...others, "any"]));
}

export function requiredType(context: Context, isGuarded: boolean, depth: number): TypeInfo {
  for (;;) {
    const type = randomType(context, isGuarded, depth);
    if (resolve(type, context.declared).kind !== "optional") return type;
  }
}
