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
