import type { Dice } from "../../src/prove/random/dice";

// Each change edits the description of one struct, union or enum on the two sides. It says false where it does not
// apply. What only one side has is named `lone`, and what is renamed goes from `victim` to `renamed`.

const primitive = (name) => ({ kind: "primitive", name });
const optional = (element) => ({ kind: "optional", element });
const isNamed = (decl) => decl.kind === "struct" && decl.shape === "named";
const partsOf = (decl) => decl.fields ?? decl.variants;

function freeNumber(dice: Dice, decl) {
  const used = [...partsOf(decl).map(({ number }) => number), ...(decl.reserved ?? [])];
  return dice.pick([5, 12, 13, 14, 130, 60_000].filter((number) => !used.includes(number)));
}

/** One that is required, optional or defaulted. Its value takes whole bytes, so it cannot hide in padding. */
function newField(dice: Dice, decl, name: string) {
  const kinds = [
    { type: primitive("uint32") },
    { type: primitive("uint32"), default: 7n },
    { type: optional(primitive("string")) },
    { type: optional(optional(primitive("int16"))) },
  ];
  return { name, number: freeNumber(dice, decl), ...dice.pick(kinds) };
}

/** Gives both sides one more member, for the change to work on. */
function plant(dice: Dice, [old, current], own = {}) {
  const member = isNamed(old) ? newField(dice, old, "victim") : { name: "victim", number: freeNumber(dice, old) };
  const at = dice.int(old.kind === "union" ? 1 : 0, partsOf(old).length);
  return [old, current].map((decl) => {
    partsOf(decl).splice(at, 0, { ...member, ...own });
    return partsOf(decl)[at];
  });
}

const plain = (name) => ({ type: primitive(name), default: undefined });
const forStructs = (change) => (dice, sides) => isNamed(sides[0]) && change(dice, sides) !== false;
const forUnions = (change) => (dice, sides) => sides[0].kind === "union" && change(dice, sides) !== false;
const forBoth = (change) => (dice, sides) => forStructs(change)(dice, sides) || forUnions(change)(dice, sides);

export const RANDOM_CHANGES: Record<string, (dice: Dice, sides) => boolean> = {
  "add a field": forStructs((dice, [, decl]) => {
    decl.fields.splice(dice.int(0, decl.fields.length), 0, newField(dice, decl, "lone"));
  }),
  "remove a field, and reserve its number": forStructs((dice, [old, decl]) => {
    const field = newField(dice, old, "lone");
    old.fields.push(field);
    decl.reserved = [...(decl.reserved ?? []), field.number];
  }),
  rename: forBoth((dice, sides) => void (plant(dice, sides, plain("uint32"))[1].name = "renamed")),
  "swap lines": forBoth((dice, sides) => {
    plant(dice, sides);
    partsOf(sides[1]).reverse();
  }),
  "swap numbers": forBoth((dice, sides) => {
    const [, one] = plant(dice, sides, plain("uint32"));
    const [, other] = plant(dice, sides, { ...plain("string"), name: "partner" });
    [one.number, other.number] = [other.number, one.number];
  }),
  "change a type": forBoth((dice, sides) => {
    const types = [primitive("uint8"), primitive("int64"), primitive("string"), primitive("float64")];
    const [from, to] = dice.shuffled([...types, { kind: "result", args: [types[0], primitive("void")] }]);
    const [old, current] = plant(dice, sides, { default: undefined, type: from });
    [old.type, current.type] = [from, to];
  }),
  "spell a type another way": forBoth((dice, sides) => {
    plant(dice, sides, plain("int32"))[1].type = primitive("int");
  }),
  "open or close": (dice, [old, decl]) => {
    if (old.kind === "enum" ? old.flags || typeof old.members[0].value !== "bigint" : old.shape === "tuple")
      return false;
    if (isNamed(old)) plant(dice, [old, decl], plain("uint32"));
    // An enum whose bits are all taken has no value that it does not know.
    else if (old.kind === "enum")
      old.backing = decl.backing = old.members.some(({ value }) => value < 0n) ? "int64" : "uint64";
    else if (old.kind !== "union") return false;
    decl.open = !old.open;
    return true;
  },
  "change an encoding": forStructs((dice, sides) => void (plant(dice, sides, plain("uint32"))[1].encoding = "varint")),
  "change a default": forStructs((dice, sides) => void (plant(dice, sides, plain("uint32"))[1].default = 3n)),
  "change a bound": forStructs((dice, sides) => {
    const [type, choices] = dice.pick([
      ["uint8", [undefined, { min: 0n, max: 255n }, { max: 9n }, { min: 5n }, { min: 5n, max: 9n }]],
      ["string", [undefined, { min_len: 0 }, { max_len: 2 }, { min_len: 2 }]],
    ]);
    for (const field of plant(dice, sides, plain(type))) field.bounds = dice.pick(choices);
  }),
  "write a field as a difference": forStructs((dice, sides) => {
    plant(dice, sides, { ...plain("uint8"), name: "partner", delta: true });
    plant(dice, sides, plain("uint32"))[1].delta = true;
  }),
  "add a variant": forUnions((dice, [, decl]) => {
    decl.variants.push({ name: "fresh", number: freeNumber(dice, decl), type: primitive("uint32") });
  }),
  "remove a variant": forUnions(
    (dice, [old]) => void old.variants.push({ name: "fresh", number: freeNumber(dice, old) }),
  ),
  "add a member": (dice, [old, decl]) => {
    const values = old.kind === "enum" && !old.flags ? old.members.map(({ value }) => value) : [];
    const value = [2n, 3n, 5n, 6n, 7n, 8n].find((one) => !values.includes(one) && !old.reserved?.includes(Number(one)));
    return typeof values[0] === "bigint" && decl.members.push({ name: "Fresh", value }) > 0;
  },
};
