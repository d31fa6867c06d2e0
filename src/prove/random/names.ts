import { splitWords as split } from "../../target";
import type { RandomOptions } from "./description";
import type { Dice } from "./dice";

const PLAIN = split(`account Basket colour Depot engine Fleet garden Harbour invoice Journey kettle Ledger meadow Needle
  orchard Parcel quarry Ribbon saddle Ticket`);

const AWKWARD = split(`a B x1 v2beta userID HTTPClient IOS lastLoginIP MAX_SIZE snake_case Mixed_Case _leading trailing_
  double__under _1st Point3D getName setName isOpen hasValue other result data items kind tag count length size key
  Unknown Builder Companion Entry Item Kind Request Response Type Value Variant T K`);

const CASED = split("größe Été naïve имя Ωmega İzmir ıslak ßeta ǆak სახელი");

/** A type and a field of such a name are spelt alike in every style. */
const CASELESS = split("名前 色 赤 値2 _型 なまえ データ 이름 اسم שם นม कमल 𠮷田 色_名 x色");

/** Unicode's form NFKC changes a letter of each. */
const FOLDED = split("µs ﬁle ǅem ªb ｗide ℌash ﾃｽﾄ ſort \u2126hm");

export const UNICODE_NAMES = [...CASED, ...CASELESS, ...FOLDED];

/** Words that the schema language keeps for itself, except as the name of a field, variant, method or parameter. */
export const NEXT_KEYWORDS = new Set(
  split(`package import const enum struct interface true false iota
    map vector array bool int int8 int16 int32 int64 float32 float64 string byte bytes any`),
);

/** A declaration may take such a name, and then hides the built-in type. */
export const hidesBuiltIn = (name: string): boolean => /^(u?int\d+|time|duration|set|optional|result|void)$/.test(name);

/** Two names can meet after a change of case only if this is the same for both. */
export const nameKey = (name: string): string => name.normalize("NFKC").replaceAll("_", "").toUpperCase().toLowerCase();

/** The names of one scope, of which no two meet after a change of case. */
export class Names {
  readonly #taken = new Set<string>();

  constructor(
    readonly dice: Dice,
    readonly options: RandomOptions,
  ) {}

  claim(name: string): boolean {
    return !this.#taken.has(nameKey(name)) && !!this.#taken.add(nameKey(name));
  }

  /** Any word can name a field, variant, method or parameter. */
  member(accept: (name: string) => boolean = () => true): string {
    const { words = [], unicodeNames } = this.options;
    const pools = [
      PLAIN,
      AWKWARD,
      ...words.filter((pool) => pool.length > 0),
      ...(unicodeNames ? [UNICODE_NAMES] : []),
    ];
    for (;;) {
      const name = this.dice.pick(this.dice.pick(pools));
      if (accept(name) && this.claim(name)) return name;
    }
  }

  declaration(accept: (name: string) => boolean = () => true): string {
    return this.member((name) => !NEXT_KEYWORDS.has(name) && !hidesBuiltIn(name) && accept(name));
  }
}
