import fc from "fast-check";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { CheckCache, checkProject } from "../../src/check";
import { Diagnostics, formatDiagnostic } from "../../src/diagnostics";
import { LoadCache, loadSources } from "../../src/load";
import { modelToJson } from "../../src/model";
import { workspace, writeFiles } from "../support/workspace";
import { checkFolder, type Files } from "./support";

function watched(files: Files) {
  const folder = workspace(files);
  const caches = { cache: new CheckCache(), loadCache: new LoadCache() };
  let before = checkFolder(folder, ["."], caches);
  return (changes: Files, removed: string[] = [], env = {}) => {
    writeFiles(folder, changes);
    removed.forEach((path) => rmSync(join(folder, path)));
    const { packages } = before.project;
    before = checkFolder(folder, ["."], { ...caches, env });
    const renewed = before.project.packages.filter((owner) => !packages.includes(owner));
    return { renewed: renewed.map(String), errors: before.errors };
  };
}

const FILES = {
  "a.next": "package a; const A = 1;",
  "b.next": "package b; const B = a.A;",
  "c.next": "package c; const C = b.B;",
  "d.next": "package d; const D = Nope;",
};

test("only a changed package and those that depend on it are new, and the others' errors are told again", () => {
  const edit = watched(FILES);
  expect(edit({})).toMatchObject({ renewed: [], errors: [{ path: "d.next" }] });
  expect(edit({ "b.next": "package b; const B = a.A + 1;" }).renewed).toEqual(["b", "c"]);
  expect(edit({ "a.next": "package a; const A = 22;" }).renewed).toEqual(["a", "b", "c"]);
  expect(edit({ "e.next": "package e; const Nope = 1;" })).toMatchObject({
    renewed: ["e"],
    errors: [{ path: "d.next", replacement: "e.Nope" }],
  });
  expect(edit({}, ["a.next"])).toMatchObject({ renewed: ["b", "c"], errors: [{ path: "b.next" }, { path: "d.next" }] });
  expect(edit({}, [], { N: "1" }).renewed).toEqual(["b", "c", "d", "e"]);
});

const PATHS = ["a.next", "b.next", "c.next", "d/e.next", "d/f.next"];
const name = fc.constantFrom("A", "B", "C");
const owner = fc.constantFrom("a", "b", "c", "d.e", "d.f", "a.m", "m");
const path = fc.oneof(
  name,
  fc.tuple(owner, name).map((parts) => parts.join(".")),
);
const declaration = fc
  .tuple(name, path, fc.nat(8))
  .map(
    ([own, other, form]) =>
      [
        `const ${own} = 1;`,
        `const ${own} = ${other} + 1;`,
        `type ${own} = ${other};`,
        `@inline type ${own} = vector<${other}>;`,
        `struct ${own} { ${other} x; }`,
        `struct ${own}<T> { optional<T> x; }`,
        `union ${own} { ${other}<${own}> x; }`,
        `enum ${own} { X; Y = ${other}.X; }`,
        `use ${other};`,
      ][form],
  );
const item = fc.oneof(
  { weight: 8, arbitrary: declaration },
  { weight: 1, arbitrary: declaration.map((text) => `mod m { ${text} }`) },
  { weight: 1, arbitrary: owner.map((target) => `import ${target};`) },
  { weight: 1, arbitrary: name.map((own) => `const ${own} = ;`) },
);
const text = fc
  .tuple(fc.constantFrom("", "", "package a;", "package a.m;"), fc.array(item, { maxLength: 3 }))
  .map(([head, items]) => [head, ...items].join("\n"));

test("after any edits, a check with a cache equals a fresh one", () => {
  const cwd = workspace();
  const edits = fc.array(fc.tuple(fc.constantFrom(...PATHS), fc.option(text)), { minLength: 8, maxLength: 16 });
  const run = (overlay: Map<string, string>, loadCache?: LoadCache, cache?: CheckCache) => {
    const diagnostics = new Diagnostics();
    const loaded = loadSources({ cwd, sources: ["."], overlay, cache: loadCache }, diagnostics.report);
    const project = checkProject(loaded, { cache }, diagnostics.report);
    return { model: modelToJson(project), errors: diagnostics.list.map((each) => formatDiagnostic(each)).sort() };
  };
  const property = fc.property(edits, (steps) => {
    const [overlay, loadCache, cache] = [new Map<string, string>(), new LoadCache(), new CheckCache()];
    for (const [file, content] of steps) {
      if (content === null) overlay.delete(join(cwd, file));
      else overlay.set(join(cwd, file), content);
      expect(run(overlay, loadCache, cache)).toEqual(run(overlay));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
