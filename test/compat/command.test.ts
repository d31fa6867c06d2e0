import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { compat } from "../../src";
import { next, workspace, writeFiles } from "../support/workspace";
import { outputOf, testWith } from "../targets/support";

const [OLD, NEW] = ["struct M { int a; int b; }\n", "struct M { int a; int c; }\n"];
const RENAME = "field `p.M.b` was renamed to `c`";
const folders = () => workspace({ "v1/p.next": OLD, "v2/p.next": NEW });

test("two folders give a line for each change, and status 1 if one breaks", () => {
  expect(next(["compat", "v1", "v2"], { cwd: folders() })).toEqual({
    status: 1,
    stdout: `v2/p.next:1:23: breaks source, json: ${RENAME}\n`,
    stderr: "next: 1 change, 1 breaking\n",
  });
  expect(next(["compat", "v1", "v1"], { cwd: folders() })).toMatchObject({ status: 0, stdout: "next: no changes\n" });
});

test("--for picks what counts", () => {
  const cwd = folders();
  expect(next(["compat", "v1", "v2", "--for", "binary"], { cwd })).toMatchObject({
    status: 0,
    stdout: `v2/p.next:1:23: safe: ${RENAME}\nnext: 1 change, none breaking for binary\n`,
  });
  expect(next(["compat", "v1", "v2", "--for", "binary,json"], { cwd }).status).toBe(1);
});

test("the JSON lines are what the library gives", async () => {
  const cwd = folders();
  const change = { kind: "renamed", message: RENAME, breaks: ["json"], path: "v2/p.next", line: 1, column: 23 };
  expect(JSON.parse(next(["compat", "v1", "v2", "--for=json", "--diagnostics=json"], { cwd }).stdout)).toEqual(change);
  expect(await compat({ cwd, before: "v1", after: "v2", for: ["json"] })).toEqual({
    ok: false,
    diagnostics: [],
    changes: [change],
  });
  expect(await compat({ cwd, before: "v1", after: "v2", for: [] })).toMatchObject({ ok: false, changes: [] });
});

test("the names of two files count only through a package line", () => {
  const cwd = workspace({ "a.next": OLD, "b.next": OLD, "c.next": `package c; ${OLD}` });
  expect(next(["compat", "a.next", "b.next"], { cwd }).stdout).toBe("next: no changes\n");
  expect(next(["compat", "a.next", "c.next"], { cwd }).stdout).toContain("struct `a.M` was renamed to `c.M`");
});

