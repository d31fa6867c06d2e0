import type { Notes } from "./description";
import type { Dice } from "./dice";

const split = (text: string): string[] => text.split(/\s+/);

const TEXTS = [
  ...split(String.raw`*/ /* """ ''' " ' \ \u \users \N{x} \x ?> <?php ]] ]=] --[[ --> <b>&amp; </summary> ??/ $x #{x}`),
  ...split(
    "${x} {{x}} {x} %s %d ` ``` @param @deprecated {@link [link] # // é € 😀 \u2028 \u0085 \u00a0 http://a.example",
  ),
  "plain words",
  "Deprecated: not really",
  "type: ignore",
  "go:generate nothing",
  "- an item",
  "1. a step",
];

const CONTROLS = ["\0", "\x001", "\x01F", "\t", "\r\n", "\n", "\x1b", "\x7f", "\ufeff", "\u202e", "\u{10ffff}"];

export function randomText(dice: Dice): string {
  return dice.many(0, 4, () => dice.pick(dice.chance(0.25) ? CONTROLS : TEXTS)).join("");
}

export function randomNotes(dice: Dice): Notes {
  const line = (): string => dice.many(1, 4, () => dice.pick(TEXTS)).join(dice.pick([" ", ""]));
  const laterLine = (): string => dice.pick([line(), line(), "", `    ${line()}`]);
  return {
    ...(dice.chance(0.25) && { doc: [line(), ...dice.many(0, 3, laterLine)] }),
    ...(dice.chance(0.1) && { comment: line() }),
    ...(dice.chance(0.07) && { deprecated: dice.pick(["", line(), `${line()}\n${line()}`]) }),
  };
}
