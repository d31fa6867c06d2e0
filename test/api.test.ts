import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as api from "../src";
import { HEAD, HOUSE, project } from "./cli/support";
import { readFiles, ROOT, run, workspace } from "./support/workspace";

test("the library exports what it has promised, and no more", () => {
  expect(Object.keys(api).sort()).toEqual([
    "build",
    "check",
    "compat",
    "decode",
    "encode",
    "generate",
    "modelToJson",
    "templates",
    "version",
  ]);
});

test("check gives the model of files and of text", async () => {
  const sources = ["schema", { path: "c.next", text: "package c; const N = 6 * 7;" }];
  const { ok, model } = await api.check({ cwd: project(), sources });
  expect([ok, model.packages.map(({ name }) => name)]).toEqual([true, ["a", "b", "c"]]);
  expect(model.packages[2].decls.consts[0].value.scalar).toBe(42n);
});

test("bad input gives diagnostics, not an exception", async () => {
  expect(await api.check({ cwd: project({ "schema/a.next": "struct S { Nope n; }" }) })).toMatchObject({
    ok: false,
    model: undefined,
    diagnostics: [{ code: "unknown-type", path: "schema/a.next", line: 1, column: 12 }],
  });
  expect(await api.build({ cwd: workspace() })).toMatchObject({ ok: false, diagnostics: [{ code: "no-project" }] });
});

test("generate writes what the options say", async () => {
  const cwd = workspace({ ...HOUSE, "a.next": 'struct A {} print("hi");' });
  const lines: string[] = [];
  const options = { cwd, sources: ["a.next"], output: { txt: "gen" }, templates: { txt: ["house"] } };
  const { files } = await api.generate({ ...options, verbose: 1, log: (line) => lines.push(line) });
  expect([files, lines]).toEqual([[{ path: join(cwd, "gen/a.txt"), lang: "txt", status: "written" }], ["hi"]]);
  expect(readFiles(join(cwd, "gen"))).toEqual({ "a.txt": `${HEAD}struct A\n` });
});

test("build tells what became of each file", async () => {
  const cwd = project();
  await api.build({ project: cwd });
  rmSync(join(cwd, "schema/b.next"));
  const files = [{ status: "unchanged" }, { status: "removed", path: join(cwd, "gen/b.txt") }];
  expect(await api.build({ cwd, check: true })).toMatchObject({ ok: false, files });
  expect(await api.build({ cwd })).toMatchObject({ ok: true, files });
});

test("the manual's example prints what it says", () => {
  const page = readFileSync(join(ROOT, "docs/api.md"), "utf8");
  const [, program, printed] = /file=use\.mjs\n(.*?)```\n\nThis prints `(.*?)`/s.exec(page);
  const cwd = workspace({ "use.mjs": program, "node_modules/.keep": "" });
  symlinkSync(ROOT, join(cwd, "node_modules/next-idl"), "junction");
  expect(run(process.execPath, ["use.mjs"], { cwd })).toEqual({ status: 0, stdout: `${printed}\n`, stderr: "" });
});
