import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { templates } from "../../src";
import { checkProject } from "../../src/check";
import { Diagnostics } from "../../src/diagnostics";
import { builtinTargets, generateTarget, targetOptions } from "../../src/generate";
import { BlockCatalog } from "../../src/generate/blocks";
import { loadSources } from "../../src/load";
import { defaultOptions, optionsForTarget } from "../../src/project";
import { fixture, next, readFiles, reference, workspace, writeFiles } from "../support/workspace";
import { problemsOf, TARGETS, testWith, toolchainOf } from "../targets/support";

const SOURCES = [fixture("tour"), fixture("hard"), reference("demo.next")].filter(existsSync);

const cwd = workspace({ "go.mod": "module example.com/m\n" });
const quiet = new Diagnostics().report;
const project = checkProject(loadSources({ sources: SOURCES, cwd }, quiet), { env: {} }, quiet);

function generate(lang: string, options: object) {
  const diagnostics = new Diagnostics();
  const base = { ...optionsForTarget(defaultOptions(cwd), lang), output: join(cwd, "gen") };
  const { files } = generateTarget(project, { ...base, ...options }, diagnostics.report);
  expect(diagnostics.list.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([]);
  expect(files.length).toBeGreaterThan(0);
  return {
    files: files.map(({ path, content }) => [path, content]),
    // Which blocks a target never renders is the subject of user-blocks.test.ts.
    warnings: diagnostics.list.filter(({ code }) => code !== "unrendered-block").map(({ message }) => message),
  };
}

/** The defaults, and then each option at its other values, so that all blocks have their turn. */
function mappingsOf(lang: string) {
  const choices = targetOptions(lang).map(({ key, value, allowed }) => ({
    key,
    others: allowed.filter((one) => one !== value),
  }));
  const turns = Math.max(0, ...choices.map(({ others }) => others.length));
  const mappingAt = (turn: number) =>
    Object.fromEntries(choices.flatMap(({ key, others }) => (others[turn] ? [[key, others[turn]]] : [])));
  return [{}, ...Array.from({ length: turns }, (_, turn) => mappingAt(turn))];
}

describe.each(builtinTargets())("%s", (lang) => {
  test("the printed overrides of all blocks leave the output the same", () => {
    const catalog = new BlockCatalog(optionsForTarget(defaultOptions(cwd), lang));
    writeFiles(cwd, { [`${lang}.tpl`]: catalog.names.map((name) => catalog.override(name)).join("\n") });
    for (const mapping of mappingsOf(lang))
      expect(generate(lang, { mapping, templates: [join(cwd, `${lang}.tpl`)] })).toEqual(generate(lang, { mapping }));
  });

  test("each block of a release is still there", () => {
    const lines = readFileSync(fixture("released.txt"), "utf8").split("\n");
    const released = [lang, "all"].flatMap(
      (key) =>
        lines
          .find((line) => line.startsWith(`${key}: `))
          ?.split(" ")
          .slice(1) ?? [],
    );
    expect(new BlockCatalog(optionsForTarget(defaultOptions(cwd), lang)).names).toEqual(
      expect.arrayContaining(released),
    );
  });

  test("--explain only adds lines", () => {
    const explained = generate(lang, { explain: true }).files;
    const mark = /^.*\bnext: .*\.tpl:\d+\).*\n/gm;
    expect(explained.join()).toMatch(/next: .*struct/);
    expect(explained.map(([path, text]) => [path, text.replace(mark, "")])).toEqual(generate(lang, {}).files);
  });

  // Kotlin's comments are Java's, and its compiler is the slowest by far.
  if (lang === "kotlin" || !TARGETS.includes(lang)) return;
  testWith(toolchainOf(lang).tools, "--explain leaves output that compiles", () => {
    const schema = { name: "explained", sources: [fixture("tour"), fixture("hard/text.next")] };
    expect(problemsOf(lang, [schema], ["--explain"])).toEqual([""]);
  });
});

const MINE = {
  "p.next": "package p;\n// A point.\nstruct Point { int x; int y; }",
  "mine.tpl": '{{#define "struct.fields"}}\n{{super}}\nint extra;\n{{/define}}\n{{#define "own"}}{{/define}}',
};

test.each(["cpp", "java"])("a library reaches the built-in %s block by name", (lang) => {
  writeFiles(cwd, { "named.tpl": `{{#define "struct"}}{{render "next/${lang}/struct"}}{{/define}}` });
  expect(generate(lang, { templates: [join(cwd, "named.tpl")] })).toEqual(generate(lang, {}));
});

