import fc from "fast-check";
import { tokenize } from "../../src/syntax";
import { EVERY_RULE, FIXTURES, withComments } from "../syntax/samples";
import { shapeOf, treeOf } from "../syntax/support";
import { randomSchema } from "../targets/support/random-cases";
import { format } from "./support";

/** Comments and all other tokens in order, less the separators that are optional. */
const tokensOf = (text: string) =>
  [...tokenize(text)]
    .map(({ kind, start, end }) =>
      kind === "comment" ? text.slice(start, end).replace(/\s+/g, "") : text.slice(start, end),
    )
    .filter((token) => token !== ";" && token !== ",");

function expectFaithful(text: string) {
  const formatted = format(text);
  expect(format(formatted)).toBe(formatted);
  expect(tokensOf(formatted)).toEqual(tokensOf(text));
  // The tree holds each doc and trailing comment, so this also shows that none has changed hands.
  expect(shapeOf(treeOf(formatted))).toEqual(shapeOf(treeOf(text)));
}

describe("formatting twice equals formatting once, and keeps every token, comment and doc", () => {
  test.each(FIXTURES)("%s", (_, text) => {
    expectFaithful(text);
    fc.assert(fc.property(withComments(text), expectFaithful), { seed: 1, numRuns: 5, endOnFailure: true });
  });

  test("every rule, with comments between any two tokens", () => {
    fc.assert(fc.property(withComments(EVERY_RULE), expectFaithful), { seed: 2, numRuns: 300, endOnFailure: true });
  });

  test("random schemas, with comments between any two tokens", () => {
    const texts = fc.nat().chain((seed) => fc.tuple(...Object.values(randomSchema(seed).files).map(withComments)));
    fc.assert(
      fc.property(texts, (files) => files.forEach(expectFaithful)),
      { seed: 3, numRuns: 30, endOnFailure: true },
    );
  });
});
