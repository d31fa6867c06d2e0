import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compareProjects } from "../../src/compat";
import { ROOT } from "../support/workspace";
import { modelOf } from "../wire/support/model";
import { CHANGES, sideOf } from "./changes";

const compare = (before: string, after: string) =>
  compareProjects(modelOf({ "p.next": before }), modelOf({ "p.next": after }));

test.each(Object.entries(CHANGES))("%s", (_, [schema, expected]) => {
  const changes = compare(sideOf(schema, "old"), sideOf(schema, "new"));
  const found = changes.map(({ kind, breaks }) => `${kind} ${breaks.map((level) => level[0]).join("")}`.trim());
  expect(found.join(", ")).toBe(expected);
});

test("every kind of change that the manual lists has a case", () => {
  const listed = readFileSync(join(ROOT, "docs/compat.md"), "utf8")
    .split("The kinds")[1]
    .match(/(?<=`)[a-z-]+(?=`)/g)!;
  const tested = Object.values(CHANGES).flatMap(([, changes]) => changes.match(/(?<=^|, )[a-z-]+/g) ?? []);
  // This one needs a target, and command.test.ts has it.
  tested.push("traits");
  expect(new Set(tested)).toEqual(new Set(listed));
});

test("a message names the thing and both states, at its place", () => {
  const [change] = compare("struct M { int a; }", "struct M {\n  vector<string> a;\n}");
  expect(`${change.span} ${change.message}`).toBe(
    "p.next:2:18 the type of field `p.M.a` changed from `int` to `vector<string>`",
  );
});

test("two long chains of other names are compared without overflowing the stack", () => {
  const chain = (letter: string, last: string) =>
    Array.from({ length: 10_000 }, (_, n) => `struct ${letter}${n} { ${letter}${n + 1} s; }`).join("\n") +
    `struct ${letter}10000 { ${last} int n; }`;
  const common = chain("A", "") + chain("B", "@zigzag");
  expect(compare(`${common} struct M { A0 x; }`, `${common} struct M { B0 x; }`)).toMatchObject([
    { kind: "type", breaks: ["source", "binary"] },
  ]);
});
