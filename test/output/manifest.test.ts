import { appendFileSync, existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  build,
  built,
  codesOf,
  fingerprint,
  HEAD,
  HOUSE_FLAGS,
  HOUSE_PROJECT,
  MANIFEST,
  project,
} from "../cli/support";
import { next, readFiles, writeFiles } from "../support/workspace";

const namesIn = (cwd: string) => Object.keys(readFiles(join(cwd, "gen"))).filter((name) => name !== MANIFEST);
const manifestIn = (cwd: string) => JSON.parse(readFileSync(join(cwd, "gen", MANIFEST), "utf8"));

function builtWithoutB(files = {}) {
  const cwd = project(files);
  built(cwd);
  rmSync(join(cwd, "schema/b.next"));
  return cwd;
}

test("a second build touches nothing", () => {
  const cwd = project();
  built(cwd);
  const before = fingerprint(cwd);
  expect(built(cwd).stdout).toContain("2 files up to date");
  expect(fingerprint(cwd)).toEqual(before);
});

test("a manifest of version 1 keeps opening", () => {
  const hash = "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb";
  const manifest = { version: 1, projects: { "../p.nextproj": { txt: { "old.txt": hash } } } };
  const cwd = project({ "gen/old.txt": "a", [`gen/${MANIFEST}`]: JSON.stringify(manifest) });
  built(cwd);
  expect(namesIn(cwd)).toEqual(["a.txt", "b.txt"]);
  expect(manifestIn(cwd)).toEqual({
    version: 1,
    projects: { "../p.nextproj": { txt: { "a.txt": expect.stringMatching(/^\w{64}$/), "b.txt": expect.any(String) } } },
  });
});

test("removing a schema removes its output and emptied folders, and no stranger's file", () => {
  const cwd = builtWithoutB({ "schema/b.next": "package deep.down.b;", "gen/notes.txt": HEAD });
  expect(existsSync(join(cwd, "gen/deep/down/b.txt"))).toBe(true);
  expect(built(cwd).stdout).toContain("1 removed");
  expect([namesIn(cwd), existsSync(join(cwd, "gen/deep"))]).toEqual([["a.txt", "notes.txt"], false]);
});

test("an edited output stays, with one warning", () => {
  const cwd = builtWithoutB();
  appendFileSync(join(cwd, "gen/b.txt"), "mine\n");
  const { status, stderr } = build(cwd);
  expect([status, codesOf(stderr)]).toEqual([0, ["output-edited"]]);
  built(cwd);
  expect(namesIn(cwd)).toEqual(["a.txt", "b.txt"]);
});

test("a checkout with CRLF is no edit", () => {
  const cwd = builtWithoutB();
  for (const [name, text] of Object.entries(readFiles(join(cwd, "gen")))) {
    writeFiles(cwd, { [`gen/${name}`]: text.replaceAll("\n", "\r\n") });
  }
  built(cwd);
  expect(namesIn(cwd)).toEqual(["a.txt"]);
});

test("a plain call removes nothing, and leaves that to the next build", () => {
  const cwd = builtWithoutB();
  expect([next([...HOUSE_FLAGS, "schema"], { cwd }).status, next([], { cwd }).status]).toEqual([0, 0]);
  expect(namesIn(cwd)).toEqual(["a.txt", "b.txt"]);
  built(cwd);
  expect(namesIn(cwd)).toEqual(["a.txt"]);
});

test("projects that share a folder leave each other's files alone", () => {
  const cwd = project({ "q.nextproj": HOUSE_PROJECT.replace("schema", "schema/b.next, c.next"), "c.next": "" });
  built(cwd, "p.nextproj");
  built(cwd, "q.nextproj");
  writeFiles(cwd, { "p.nextproj": HOUSE_PROJECT.replace("schema", "schema/a.next") });
  built(cwd, "p.nextproj");
  expect(namesIn(cwd)).toEqual(["a.txt", "b.txt", "c.txt"]);
});

test("a renamed project file keeps its files", () => {
  const cwd = project();
  built(cwd);
  renameSync(join(cwd, "p.nextproj"), join(cwd, "q.nextproj"));
  built(cwd);
  rmSync(join(cwd, "schema/b.next"));
  built(cwd);
  expect(namesIn(cwd)).toEqual(["a.txt"]);
});

test("a manifest cannot have a file outside its folder removed", () => {
  const cwd = builtWithoutB({ "outside.txt": `${HEAD}struct B\n` });
  const text = readFileSync(join(cwd, "gen", MANIFEST), "utf8");
  writeFiles(cwd, { [`gen/${MANIFEST}`]: text.replace("b.txt", "../outside.txt") });
  built(cwd);
  expect(existsSync(join(cwd, "outside.txt"))).toBe(true);
});

test("a damaged manifest is started afresh, and a later release's is left as it is", () => {
  const cwd = project({ [`gen/${MANIFEST}`]: "<<<<<<< HEAD\n" });
  expect(codesOf(build(cwd).stderr)).toEqual(["manifest-damaged"]);
  expect(manifestIn(cwd).version).toBe(1);
  writeFiles(cwd, { [`gen/${MANIFEST}`]: '{"version": 2}' });
  expect(codesOf(build(cwd).stderr)).toEqual(["manifest-too-new"]);
  expect(manifestIn(cwd)).toEqual({ version: 2 });
});

test("--check lists stale, missing and left-over files, and writes nothing", () => {
  const cwd = project();
  built(cwd);
  built(cwd, "--check");
  rmSync(join(cwd, "schema/b.next"));
  writeFiles(cwd, { "schema/a.next": "package a; struct Other {}", "schema/c.next": "package c;" });
  const before = fingerprint(cwd);
  const { status, stderr } = build(cwd, "--check", "--depfile", "gen.d");
  expect(stderr.match(/gen\/.*/g)).toEqual([
    "gen/a.txt is out of date",
    "gen/c.txt is missing",
    "gen/b.txt is left over",
  ]);
  expect([status, fingerprint(cwd)]).toEqual([1, before]);
  built(cwd);
  built(cwd, "--check");
});
