import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { fixture, next, readFiles, workspace } from "../support/workspace";
import { withComments } from "../syntax/samples";
import { randomSchema } from "../targets/support/random-cases";

const [UNTIDY, TIDY, BROKEN] = ["const A=1;", "const A = 1;\n", "const  A = ;"];

test("it formats files in place, and leaves broken and tidy ones alone", () => {
  const cwd = workspace({ "s/a.next": UNTIDY, "s/b.next": TIDY, "s/c.next": BROKEN, "s/d.txt": UNTIDY });
  const before = statSync(join(cwd, "s/b.next"));
  const { status, stderr } = next(["fmt", "s"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^s\/c.next:1:12: error\[unexpected-token\].*formatted 1 of 3 files, 1 error\n$/s);
  expect(readFiles(join(cwd, "s"))).toEqual({ "a.next": TIDY, "b.next": TIDY, "c.next": BROKEN, "d.txt": UNTIDY });
  expect(statSync(join(cwd, "s/b.next"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
});

test("it keeps a file's mode, and writes through a link", () => {
  const cwd = workspace({ "real.next": Buffer.from("\ufeffconst A = 1;\r\n", "utf16le") });
  chmodSync(join(cwd, "real.next"), 0o640);
  symlinkSync("real.next", join(cwd, "link.next"));
  expect(next(["fmt", "link.next"], { cwd }).status).toBe(0);
  expect(readFiles(cwd)).toEqual({ "link.next": TIDY, "real.next": TIDY });
  expect(lstatSync(join(cwd, "link.next")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "real.next")).mode & 0o777).toBe(0o640);
});

test("--check points at the first difference, and writes nothing", () => {
  const files = { "a.next": UNTIDY, "b.next": TIDY, "c.next": "const A = 1;\r\n" };
  const cwd = workspace(files);
  const { status, stderr } = next(["fmt", "--check", "."], { cwd });
  expect(status).toBe(1);
  expect(stderr.match(/^\S+ error.*/gm)).toEqual([
    expect.stringMatching(/^a.next:1:8: error\[not-formatted\]/),
    expect.stringMatching(/^c.next.*LF line ends/),
  ]);
  expect(readFiles(cwd)).toEqual(files);
  expect(next(["fmt", "--check", "b.next"], { cwd }).status).toBe(0);
});

test("it formats standard input to standard output", () => {
  expect(next(["fmt", "-"], { input: UNTIDY })).toEqual({ status: 0, stdout: TIDY, stderr: "" });
  expect(next(["fmt", "-"], { input: BROKEN })).toMatchObject({ status: 1, stdout: "" });
  expect(next(["fmt", "--check", "-"], { input: UNTIDY })).toMatchObject({ status: 1, stdout: "" });
  expect(next(["fmt", "-", "a.next"], { input: "" }).status).toBe(2);
});

test("without paths it formats the project's sources, but not what they import", () => {
  const project = "sources: [s]\ninclude: [vendor]\n";
  const cwd = workspace({ "a.nextproj": project, "s/a.next": "import  v;", "vendor/v.next": UNTIDY });
  expect(next(["fmt"], { cwd }).status).toBe(0);
  expect(readFiles(cwd)).toEqual({ "a.nextproj": project, "s/a.next": "import v;\n", "vendor/v.next": UNTIDY });
});

const schemas = [1, 2, 3, 4, 5, 6].flatMap((seed) => Object.entries(randomSchema(seed).files));

test.each([
  ["the tour", Object.entries(readFiles(fixture("tour")))],
  [
    "the hard cases",
    Object.entries({ ...readFiles(fixture("hard")), "values.next": readFiles(fixture())["values.next"] }),
  ],
  ["random schemas", schemas],
])("the model and the generated code of %s, strewn with comments, stay the same", (_, files) => {
  const strewn = files.map(([path, text], seed) => [
    `s/${path}`,
    fc.sample(withComments(text), { seed, numRuns: 1 })[0],
  ]);
  const cwd = workspace(Object.fromEntries(strewn));
  const outputs = (folder: string) => {
    expect(next(["-O", `cpp=${folder}`, "s"], { cwd })).toMatchObject({ status: 0 });
    const model = JSON.parse(next(["model", "s"], { cwd }).stdout, (key, value) => (key === "pos" ? undefined : value));
    return { model, code: readFiles(join(cwd, folder)) };
  };
  const before = outputs("before");
  expect(next(["fmt", "s"], { cwd }).stdout).toMatch(/^next: formatted \d+ of/);
  expect(outputs("after")).toEqual(before);
});
