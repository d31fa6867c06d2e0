import type { MessageTable } from "../diagnostic";
import type { Span } from "../source";
import { cyclePlaces, cycleText, placed, type Step } from "./check-wording";

export const typeMessages = {
  "type-argument-count": (details: { name: string; params: string[]; given: number; pos: Span | undefined }) => {
    const { name, params, given, pos } = details;
    const count = params.length === 1 ? "1 type argument" : `${params.length || "no"} type arguments`;
    return {
      message:
        name === "array" ? "`array` takes a type and a length" : `\`${name}\` takes ${count}, but is given ${given}`,
      related: placed(pos, "it is declared here"),
      hint: params.length > 0 ? `write it as \`${name}<${params.join(", ")}>\`` : "remove the `<…>`",
    };
  },
  "invalid-key-type": ({ type, container, isParam }: { type: string; container: string; isParam: boolean }) => ({
    message: `\`${type}\` cannot be ${container === "map" ? "the key of a map" : "the element of a set"}`,
    hint: `use a bool, an integer, a string or an enum${isParam ? "; a type parameter could be any type" : ""}`,
  }),
  "nested-optional": ({ type, within }: { type: string; within?: string }) => ({
    message: `\`${type}\` is optional already, and ${within ? `\`${within}\` makes it optional again` : "cannot be so again here"}`,
    hint: "only a named field's own type can have two levels: keep one `optional`, or put the inner one in a struct",
  }),
  "misplaced-void": () => ({
    message: "`void` can only be an argument of `result`",
    hint: "leave the type out: a method needs no result, and a variant no type",
  }),
  "unnumbered-open-struct": ({ name, isTuple }: { name: string; isTuple: boolean }) => ({
    message: `\`${name}\` is \`@open\`, so each of its fields needs a written number`,
    hint: `${isTuple ? "name its fields, and " : ""}write \`@1\`, \`@2\` and so on after their names`,
  }),
  "reserved-member": ({ name, what, reserved }: { name: string; what: string; reserved: Span }) => ({
    message: `\`${name}\` has the reserved ${what}`,
    related: placed(reserved, "it is reserved here"),
    hint: "older data may still use it: take one that has never been used",
  }),
  "empty-bounds": ({ name, least, greatest }: { name: string; least: string; greatest: string }) => ({
    message: `no value of \`${name}\` can keep both \`${least}\` and \`${greatest}\``,
    hint: "the bounds of an alias hold wherever it is used",
  }),
  "out-of-bounds": ({ found, bound }: { found: string; bound: string }) => ({
    message: `${found} is outside the bound \`${bound}\``,
    hint: "change the value, or the bound",
  }),
  "invalid-array-length": ({ length, limit }: { length: string; limit: number }) => ({
    message: `an array's length is a whole number from 1 to ${limit.toLocaleString("en-US")} (2^${Math.log2(limit)}), not ${length}`,
    hint: "a `vector` can have any length",
  }),
  "type-too-large": ({ limit }: { limit: string }) => ({
    message: `with its aliases written out, this type is past the limit of ${limit}`,
    hint: "put a part of it in a struct",
  }),
  "generic-expansion": ({ name, limit, endless }: { name: string; limit: string; endless?: string }) => ({
    message: `the generics of \`${name}\` expand ${endless ? "without end, " : ""}past the limit of ${limit}`,
    hint: endless
      ? `where \`${endless}\` leads back to itself, pass its type parameters on unchanged`
      : "put a part of it in a struct that is not generic",
  }),
  "alias-cycle": ({ steps }: { steps: Step[] }) => ({
    message: `the alias \`${steps[0]!.name}\` names itself: ${cycleText(steps)}`,
    related: cyclePlaces(steps, (name, next) => `\`${name}\` names \`${next}\``),
    hint: "only a struct or a union can be recursive",
  }),
  "recursive-struct": ({ name, steps }: { name: string; steps: Step[] }) => ({
    message: `\`${name}\` holds itself, so it would never end: ${cycleText(steps, name)}`,
    related: cyclePlaces(steps, (field) => `through \`${field}\``),
    hint: "make a field of the cycle `optional<…>`, or a `vector` or `map`",
  }),
  "empty-declaration": ({ kind, name, part }: { kind: string; name: string; part: string }) => ({
    message: `the ${kind} \`${name}\` has no ${part}s`,
    hint: `give it at least one ${part}`,
  }),
  "missing-number": (details: { part: string; name: string; others: number; numbered: Span }) => ({
    message: `\`${details.name}\` ${details.others > 0 ? `and ${details.others} more have` : "has"} no number`,
    related: placed(details.numbered, `this ${details.part} has one`),
    hint: `number every ${details.part}, or none`,
  }),
  "duplicate-number": ({ part, number, first }: { part: string; number: number; first: Span }) => ({
    message: `two ${part}s have the number ${number}`,
    related: placed(first, "it is first given here"),
    hint: `give the newer ${part} a number that has never been used`,
  }),
  "number-out-of-range": ({ part, limit }: { part: string; limit: number }) => ({
    message: `a ${part}'s number is from 0 to ${limit}`,
  }),
} satisfies MessageTable;
