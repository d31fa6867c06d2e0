import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, codesOf, HOUSE, project } from "../cli/support";
import { NEXT, workspace, writeFiles } from "../support/workspace";
import { outputOf, testWith } from "../targets/support";

const COMMAND = `"${process.execPath}" "${NEXT}"`;

/** What `make` ran after an edit, by the recipes' own words. */
function makeAfter(cwd: string, edits: Record<string, string> = {}) {
  // File times are coarser than these steps.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  writeFiles(cwd, edits);
  return outputOf("make", ["-s"], { cwd }).match(/(?<=^ran ).*/gm) ?? [];
}

testWith(["make"], "make reruns just the rule whose inputs changed", () => {
  const odd = "my lib #1 $x é";
  const cwd = workspace({
    ...HOUSE,
    "a.next": `package a; import "./${odd}/c.next";`,
    "b.next": "package b;",
    "unused.next": "",
    [`${odd}/c.next`]: "package c;",
    Makefile: [
      "all: gen/a.txt gen/b.txt",
      "gen/%.txt: %.next",
      `\t${COMMAND} -T txt=house -O txt=gen --no-imports --depfile $*.d $< && echo ran $*`,
      "-include a.d b.d\n",
    ].join("\n"),
  });
  const template = `${HOUSE["house/file.tpl"]}{{#each imports}}{{len target.decls.structs}}{{/each}}.\n`;
  expect(makeAfter(cwd)).toEqual(["a", "b"]);
  expect(makeAfter(cwd, { "unused.next": "// edited" })).toEqual([]);
  expect(makeAfter(cwd, { "house/file.tpl": template })).toEqual(["a", "b"]);
  expect(makeAfter(cwd, { [`${odd}/c.next`]: "package c; struct C {}" })).toEqual(["a"]);
  expect(makeAfter(cwd)).toEqual([]);
  rmSync(join(cwd, odd), { recursive: true });
  expect(makeAfter(cwd, { "a.next": "package a;" })).toEqual(["a"]);
});

testWith(["make"], "as a stamp, it notices new schemas and rebuilds only what uses a changed output", () => {
  const cwd = project({
    Makefile: [
      "all: a.copy b.copy",
      "%.copy: gen/%.txt\n\tcp $< $@ && echo ran $@",
      `gen.d:\n\t${COMMAND} build --depfile gen.d && echo ran next`,
      "-include gen.d\n",
    ].join("\n"),
  });
  expect(makeAfter(cwd)).toEqual(["next", "a.copy", "b.copy"]);
  expect(makeAfter(cwd)).toEqual([]);
  expect(makeAfter(cwd, { "schema/b.next": "package b; struct Other {}" })).toEqual(["next", "b.copy"]);
  expect(makeAfter(cwd, { "schema/a.next": "package a;\nstruct A {}\n\n" })).toEqual(["next"]);
  expect(makeAfter(cwd)).toEqual([]);
  expect(makeAfter(cwd, { "schema/c.next": "package c;" })).toEqual(["next"]);
  expect(readFileSync(join(cwd, "gen.d"), "utf8")).toMatch(/gen\/c\.txt: \\\n[^:]* p\.nextproj \\\n/);
});

testWith(["make"], "make follows awkward folders, of inputs and of outputs", () => {
  for (const odd of ["a=b", "a;b", "a|b", "a%b", "a(b)"]) {
    const cwd = workspace({
      ...HOUSE,
      [`${odd}/a.next`]: "package a;",
      Makefile: `all: ;\ngen.d:\n\t${COMMAND} -T txt=house -O 'txt=${odd}.gen' --depfile gen.d '${odd}' && echo ran next\n-include gen.d\n`,
    });
    const edits = [{}, {}, { [`${odd}/a.next`]: "package a; struct A {}" }, { [`${odd}/b.next`]: "package b;" }, {}];
    expect([odd, ...edits.map((edit) => makeAfter(cwd, edit).length)]).toEqual([odd, 1, 0, 1, 1, 0]);
  }
});

test.each([
  [["--stamp", "schema/a.next"], "output-is-input"],
  [["--stamp", "gen/a.txt"], "output-collision"],
  [["--stamp", "a", "--depfile", "a"], "output-collision"],
  [["--stamp", "notes"], "stamp-not-empty"],
  [["--stamp", "a=b/stamp", "--depfile", "a"], "awkward-stamp"],
])("%j is refused", (flags, code) => {
  expect(codesOf(build(project({ notes: "mine" }), ...flags).stderr)).toEqual([code]);
});

test("a depfile cannot replace an input or an output", () => {
  expect(codesOf(build(project(), "--depfile", "schema/a.next").stderr)).toEqual(["output-is-input"]);
  expect(codesOf(build(project(), "--depfile", "gen/a.txt").stderr)).toEqual(["output-collision"]);
});
