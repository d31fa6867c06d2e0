import fc from "fast-check";
import { formatDiagnostic, Diagnostics } from "../../src/diagnostics";
import { checkProject } from "../../src/check";
import { loadSources } from "../../src/load";
import { fixture } from "../support/workspace";
import { randomSchema } from "../targets/support/random-cases";
import { damaged, EVERY_RULE, FIXTURES, piecesOf } from "./samples";

/** Checks a text in place of a fixture, among the other files of its folder if it has one to itself. */
function errorsOf(path: string, text: string) {
  const diagnostics = new Diagnostics();
  const sources = [/^(tour|(findings|programs|original-project)\/[^/]+)(?=\/)/.exec(path)?.[0] ?? path];
  const loaded = loadSources(
    { cwd: fixture(), sources, overlay: new Map([[fixture(path), text]]) },
    diagnostics.report,
  );
  checkProject(loaded, {}, diagnostics.report);
  return diagnostics.list;
}

test("damaged source only ever gives diagnostics", () => {
  const random = [1, 2, 3].flatMap((seed) => Object.entries(randomSchema(seed).files));
  const samples = [["all.next", EVERY_RULE], ...FIXTURES, ...random];
  const cases = fc.oneof(...samples.map(([path, text]) => fc.tuple(fc.constant(path), damaged(text))));
  const property = fc.property(cases, ([path, text]) => {
    for (const error of errorsOf(path, text))
      expect(formatDiagnostic(error)).toMatch(/^\S+:\d+:\d+: (error|warning)\[/);
  });
  fc.assert(property, { seed: 1, numRuns: 800 });
});

test("a stray character gives one syntax error, and none from the checker", () => {
  const noisy = FIXTURES.filter(([path]) => !path.includes("numbers")).flatMap(([path, text]) => {
    const pieces = piecesOf(text);
    return pieces.flatMap((piece, index) => {
      if (index % 5 !== 0) return [];
      const errors = errorsOf(path, pieces.with(index, `$ ${piece}`).join(""));
      return errors.length === 1 ? [] : [errors.map((error) => formatDiagnostic(error)).join("\n")];
    });
  });
  expect(noisy).toEqual([]);
});
