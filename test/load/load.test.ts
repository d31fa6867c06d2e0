import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Diagnostics } from "../../src/diagnostics";
import { LoadCache, loadSources } from "../../src/load";
import { workspace, writeFiles } from "../support/workspace";

function load(cwd: string, sources, options = {}) {
  const diagnostics = new Diagnostics();
  const result = loadSources({ cwd, sources, ...options }, diagnostics.report);
  const summary = result.files.map(
    (file) => `${file.source.path} ${file.packageName}${file.imported ? " imported" : ""}`,
  );
  const importsOf = (path) =>
    [...result.files.find((file) => file.source.path === path).imports.values()].map((files) =>
      files.map((file) => file.source.path),
    );
  return { ...result, summary, importsOf, errors: diagnostics.list };
}

describe("finding files", () => {
  test("a package comes from the path below the outermost folder, unless the file names one", () => {
    const cwd = workspace({
      "s/net/rate-limits.next": "",
      "s/my dir/a.next": "",
      "s/named.next": "package other;",
      "s/.hidden/a.next": "",
      "s/node_modules/a.next": "",
      "s/notes.txt": "",
      "lone/b.next": "",
    });
    const expected = [
      "lone/b.next b",
      "s/my dir/a.next my_dir.a",
      "s/named.next other",
      "s/net/rate-limits.next net.rate_limits",
    ];
    const sources = ["s/net", "s/net/rate-limits.next", "lone/b.next", "./s/"];
    expect(load(cwd, sources)).toMatchObject({ summary: expected, errors: [] });
    expect(load(cwd, sources.toReversed()).summary).toEqual(expected);
    expect(load(cwd, ["s/net"], { include: ["s"] }).summary).toEqual([expected[3]]);
  });

  test("only files without a package line share their folder", () => {
    const { files } = load(workspace({ "a.next": "", "b.next": "", "c.next": "package c;", "d/e.next": "" }), ["."]);
    expect(files.map((file) => file.folder === files[0].folder)).toEqual([true, true, false, false]);
  });

  test("links give each file once, under its own name, and loops end", () => {
    const cwd = workspace({ "s/real/a.next": "", "store/1234": "" });
    symlinkSync("real", join(cwd, "s/alias"));
    symlinkSync("..", join(cwd, "s/real/up"));
    symlinkSync("real/a.next", join(cwd, "s/again.next"));
    symlinkSync("../../store/1234", join(cwd, "s/real/kept.next"));
    expect(load(cwd, ["s"])).toMatchObject({
      summary: ["s/real/a.next real.a", "s/real/kept.next real.kept"],
      errors: [],
    });
  });

  test("what cannot be used is reported", () => {
    const cwd = workspace({ "demo.next": "", "empty/a.txt": "", "s/2024.next": "" });
    symlinkSync("nowhere", join(cwd, "s/broken.next"));
    expect(load(cwd, ["dmeo.next", "empty", "s"], { include: ["none"] }).errors).toMatchObject([
      { code: "source-not-found", hint: "did you mean `demo.next`?" },
      { code: "empty-source-folder" },
      { code: "include-not-found" },
      { code: "bad-package-path" },
      { code: "cannot-read" },
    ]);
  });

  test("a pattern is met with what to give instead", () => {
    expect(load(workspace({ "s/a.next": "" }), ["s/*.next"]).errors).toMatchObject([
      { code: "source-not-found", hint: expect.stringContaining("a folder stands for all the schemas in it") },
    ]);
  });

  test("standard input imports from the current folder", () => {
    const stdin = { path: "<stdin>", text: Buffer.from('\ufeffimport "a.next";\r\n') };
    expect(load(workspace({ "a.next": "" }), [stdin])).toMatchObject({
      summary: ["<stdin> stdin", "a.next a imported"],
      errors: [],
    });
  });
});

