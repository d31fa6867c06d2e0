const BEYOND_ASCII = /[^\0-\x7f]/;

/** The ASCII members of each property that patterns may use. */
export const ASCII_MEMBERS: Record<string, string> = {
  ...{ L: "A-Za-z", Lu: "A-Z", Ll: "a-z", M: "", N: "0-9", Nd: "0-9", Cc: String.raw`\x00-\x1f\x7f`, Zs: " " },
  ...{ Cf: "", Co: "", Zl: "", Zp: "", Bidi_Control: "", Noncharacter_Code_Point: "" },
};

/**
 * A regular expression with `\p{…}` in it. V8 takes up to milliseconds to set one up, and a short run needs a dozen,
 * so for ASCII text a twin without the properties stands in.
 */
export class UnicodePattern {
  #ascii: RegExp | undefined;
  #full: RegExp | undefined;
  #asciiOrBeyond: RegExp | undefined;

  constructor(
    readonly source: string,
    readonly flags = "",
  ) {}

  /** False only if it surely does not, which one search tells. */
  mayMatch(text: string): boolean {
    return (this.#asciiOrBeyond ??= new RegExp(`${BEYOND_ASCII.source}|${withoutProperties(this.source)}`, "u")).test(
      text,
    );
  }

  for(text: string): RegExp {
    if (BEYOND_ASCII.test(text)) return (this.#full ??= new RegExp(this.source, `${this.flags}u`));
    return (this.#ascii ??= new RegExp(withoutProperties(this.source), `${this.flags}u`));
  }
}

function withoutProperties(source: string): string {
  let isInClass = false;
  return source.replace(/\\p\{(\w+)\}|\\.|[[\]]/g, (token, property: string | undefined) => {
    if (token.length === 1) isInClass = token === "[";
    const members = property && ASCII_MEMBERS[property];
    return members === undefined ? token : isInClass ? members : `[${members}]`;
  });
}
