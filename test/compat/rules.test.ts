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

test.each([
  ["@open struct M { int a @1; [|optional<any> b @2;] }", ["source binary"]],
  ["struct H { any a; } @open union M { int a; [|vector<H> b;] }", ["source binary"]],
  ["interface I { f(); } @open struct M { int a @1; [|optional<I> b @2;] }", ["source binary", "source json"]],
  ["@open struct M { any a @1; [|optional<any> b @2;] }", []],
])("a new member that takes a codec from its owner is no safe change: %s", (schema, breaks) => {
  const lost = compare(sideOf(schema, "old"), sideOf(schema, "new")).filter(({ kind }) => kind === "traits");
  expect(lost.map((change) => change.breaks.join(" "))).toEqual(breaks);
});

test("a message names the thing and both states, at its place", () => {
  const [change] = compare("struct M { int a; }", "struct M {\n  vector<string> a;\n}");
  expect(`${change.span} ${change.message}`).toBe(
    "p.next:2:18 the type of field `p.M.a` changed from `int` to `vector<string>`",
  );
});

test.each([
  ["max=9", "max=5", "narrowed: `max` from `9` to `5`", "new"],
  ["min=1", "", "widened: `min` from `1` to nothing", "old"],
  ["min=1, max=5", "min=2, max=6", "moved: `min` from `1` to `2`, `max` from `5` to `6`", "both"],
])("a change of bounds from %j to %j says who refuses", (before, after, text, refusedBy) => {
  expect(compare(`struct M { @next(${before}) int a; }`, `struct M { @next(${after}) int a; }`)).toMatchObject([
    { message: `the bounds of field \`p.M.a\` ${text}`, refusedBy },
  ]);
});

test.each([
  ["struct M { [|optional<int> a;] }", "`@open`"],
  ["@open struct M { [|int a @1;] }", "give it a default"],
  ["@open struct M { [optional<int> a @4;|] }", "`@next(reserved=[4])`"],
])("the help for %s names %s", (schema, help) => {
  expect(compare(sideOf(schema, "old"), sideOf(schema, "new"))[0].help).toContain(help);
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
