import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { References } from "../../src/check";
import { modelToJson } from "../../src/model";
import { check, errorsOf } from "./support";

const SOURCE = readFileSync(join(__dirname, "everything.next"), "utf8");
const TOKENS = SOURCE.match(/"[^"]*"|\w+|\S/g)!;

test("the undamaged source is sound", () => {
  expect(errorsOf(SOURCE)).toEqual([]);
});

const place = fc.nat(SOURCE.length - 1);
const swap = fc.tuple(place, fc.constantFrom("", ...TOKENS));

/** Puts other text in place of the token at or after an offset. */
function damage(source: string, [at, text]: [number, string]) {
  const token = /(?<!\w)\w+|[^\w\s]/g;
  token.lastIndex = at;
  const found = token.exec(source);
  return found ? source.slice(0, found.index) + text + source.slice(token.lastIndex) : source;
}

test("damaged source gives diagnostics, or else a model without gaps", () => {
  const property = fc.property(fc.array(swap, { minLength: 1, maxLength: 2 }), (swaps) => {
    const { project, errors } = check(swaps.reduce(damage, SOURCE), { references: new References() });
    const json = JSON.stringify(modelToJson(project), (key, value) => (key === "annotations" ? undefined : value));
    // The source has no `any`, which is what stands for a fault.
    if (errors.length === 0) expect(json).not.toContain('"kind":"any"');
    for (const error of errors) expect(error).toMatchObject({ path: "p.next", message: expect.stringMatching(/\S/) });
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