test("--explain names the block that wrote each part, the user's own too", () => {
  const cwd = workspace(MINE);
  next(["-O", "cpp=gen", "-T", "cpp=mine.tpl", "--explain", "p.next"], { cwd });
  const header = readFiles(join(cwd, "gen"))["p.h"];
  const lines = header.split("\n").map((line) => line.trim());
  const above = (line: string) => lines[lines.indexOf(line) - 1];
  expect(lines[0]).toContain("DO NOT EDIT");
  expect(above("// A point.")).toMatch(/^\/\/ next: structs > struct \(builtin-templates\/cpp\/struct.tpl:\d+\)$/);
  expect(above("int x = 0;")).toMatch(/^\/\/ next: struct.fields \(mine.tpl:1\) > struct.fields > struct.field \(/);
  expect(above("int y = 0;")).toBe("int x = 0;");
  expect(above("int extra;")).toBe("// next: struct.fields (mine.tpl:1)");
});

test("--explain puts no mark above or into a head of several lines", () => {
  const cwd = workspace({ ...MINE, "entry.tpl": "#pragma once\n{{head}}\n{{next this}}\n" });
  const head = `Copyright\n\n${"Terms\n".repeat(6)}DO NOT EDIT`;
  next(["-O", "cpp=gen", "-T", "cpp=entry.tpl", "--explain", "--head", head, "p.next"], { cwd });
  const header = readFiles(join(cwd, "gen"))["p.h"];
  expect(header.indexOf("// next: ")).toBeGreaterThan(header.indexOf("DO NOT EDIT"));
});

test("a built-in private block is not listed, and overriding it gives a warning", () => {
  const name = "struct.field:_factory";
  const cwd = workspace({
    "p.next": "struct S { @next(default=[1]) vector<int> all; }",
    "mine.tpl": `{{#define "${name}"}}made{{/define}}`,
  });
  expect(next(["templates", "python"], { cwd }).stdout.match(/\S*:(_\w+|initializer)/g)).toEqual([
    "struct.field:initializer",
  ]);
  const { status, stderr } = next(["-O", "python=gen", "-T", "python=mine.tpl", "p.next"], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringMatching(`warning.private-block.*${name}`)]);
  expect(readFiles(join(cwd, "gen"))["p.py"]).toContain("default_factory=made");
});

describe("next templates", () => {
  const cwd = workspace({ ...MINE, "p.nextproj": "sources: [p.next]\ntemplates: {cpp: [mine.tpl]}" });
  const run = (...args: string[]) => next(["templates", ...args], { cwd });

  test("lists the targets", () => expect(run().stdout.trim().split("\n")).toEqual(builtinTargets()));

  test("lists blocks with their layers, the project's own on top", () => {
    expect(run("cpp").stdout).toMatch(/^struct\.fields +mine\.tpl:1 > builtin-templates\/base\/lists\.tpl:\d+$/m);
  });

  test("lists first the blocks for users, each with what it renders", () => {
    const [forUsers, parts] = run("cpp").stdout.split("\n# ");
    expect(forUsers).toMatch(/^struct\.fields .*\n {2}The fields of a struct$/m);
    expect(forUsers).not.toMatch(/^enum:hash /m);
    expect(parts).toMatch(/^enum:hash /m);
  });

  test("prints a block under the target's name, with its super spelt out", () => {
    const { stdout } = run("cpp", "import:qualifier");
    expect(stdout).toContain('{{#define "cpp/import:qualifier"}}');
    expect(stdout).toContain('{{render "next/base/import:qualifier"}}');
  });

  test.each([
    [["cpp", "struct.feild"], "did you mean `struct.field`?"],
    [["ccp"], "did you mean `cpp`?"],
    [["cpp", "own"], "mine.tpl:5"],
  ])("refuses %j", (args, advice) => {
    const { status, stdout, stderr } = run(...args);
    expect({ failed: status !== 0, stdout }).toEqual({ failed: true, stdout: "" });
    expect(stderr).toContain(advice);
  });

  test("is in the library", async () => {
    const { blocks, override } = await templates({ cwd, lang: "cpp", block: "struct" });
    expect(blocks).toContainEqual({ name: "own", places: [{ path: "mine.tpl", line: 5 }] });
    expect(override).toBe(run("cpp", "struct").stdout);
    expect(await templates({ cwd, lang: "ccp" })).toMatchObject({
      ok: false,
      diagnostics: [{ code: "unknown-target" }],
    });
  });
});
