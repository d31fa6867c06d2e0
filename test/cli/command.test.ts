import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND_NAMES } from "../../src/cli/commands";
import { fixture, NEXT, next, readFiles, ROOT, run, workspace } from "../support/workspace";
import { codesOf, HEAD, HOUSE, HOUSE_FLAGS, project, start } from "./support";

describe("generating", () => {
  test("writes the files and ends with a summary", () => {
    const cwd = project();
    const { status, stdout, stderr } = next([...HOUSE_FLAGS, "schema"], { cwd });
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^next: wrote 2 files \(.+\)\n$/);
    expect(readFiles(join(cwd, "gen"))).toEqual({ "a.txt": `${HEAD}struct A\n`, "b.txt": `${HEAD}struct B\n` });
  });

  test("reads a source from standard input", () => {
    const cwd = workspace(HOUSE);
    expect(next([...HOUSE_FLAGS, "-"], { cwd, input: "package piped; struct P {}" }).status).toBe(0);
    expect(Object.values(readFiles(join(cwd, "gen")))).toEqual([`${HEAD}struct P\n`]);
    expect(next(["check", "-"], { cwd, input: "const A = B;" }).stderr).toMatch(/^<stdin>:1:11: error/);
  });

  test("-D values stay text, and a long flag takes one dash", () => {
    const cwd = project({ "house/file.tpl": "{{head}}\n{{@env.V}} {{@env.ON}} {{@env.EQ}}\n" });
    next([...HOUSE_FLAGS, "-D", "V=1.10", "-DON", "-D=EQ=a=b", "-head", "-- mine --", "schema/a.next"], { cwd });
    expect(readFiles(join(cwd, "gen"))).toEqual({ "a.txt": "# -- mine --\n1.10 true a=b\n" });
  });

  test("~/ in a flag is the home folder", () => {
    const home = workspace();
    next(["-T", "txt=house", "-O", "txt=~/gen", "schema/a.next"], { cwd: project(), env: { HOME: home } });
    expect(Object.keys(readFiles(home))).toEqual(["gen/a.txt"]);
  });

  test("-I finds imports, and --no-imports leaves them out", () => {
    const files = { ...HOUSE, "a.next": 'package a; import "c.next";', "lib/c.next": "package c; struct C {}" };
    const namesWith = (...flags: string[]) => {
      const cwd = workspace(files);
      expect(next([...HOUSE_FLAGS, "-I", "lib", ...flags, "a.next"], { cwd }).status).toBe(0);
      return Object.keys(readFiles(join(cwd, "gen")));
    };
    expect(namesWith()).toEqual(["a.txt", "c.txt"]);
    expect(namesWith("--no-imports")).toEqual(["a.txt"]);
  });

  test("an error in one target keeps the others from being written", () => {
    const cwd = project({ "bad.tpl": "{{nmae}}" });
    expect(next([...HOUSE_FLAGS, "-O", "cpp=other", "-T", "cpp=bad.tpl", "schema"], { cwd }).status).toBe(1);
    expect([existsSync(join(cwd, "gen")), existsSync(join(cwd, "other"))]).toEqual([false, false]);
  });

  test.each([["-t"], ["check"]])("%s finds errors in templates too, and writes nothing", (word) => {
    const cwd = project({ "bad.tpl": "{{nmae}}" });
    expect(next([word, ...HOUSE_FLAGS, "schema"], { cwd }).stdout).toMatch(/checked 2 files, no errors/);
    expect(next([word, ...HOUSE_FLAGS, "-T", "txt=bad.tpl", "schema"], { cwd }).status).toBe(1);
    expect(existsSync(join(cwd, "gen"))).toBe(false);
  });

  test("a schema's print shows from -v 1, and files from -v 2", () => {
    const cwd = project({ "schema/a.next": 'package a; print("hello");' });
    const [quiet, info, debug] = ["0", "1", "2"].map((level) => next([...HOUSE_FLAGS, "-v", level, "schema"], { cwd }));
    expect([quiet.stderr, info.stderr]).toEqual(["", "hello\n"]);
    expect(debug.stderr).toContain("unchanged gen/a.txt\n");
  });

  test("settings that can have no effect are warned of", () => {
    const cwd = project();
    expect(codesOf(next(["schema"], { cwd }).stderr)).toEqual(["no-output"]);
    expect(next([...HOUSE_FLAGS, "-M", "txtt.ext=.x", "schema"], { cwd }).stderr).toContain("did you mean `txt`?");
  });
});