describe("imports", () => {
  test("a string is relative to the file, then to the include folders in order", () => {
    const cwd = workspace({
      "s/a.next": String.raw`import "b.next"; import "c.next"; mod m { import ".\\x\\..\\b.next"; }`,
      "s/b.next": "",
      "i/b.next": "",
      "i/c.next": "",
      "h/c.next": "",
    });
    const result = load(cwd, ["s/a.next"], { include: ["i", "h"] });
    expect(result.importsOf("s/a.next")).toEqual([["s/b.next"], ["i/c.next"], ["s/b.next"]]);
    expect(result.missing).toEqual([join(cwd, "s/c.next")]);
  });

  test("a name finds a file, a folder's files, a mod, or a package of the run", () => {
    const cwd = workspace({
      "s/a.next": "import my_lib.types; import many; import people.users; import far.away;",
      "s/b.next": "package far.away;",
      "i/my-lib/types.next": "",
      "i/many/x.next": "package many;",
      "i/many/y.next": "package many;",
      "i/many/deeper/z.next": "",
      "i/people.next": "mod users {}",
    });
    const result = load(cwd, ["s"], { include: ["i"] });
    expect(result.errors).toEqual([]);
    expect(result.importsOf("s/a.next")).toEqual([
      ["i/my-lib/types.next"],
      ["i/many/x.next", "i/many/y.next"],
      ["i/people.next"],
      ["s/b.next"],
    ]);
  });

  test("`use` loads only what the run lacks", () => {
    const cwd = workspace({
      "a.next": "use net.limits.Port; use net.{headers}; use have.T; use own.U; use no.Such; mod own { struct U; }",
      "b.next": "package have; struct T;",
      "i/net/limits.next": "",
      "i/net/headers.next": "",
      "i/net/other.next": "",
      "i/have.next": "",
      "i/own.next": "",
    });
    expect(load(cwd, ["a.next", "b.next"], { include: ["i"] })).toMatchObject({
      summary: [
        "a.next a",
        "b.next have",
        "i/net/headers.next net.headers imported",
        "i/net/limits.next net.limits imported",
      ],
      errors: [],
    });
  });

  test("a diamond and a cycle read each file once", () => {
    const cwd = workspace({
      "a.next": 'import "b.next"; import "c.next";',
      "b.next": 'import "d.next";',
      "c.next": 'import "./link.next";',
      "d.next": 'import "a.next";',
    });
    symlinkSync("d.next", join(cwd, "link.next"));
    expect(load(cwd, ["a.next", "c.next"]).summary).toEqual([
      "a.next a",
      "b.next b imported",
      "c.next c",
      "d.next d imported",
    ]);
  });

  test.each([(next) => `import "f${next}.next";`, (next) => `import f${next};`, (next) => `use f${next}.T;`])(
    "2,000 files in a line (%#)",
    (line) => {
      const files = Array.from({ length: 2000 }, (_, index) => [`f${index}.next`, index < 1999 ? line(index + 1) : ""]);
      const result = load(workspace(Object.fromEntries(files)), ["f0.next"], { include: ["."] });
      expect([result.files.length, result.errors]).toEqual([2000, []]);
    },
  );

  test.each([
    ['import "./lib/tpyes.next";', "did you mean `./lib/types.next`?"],
    ['import "lib/types";', "did you mean `lib/types.next`?"],
    ['import "lib";', "that is a folder"],
    ['import "no/where.next";', "looked for s/no/where.next, i/no/where.next"],
    ['import "a\\x00";', "looked for"],
    ["import lib.types;", "add `-I s`"],
    ["import core.tmie;", "did you mean `core.time`?"],
    ["import no.where;", "no/where.next"],
  ])("%s is not found", (line, hint) => {
    const cwd = workspace({ "s/a.next": line, "s/lib/types.next": "", "i/core/time.next": "" });
    const result = load(cwd, ["s/a.next"], { include: ["i"] });
    expect(result.errors).toMatchObject([
      { code: "import-not-found", span: { start: 7 }, hint: expect.stringContaining(hint) },
    ]);
    expect(result.importsOf("s/a.next")).toEqual([[]]);
  });
});

describe("loading again", () => {
  test("an overlay hides a file, or adds one", () => {
    const cwd = workspace({ "s/a.next": "package disk;" });
    const overlay = new Map([
      [join(cwd, "s/a.next"), "package unsaved;"],
      [join(cwd, "s/new/b.next"), ""],
      [join(cwd, "elsewhere.next"), ""],
    ]);
    expect(load(cwd, ["s"], { overlay })).toMatchObject({
      summary: ["s/a.next unsaved", "s/new/b.next new.b"],
      errors: [],
    });
  });

  test("a cache keeps the trees and errors of unchanged files, and sees every change", () => {
    const cwd = workspace({ "a.next": "const A = ;", "b.next": "package b1;", "c.next": "" });
    const cache = new LoadCache();
    const first = load(cwd, ["."], { cache });
    writeFiles(cwd, { "b.next": "package b2;", "d.next": "" });
    rmSync(join(cwd, "c.next"));
    const second = load(cwd, ["."], { cache });
    expect(second.summary).toEqual(["a.next a", "b.next b2", "d.next d"]);
    expect(second.files[0].tree).toBe(first.files[0].tree);
    expect(second.errors).toMatchObject([{ code: "unexpected-token" }]);

    const overlay = new Map([[join(cwd, "a.next"), "package fixed;"]]);
    expect(load(cwd, ["."], { cache, overlay, changed: [] }).errors).toEqual([]);
    expect(load(cwd, ["."], { cache, changed: [] }).errors).toHaveLength(1);
  });

  test("told what changed, a cache reads only that", () => {
    const cwd = workspace({ "s/a.next": "package a1;", "s/b.next": "package b1;", "s/d/c.next": "package c1;" });
    const cache = new LoadCache();
    load(cwd, ["s"], { cache });
    writeFiles(cwd, { "s/a.next": "package a2;", "s/b.next": "package b2;", "new/c.next": "package c2;" });
    renameSync(join(cwd, "s/d"), join(cwd, "old"));
    renameSync(join(cwd, "new"), join(cwd, "s/d"));
    const { files } = load(cwd, ["s"], { cache, changed: [join(cwd, "s/a.next"), join(cwd, "s/d")] });
    expect(files.map((file) => file.packageName)).toEqual(["a2", "b1", "c2"]);
  });
});
