import fc from "fast-check";
import { damaged, EVERY_RULE, FIXTURES, piecesOf, withComments } from "./samples";
import { membersOf, parsed, shapeOf, treeOf } from "./support";

const SAMPLES = [EVERY_RULE, ...FIXTURES.map(([, text]) => text)];

const lostIn = (node) => [...(node.lost ?? []), ...membersOf(node).flatMap(lostIn)];

function expectTreeAndErrors(text: string) {
  const { tree, errors } = parsed(text);
  const lost = lostIn(tree);
  if (lost.length > 0) expect(errors).not.toEqual([]);
  expect(lost.filter(({ start, end }) => !(start < end && end <= text.length))).toEqual([]);
  expect(errors.filter(({ message }) => /undefined|\n/.test(message))).toEqual([]);
}

test("damaged source gives a tree, and loses nothing without an error", () => {
  fc.assert(fc.property(fc.oneof(...SAMPLES.map(damaged)), expectTreeAndErrors), { seed: 1, numRuns: 2000 });
});

test("so does any text, and every start of a file", () => {
  fc.assert(fc.property(fc.string({ unit: "grapheme-ascii", size: "medium" }), expectTreeAndErrors), {
    seed: 2,
    numRuns: 1000,
  });
  for (let length = 0; length < EVERY_RULE.length; length++) expectTreeAndErrors(EVERY_RULE.slice(0, length));
});

test("the short ways of reading plain fields give what the grammar gives", () => {
  const gap = fc.constantFrom(
    "",
    " ",
    "\n",
    "\n\n  ",
    " // after\n",
    "\n/// one\n/// two\n",
    " /* a */ ",
    "\n//\n".repeat(60),
  );
  const type = fc.constantFrom(
    "int",
    "vector<T>",
    "a<b<c>>",
    "a.B",
    "array",
    "arrays",
    "enum",
    "set<true>",
    "é",
    "aé",
    "1a",
  );
  const field = fc.tuple(gap, type, fc.constantFrom("a;", "_b2;", "struct;", "né;", "a", "a @1;", "2;"));
  const struct = fc.tuple(fc.array(field, { maxLength: 4 }), gap, fc.constantFrom("}", "};", "} // end", ""));
  const property = fc.property(struct, ([fields, last, end]) => {
    // Only a single space before the name is plain, and a tab takes as much room.
    const [short, long] = [" ", "\t"].map((space) =>
      parsed(
        `package a;\nstruct S {${fields.map(([gap, type, name]) => gap + type + space + name).join("")}${last}${end}`,
      ),
    );
    if (long.errors.length === 0) expect(short).toEqual(long);
    else expect(short.errors).not.toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
});

test("comments between any two tokens change only docs and comments", () => {
  const meaning = (text) =>
    JSON.stringify(shapeOf(treeOf(text)), (key, value) => (/^(doc|comment)$/.test(key) ? undefined : value));
  const expected = meaning(EVERY_RULE);
  fc.assert(
    fc.property(withComments(EVERY_RULE), (text) => meaning(text) === expected),
    { seed: 3, numRuns: 200, endOnFailure: true },
  );
});

test("one token left out of a fixture gives at most one error", () => {
  const noisy = FIXTURES.flatMap(([, text]) => {
    const pieces = piecesOf(text);
    return pieces.flatMap((piece, index) => {
      const { errors } = parsed(pieces.with(index, piece.slice(piece.trimEnd().length) || " ").join(""));
      return errors.length > 1
        ? [
            `${pieces.slice(Math.max(0, index - 4), index).join("")}«${piece}»${pieces.slice(index + 1, index + 5).join("")}`,
          ]
        : [];
    });
  });
  expect(noisy).toEqual([]);
});
