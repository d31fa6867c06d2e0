import { ALL_KEYWORDS, hidesBuiltIn, nameKey, NEXT_KEYWORDS } from "../keywords";
import type { Notes, RandomOptions } from "./description";
import type { Dice } from "./dice";

const split = (text: string) => text.split(/\s+/);

const PLAIN = split(`account Basket colour Depot engine Fleet garden Harbour invoice Journey kettle Ledger meadow Needle
  orchard Parcel quarry Ribbon saddle Ticket`);

const AWKWARD = split(`a B x1 v2beta userID HTTPClient IOS lastLoginIP MAX_SIZE snake_case Mixed_Case _leading trailing_
  double__under _1st Point3D getName setName isOpen hasValue other result data items kind tag count length size key
  Unknown Builder Companion Entry Item Kind Request Response Type Value Variant T K`);

const UNICODE = split("größe Été naïve имя Ωmega 名前");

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

/** The names of one scope, of which no two meet after a change of case. */
export class Names {
  readonly #taken = new Set<string>();

  constructor(
    readonly dice: Dice,
    readonly options: RandomOptions,
  ) {}

  claim(name: string) {
    return !this.#taken.has(nameKey(name)) && !!this.#taken.add(nameKey(name));
  }

  /** Any word can name a field, variant, method or parameter. */
  member(accept: (name: string) => boolean = () => true) {
    const pools = [PLAIN, AWKWARD, ALL_KEYWORDS, ...(this.options.unicodeNames ? [UNICODE] : [])];
    for (;;) {
      const name = this.dice.pick(this.dice.pick(pools));
      if (accept(name) && this.claim(name)) return name;
    }
  }

  declaration(accept: (name: string) => boolean = () => true) {
    return this.member((name) => !NEXT_KEYWORDS.has(name) && !hidesBuiltIn(name) && accept(name));
  }
}

export function randomText(dice: Dice) {
  return dice.many(0, 4, () => dice.pick(dice.chance(0.25) ? CONTROLS : TEXTS)).join("");
}

export function randomNotes(dice: Dice): Notes {
  const line = () => dice.many(1, 4, () => dice.pick(TEXTS)).join(dice.pick([" ", ""]));
  const laterLine = () => dice.pick([line(), line(), "", `    ${line()}`]);
  return {
    ...(dice.chance(0.25) && { doc: [line(), ...dice.many(0, 3, laterLine)] }),
    ...(dice.chance(0.1) && { comment: line() }),
    ...(dice.chance(0.07) && { deprecated: dice.pick(["", line(), `${line()}\n${line()}`]) }),
  };
}
