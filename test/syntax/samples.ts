import fc from "fast-check";
import { tokenize } from "../../src/syntax";
import { fixture, readFiles } from "../support/workspace";

export const FIXTURES = Object.entries(readFiles(fixture())).filter(([path]) => path.endsWith(".next"));

/** Uses every rule of the grammar. It parses, but is not meant to pass the checker. */
export const EVERY_RULE = String.raw`@next(go_package="a/b", x) package a.b;
import "./c.next" as c; import d.e; use f.G as H; use f.{I, J,};
const A = -1 + 2.5 * (3 % 2) << 'a' || !true && 100% - 5% >= c.K;
const map<string, vector<duration>> B = {"a": [1s, 2ms,], "b": [],};
@flags enum C : uint8 { D = 1 << iota; @deprecated("why") E; F }
@x(t=map<int, array<int, 2>>, l=a<b, [1], ) @y() struct G<K, V,> { @optional K k @1; c.L<V> v @2 };
struct M(int @1, @z string @2,); struct N; struct O {}
mod p { type Q = optional<int>; union R { int s @1; t @2 } mod empty {} const U = len("u") }
interface V { w(); @next(error) x(@mut int y, string z,) vector<int> }
assert_eq(max(1, 2,), 2);
`;

const UNBREAKABLE =
  /(?:0[xX][\w.]*|\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eEpP][+-]?\d+)?[\p{L}\d]*%?|<<|>>|&\^|&&|\|\||[=!<>]=/uy;

/** The text cut before each token, so that anything may go between the pieces. */
export function piecesOf(text: string): string[] {
  const starts = [0];
  let end = 0;
  for (const token of tokenize(text)) {
    if (token.start < end) continue;
    starts.push(token.start);
    UNBREAKABLE.lastIndex = token.start;
    end = UNBREAKABLE.test(text) ? UNBREAKABLE.lastIndex : token.end;
  }
  return starts.map((start, index) => text.slice(start, starts[index + 1]));
}

const GAPS = [
  " /*#*/ ",
  " /*#*/",
  " //#\n",
  "\n//#\n",
  "\n///#\n\n",
  "\n\n/**#*/ ",
  "\n",
  "\n\n",
  " /*#\n  more\n*/ ",
  "\n/**\n *#\n */\n",
];

/** The text with numbered comments and line breaks between its tokens. */
export const withComments = (text: string) =>
  fc.tuple(fc.constantFrom(2, 5, 20), fc.infiniteStream(fc.noBias(fc.nat(9999)))).map(([rarity, numbers]) => {
    const draw = (count: number) => numbers.next().value % count;
    let serial = 0;
    const gap = () => (draw(rarity) === 0 ? GAPS[draw(GAPS.length)].replace("#", ` c${serial++} `) + gap() : "");
    return piecesOf(text).reduce((done, piece) => done + piece + gap(), "");
  });

const DEBRIS = [
  ..."{}()[]<>;,.:=@\"'`\\%-#\n“\0😀",
  "/*",
  "*/",
  "//",
  "::",
  "0x",
  "1e999",
  "__proto__",
  "iota",
  "true",
].concat(
  "package import use const enum struct interface union type mod array map".split(" ").map((word) => ` ${word} `),
);

/** The text with tokens dropped, doubled, swapped or put in, and perhaps cut short. */
export function damaged(text: string) {
  const pieces = piecesOf(text);
  const place = fc.noBias(fc.nat(pieces.length - 1));
  const edit = fc.tuple(place, fc.constantFrom("drop", "insert", "replace", "copy"), place, fc.constantFrom(...DEBRIS));
  const length = fc.option(fc.nat(text.length), { freq: 2, nil: undefined });
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 5 }), length).map(([edits, cut]) => {
    const result = [...pieces];
    for (const [at, how, other, debris] of edits) {
      result[at] = { drop: "", insert: debris + result[at], replace: pieces[other], copy: result[at] + pieces[other] }[
        how
      ];
    }
    return result.join("").slice(0, cut).toWellFormed();
  });
}