describe("errors", () => {
  const cases = readFileSync(fixture("errors.txt"), "utf8").split(/^=== /m).slice(1);

  test.each(cases.map((text) => [text.split("\n", 1)[0], text.replace(/.*/, "package p;")]))("%s", (_, source) => {
    const cwd = workspace({ "p.next": source });
    const { status, stdout, stderr } = next(["-O", "cpp=gen", "p.next"], { cwd });
    const line = source.split("\n").findIndex((text) => text.includes("// <-")) + 1;
    expect([status, stdout, existsSync(join(cwd, "gen"))]).toEqual([1, "", false]);
    expect(stderr).toMatch(new RegExp(`^p\\.next:${line}:\\d+: error\\[[^]*\\nnext: 1 error\\n$`));
    expect(stderr).not.toMatch(/^\s+at |internal-error/m);
  });

  test("--diagnostics json leaves only JSON lines, for wrong usage too", () => {
    const cwd = workspace({ "p.next": 'print("hi");\nstruct S { Nope n; }' });
    const linesOf = (...args: string[]) =>
      next(["check", "--diagnostics", "json", ...args], { cwd })
        .stderr.trim()
        .split("\n")
        .map((line) => JSON.parse(line));
    expect(linesOf("-v1", "p.next").at(-1)).toMatchObject({
      code: "unknown-type",
      path: "p.next",
      line: 2,
      column: 12,
    });
    expect(linesOf("--nope")).toMatchObject([{ code: "unknown-flag" }]);
  });

  test.each([
    [["--wacth"], "did you mean `--watch`?"],
    [["-o", "cpp=gen"], "did you mean `-O`?"],
    [["--constructor"], "unknown flag `--constructor`"],
    [["-O"], "`-O` takes a value: LANG=DIR"],
    [["-O", "-t", "a.next"], "`-O` takes a value: LANG=DIR"],
    [["-O", "gen", "a.next"], "`-O` takes LANG=DIR, not `gen`"],
    [["-M", "int=long", "a.next"], "`-M` takes LANG.KEY=VALUE"],
    [["-v", "9", "a.next"], "`-v` takes 0..3"],
    [["--force=yes", "a.next"], "`--force` takes no value"],
    [["--diagnostics", "xml"], "`text` or `json`"],
    [["-O", "cppp=gen", "a.next"], "`cpp`"],
    [["--out", "cpp=gen"], "did you mean `--output`?"],
    [["watch"], "did you mean `build --watch`?"],
    [["-O", "cs=gen", "a.next"], "did you mean `csharp`?"],
    [["-O", "c++=gen", "a.next"], "did you mean `cpp`?"],
    [["-O", "TypeScript=gen", "a.next"], "did you mean `ts`?"],
    [["-O", "javascript=gen", "a.next"], "did you mean `js`?"],
    [["biuld"], "did you mean `build`?"],
    [["-v", "1", "build"], "a command comes before its flags"],
    [["help", "chekc"], "did you mean `check`?"],
    [["--watch", "-"], "cannot follow standard input"],
    [["build"], "next init"],
  ])("%j is wrong usage", (args, advice) => {
    const { status, stderr } = next(args, { cwd: workspace({ "a.next": "package a;" }) });
    expect(stderr).toContain(advice);
    expect(status).toBe(2);
  });

  test("an unexpected exception ends in a short message", () => {
    const cwd = project({ "break.cjs": 'process.cwd = () => { throw new Error("out of order"); };' });
    const { status, stderr } = run(process.execPath, ["-r", join(cwd, "break.cjs"), NEXT, "check"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^next: error\[internal-error\]: .*out of order\n {2}help: .*\n$/);
  });

  test("a closed pipe ends quietly", async () => {
    const structs = Array.from({ length: 2000 }, (_, index) => `struct S${index} { int a; }`);
    const running = start(workspace({ "a.next": structs.join("\n") }), ["model", "a.next"]);
    running.child.stdout.destroy();
    expect([await running.ended, running.output]).toEqual([0, ""]);
  });
});

describe("other commands", () => {
  test("model prints JSON and nothing else", () => {
    const { stdout, stderr } = next(["model"], { cwd: project() });
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, packages: [{ name: "a" }, { name: "b" }] });
    expect(stderr).toBe("");
  });

  test("version is the package's", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect([next(["version"]).stdout, next(["--version"]).stdout]).toEqual([`next ${version}\n`, `next ${version}\n`]);
  });

  test("the help lists each command, and each has an example", () => {
    const overview = next(["--help"]).stdout;
    expect(next([], { cwd: workspace() })).toMatchObject({ status: 2, stderr: overview });
    for (const name of COMMAND_NAMES) {
      expect(overview).toMatch(new RegExp(`^ {2}${name} +\\w`, "m"));
      expect(next(["help", name]).stdout).toMatch(new RegExp(`Example:\\n[^]*next ${name}`));
    }
    expect(next(["build", "-h"]).stdout).toBe(next(["help", "build"]).stdout);
  });
});