test.each([
  [[], 2, "compat takes the old schema and the new"],
  [["v1", "v2", "--for", "wire"], 2, "`source`, `json` or `binary`"],
  [["v1"], 2, "no-project"],
  [["git:", "v2"], 2, "names no schema or revision"],
  [["v1", "v3"], 1, "v3"],
  [["bad.next", "v2"], 1, "bad.next:1:12: error[unknown-type]"],
])("compat %j is an error", (args, status, message) => {
  const cwd = folders();
  writeFiles(cwd, { "bad.next": "struct M { Nope a; }" });
  expect(next(["compat", ...args], { cwd })).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

describe("git:REV", () => {
  function repository(files: Record<string, string>, prepare?: (top: string) => void) {
    const top = workspace(files);
    prepare?.(top);
    const settings = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    const git = (...args: string[]) => outputOf("git", [...settings, ...args], { cwd: top });
    const commit = () => [git("add", "."), git("commit", "-qm", "A change")];
    git("init", "-q");
    commit();
    return { top, git, commit };
  }

  testWith(["git"], "is the project at that revision, from any folder, and leaves nothing behind", () => {
    const { top, git, commit } = repository({ "app/a.nextproj": "sources: [was]", "app/was/p.next": OLD });
    writeFiles(top, { "app/a.nextproj": "sources: [is]", "app/is/p.next": "struct M { int a; }" });
    const [cwd, env] = [join(top, "app/is"), { TMPDIR: workspace() }];
    const status = git("status", "--short");
    const removal = "../was/p.next:1:23: breaks source, json, binary: field `p.M.b` was removed\n";
    expect(next(["compat", "git:HEAD"], { cwd, env })).toMatchObject({ status: 1, stdout: `git:HEAD:${removal}` });
    expect(next(["compat", "git:HEAD", "app"], { cwd: top, env }).stdout).toContain("git:HEAD:app/was/p.next:1:23");
    expect(git("status", "--short")).toBe(status);
    expect(readdirSync(env.TMPDIR).filter((name) => /^next-\w{6}$/.test(name))).toEqual([]);
    commit();
    expect(next(["compat", "git:HEAD~1", "git:HEAD"], { cwd }).stdout).toBe(`git:HEAD~1:${removal}`);
  });

  testWith(["git"], "is the other operand's path, or one of its own, and follows links", () => {
    const { top: cwd } = repository({ "real é/p.next": OLD }, (top) => symlinkSync("real é", join(top, "schema")));
    writeFiles(cwd, { "schema/p.next": NEW, "other/p.next": NEW });
    expect(next(["compat", "git:HEAD", join(cwd, "schema")], { cwd }).stdout).toContain(RENAME);
    expect(next(["compat", "git:HEAD:schema", "other"], { cwd }).stdout).toContain(RENAME);
    expect(next(["compat", "git:HEAD", "other"], { cwd }).stderr).toContain("git:HEAD: it has no schema at other");
  });

  testWith(["git"], "reads an include folder that git ignores from disk, and starts no solver", () => {
    const { top: cwd } = repository({
      ".gitignore": "vendor",
      "vendor/lib.next": "struct L;",
      "a.nextproj": "sources: [p.next]\ninclude: [vendor]\nsolvers: {id: no-such-program}",
      "p.next": "import lib; @id struct M { lib.L l; }",
    });
    expect(next(["compat", "git:HEAD"], { cwd })).toEqual({ status: 0, stdout: "next: no changes\n", stderr: "" });
  });

  testWith(["git"], "says what is wrong with a revision, or in it", () => {
    const { top: cwd } = repository({ "p.next": "struct M { Nope a; }" });
    writeFiles(cwd, { "p.next": NEW });
    const stderrOf = (revision: string) => next(["compat", revision, "p.next"], { cwd }).stderr;
    expect(stderrOf("git:nope")).toContain("cannot read git:nope: git knows no such revision");
    expect(stderrOf("git:--all")).toContain("cannot read git:--all");
    expect(stderrOf("git:HEAD")).toContain("git:HEAD:p.next:1:12: error[unknown-type]");
    expect(next(["compat", "git:HEAD", "v2"], { cwd: folders() }).stderr).toContain("error[bad-revision]");
  });
});

describe("a new member that takes a trait from its owner", () => {
  const lossesOf = (before: string, after: string, project?: string) => {
    const files = { "old/p.next": before, "new/p.next": after };
    const projects = project ? { "old/p.nextproj": project, "new/p.nextproj": project } : {};
    const cwd = workspace({ ...files, ...projects });
    const { status, stdout } = next(["compat", "old", "new", "--for", "source"], { cwd });
    return [status, ...(stdout.match(/(?<=breaks source: ).*/g) ?? [])];
  };
  const [COUNT, NOTED] = ["struct M { int a; }", "struct M { int a; optional<string> b; }"];

  test("breaks source", () => {
    expect(lossesOf(COUNT, NOTED)).toEqual([1, "in rust, field `p.M.b` takes `Copy` from `M`"]);
    expect(lossesOf("union U { a; }", "struct F { float32 x; } union U { a; F b; }")).toEqual([
      1,
      "in rust, variant `p.U.b` takes `Eq`, `Hash` from `U`",
    ]);
  });

  test("is safe if the trait was not there, or the target does not have the member", () => {
    expect(lossesOf("struct M { string a; }", "struct M { string a; optional<string> b; }")).toEqual([0]);
    expect(lossesOf(COUNT, 'struct M { int a; @next(available="go") optional<string> b; }')).toEqual([0]);
  });

  test("goes by the project's targets and their maps", () => {
    const project = "sources: [p.next]\noutput: { go: gen }\n";
    expect(lossesOf(COUNT, NOTED, project)).toEqual([0]);
    expect(lossesOf(COUNT, NOTED, `${project}mapping: { go.traits: Small, go.lacks.Small: string }`)).toEqual([
      1,
      "in go, field `p.M.b` takes `Small` from `M`",
    ]);
  });
});
