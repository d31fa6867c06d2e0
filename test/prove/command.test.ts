import { readdirSync } from "node:fs";
import { join } from "node:path";
import { next, readFiles, ROOT, workspace, writeFiles } from "../support/workspace";
import { testWith } from "../targets/support";

const RUBY = readFiles(join(ROOT, "examples/house-language/ruby"));
const failingSchemaIn = (stdout: string) => /This schema fails:\n([^]*?)\n\n/.exec(stdout)![1].split("\n");

function proveRuby(leftOut: RegExp | undefined, ...flags: string[]) {
  const map = RUBY["ruby.map"].split("\n").filter((line) => !leftOut?.test(line));
  const cwd = workspace({ ...RUBY, "ruby.map": map.join("\n") });
  return next(["prove", "-T", "ruby=.", "--run", "ruby -wc {file}", ...flags], { cwd });
}

testWith(["ruby"], "the house language passes", () => {
  const { status, stdout, stderr } = proveRuby(undefined, "--count", "30");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^ok +ruby: random schemas 21 to 30\nnext: ruby passes\n$/m);
});

for (const [key, culprit] of [
  ["reserved", /Class|class|end|BEGIN/],
  ["quote", /"#\{"/],
] as const) {
  testWith(["ruby"], `without ${key} it fails on a few lines`, () => {
    const { status, stdout } = proveRuby(new RegExp(`^${key}`));
    expect(status).toBe(1);
    expect(failingSchemaIn(stdout).length).toBeLessThan(10);
    expect(failingSchemaIn(stdout).join()).toMatch(culprit);
    expect(stdout).toContain("syntax error");
  });
}

describe("a target from next init --language", () => {
  const started = () => {
    const cwd = workspace();
    expect(next(["init", "--language", "toy"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    return cwd;
  };
  const edit = (cwd: string, path: string, pattern: RegExp, text = "") =>
    writeFiles(cwd, { [path]: readFiles(cwd)[path].replace(pattern, text) });
  const prove = (cwd: string, run = "test -d {dir}") => next(["prove", "--run", run, "--count", "10"], { cwd });

  test("builds without a warning, and covers everything", () => {
    const cwd = started();
    expect(next(["build"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    const { status, stdout, stderr } = prove(cwd);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).not.toMatch(/Not covered| of \d+ lines|^none/m);
  });

  test("has what it does not cover listed, and the rest checked", () => {
    const cwd = started();
    edit(cwd, "templates/toy/toy.map", /^(time|literal\.set)=.*/gm);
    edit(cwd, "templates/toy/declarations.tpl", /\{\{#define "union"\}\}[^]*?\{\{\/define\}\}/);
    const { status, stdout } = prove(cwd, "sh -c '! grep -rE \"^union |: Time$\" {dir}'");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ok +toy: shapes \(\d+ of \d+ lines\)/);
    for (const gap of ["no mapping for `time`", "no block `union`", "no `literal.set`"]) expect(stdout).toContain(gap);
  });

  test("has a slip in a branch of a template found, and shrunk", () => {
    const cwd = started();
    edit(cwd, "templates/toy/declarations.tpl", /\{\{ident aliasOf\}\}/, "{{aliasOf.nmae}}");
    const { status, stdout } = prove(cwd);
    expect(status).toBe(1);
    expect(failingSchemaIn(stdout).length).toBeLessThan(7);
    expect(stdout).toContain("did you mean `name`?");
  });

  test("has a member that meets a word of its template found", () => {
    const cwd = started();
    edit(cwd, "templates/toy/declarations.tpl", /(?<=\{\{next members\}\}\n)/, "{{#if flags}}Overlaps(other){{/if}}\n");
    const { status, stdout } = prove(cwd, "sh -c '! grep -rPzq \"Overlaps = [^}]*Overlaps\\W\" {dir}'");
    expect(status).toBe(1);
    expect(stdout).toContain("FAIL  toy: the words of its output");
    expect(failingSchemaIn(stdout).join()).toMatch(/@flags.*Overlaps/);
  });

  test("draws no warning for a block that it renders for some members alone", () => {
    const cwd = started();
    edit(cwd, "templates/toy/declarations.tpl", /\{\{next fields\}\}/, "{{#if typeParams}}{{next fields}}{{/if}}");
    expect(next(["build"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  });

  test("takes its command from the project file, and leaves nothing behind", () => {
    const cwd = started();
    edit(cwd, "project.nextproj", /$/, "prove: { toy: 'ls {files}' }\n");
    const [before, TMPDIR] = [readFiles(cwd), workspace()];
    expect(next(["prove", "--count", "0"], { cwd, env: { TMPDIR } }).stdout).toContain("toy passes");
    expect([readFiles(cwd), readdirSync(TMPDIR)]).toEqual([before, []]);
  });

  test("can be joined by another, but is never replaced", () => {
    const cwd = started();
    expect(next(["init", "--language", "more"], { cwd }).stdout).toContain("`more: templates/more` under `templates`");
    edit(cwd, "templates/toy/toy.map", /$/, "# mine\n");
    const before = readFiles(cwd);
    expect(next(["init", "--language", "toy"], { cwd }).status).toBe(1);
    expect(readFiles(cwd)).toEqual(before);
  });
});

testWith(["lua5.4"], "an override of a built-in target is tried too", () => {
  const cwd = workspace({ "t.tpl": '{{#define "const"}}\n--[[ {{doc.text}} ]]\n{{super}}\n{{/define}}' });
  const { status, stdout } = next(["prove", "-T", "lua=t.tpl", "--run", "luac5.4 -p {file}"], { cwd });
  expect(status).toBe(1);
  expect(failingSchemaIn(stdout).join()).toMatch(/\/\/.*\]\].*const/);
});

test.each([
  [["prove"], 2, "needs a target"],
  [["prove", "cpp"], 2, "nothing checks the output of cpp"],
  [["prove", "cpp", "--run", "g++"], 2, "does not name the output"],
  [["prove", "cpp", "go", "--run", "ls {dir}"], 2, "one target"],
  [["prove", "ccp", "--run", "ls {dir}"], 2, "did you mean `cpp`?"],
  [["prove", "cpp", "--run", "ls {dir}", "--count", "x"], 2, "--count"],
  [["prove", "cpp", "--run", "no-such-compiler {dir}"], 1, "no-such-compiler"],
  [["prove", "-T", "x=none.tpl", "--run", "ls {dir}"], 1, "none.tpl"],
  [["prove", "-T", "x=skips.tpl", "--run", "ls {dir}", "--count", "0"], 1, "x fails"],
  [["init", "--language", "go"], 2, "built-in target"],
  [["init", "--language", "../up"], 2, "letters and digits"],
])("%j exits with %i", (args, status, words) => {
  const cwd = workspace({ "skips.tpl": '{{#define "meta/skip"}}true{{/define}}x' });
  expect(next(args, { cwd })).toMatchObject({ status, stderr: expect.stringContaining(words) });
});
