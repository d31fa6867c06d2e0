// A build that nothing has changed for is skipped. Each test changes one thing that it depends on.
import { chmodSync, cpSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NEXT, readFiles, ROOT, run, workspace, writeFiles } from "../support/workspace";

const PROJECT = `sources: [schema]
include: [first, second]
output: { go: gen/go, txt: gen/txt }
templates: { txt: [templates] }
grammar: rules.yaml
`;
const FILES = {
  "p.nextproj": PROJECT,
  "go.mod": "module example.com/a\n",
  "rules.yaml": "{}\n",
  "schema/a.next": 'import lib;\nconst A = getenv("A", 1);\nstruct S { lib.L l; }\nunion U { a; }',
  "first/other.next": "",
  "second/lib.next": "struct L { int32 a; }",
  "templates/a.tpl":
    '{{load "../parts/part.tpl"}}{{name}} {{render "part"}} {{exist "../flag"}} {{@map.word}} {{embed "../parts/e.txt"}}\n',
  "templates/txt.map": "word=one\n",
  "parts/part.tpl": '{{#define "part"}}one{{/define}}',
  "parts/e.txt": "one",
};

/** Tells a skipped build by what it does not read. */
const SPY = `data:text/javascript,import fs from "node:fs";
  const read = fs.readFileSync;
  fs.readFileSync = (path, ...rest) => (String(path).endsWith("a.next") && fs.writeSync(1, "read "), read(path, ...rest));`;

function project(files = {}, command = NEXT) {
  const cwd = workspace({ ...FILES, ...files });
  const env = { XDG_CACHE_HOME: workspace() };
  const build = (...flags: string[]) => {
    const { status, stdout, stderr } = run(process.execPath, ["--import", SPY, command, "build", ...flags], {
      cwd,
      env,
    });
    return { status, stderr, stdout, isSkipped: !stdout.includes("read ") };
  };
  const edit = (path: string, from: string, to: string) =>
    writeFileSync(join(cwd, path), readFileSync(join(cwd, path), "utf8").replace(from, to));
  expect(build()).toMatchObject({ status: 0, isSkipped: false });
  return { cwd, env, build, edit, output: () => readFiles(join(cwd, "gen")) };
}

type Project = ReturnType<typeof project>;

test("the second build is skipped, and says the same as a full one", () => {
  const { build } = project();
  const skipped = build();
  expect(skipped).toMatchObject({ status: 0, stderr: "", isSkipped: true });
  expect(/next: (\d+) files up to date/.exec(build("--force").stdout)[0]).toBe(/.*to date/.exec(skipped.stdout)[0]);
});

test("so is that of a project whose output is among its sources", () => {
  const { build } = project({
    "p.nextproj": "sources: [.]\ninclude: [second]\noutput: { go: gen/go }\n",
    "schema/a.next": "struct S;",
  });
  expect(build().isSkipped).toBe(true);
});

test.each<[string, (one: Project) => unknown, string[]?]>([
  ["a schema", ({ edit }) => edit("schema/a.next", '"A", 1', '"A", 2')],
  [
    "a schema that keeps its size and its time",
    ({ cwd, edit }) => {
      const { atime, mtimeMs } = statSync(join(cwd, "schema/a.next"));
      edit("schema/a.next", '"A", 1', '"A", 2');
      utimesSync(join(cwd, "schema/a.next"), atime, mtimeMs / 1000);
    },
  ],
  ["a new schema", ({ cwd }) => writeFiles(cwd, { "schema/deep/b.next": "const B = 1;" })],
  ["an imported schema", ({ edit }) => edit("second/lib.next", "int32", "int64")],
  ["a schema that now comes first among the includes", ({ cwd }) => writeFiles(cwd, { "first/lib.next": "struct L;" })],
  ["the project file", ({ edit }) => edit("p.nextproj", "grammar", "head: DO NOT EDIT\ngrammar")],
  ["a flag", () => undefined, ["-D", "A=5"]],
  ["a template", ({ edit }) => edit("templates/a.tpl", "{{name}}", "{{name}}!")],
  [
    "a new template",
    ({ cwd }) => writeFiles(cwd, { "templates/b.tpl": '{{#define "meta/path"}}{{name}}.b{{/define}}b' }),
  ],
  ["a loaded template", ({ edit }) => edit("parts/part.tpl", "one", "two")],
  ["an embedded file", ({ edit }) => edit("parts/e.txt", "one", "two")],
  ["a map", ({ edit }) => edit("templates/txt.map", "one", "two")],
  ["a file that a template asks for", ({ cwd }) => writeFiles(cwd, { "gen/flag": "" })],
  ["a file that a template finds above", ({ edit }) => edit("go.mod", "/a", "/b")],
  ["a nearer such file", ({ cwd }) => writeFiles(cwd, { "gen/go/go.mod": "module example.com/near\n" })],
  [
    "the user's code beside an output",
    ({ cwd }) => writeFiles(cwd, { "gen/go/a/mine.go": 'package a\n\nfunc (UA) String() string { return "" }\n' }),
  ],
  ["an output", ({ edit }) => edit("gen/txt/a", "one", "two")],
  ["a removed output", ({ cwd }) => rmSync(join(cwd, "gen/txt/a"))],
  ["a removed manifest", ({ cwd }) => rmSync(join(cwd, "gen/txt/.next-manifest.json"))],
])("a change to %s is built", (_, change, flags = []) => {
  const one = project();
  expect(one.build().isSkipped).toBe(true);
  change(one);
  const before = one.output();
  expect(one.build(...flags)).toMatchObject({ status: 0, isSkipped: false });
  expect(one.output()).not.toEqual(before);
  expect(one.build("--check", ...flags).status).toBe(0);
});

test.each<[string, (one: Project) => unknown]>([
  ["a removed schema", ({ cwd }) => rmSync(join(cwd, "second/lib.next"))],
  ["the house rules", ({ cwd }) => writeFiles(cwd, { "rules.yaml": "unheard: of\n" })],
])("after a change to %s the build fails", (_, change) => {
  const one = project();
  change(one);
  expect(one.build().status).toBe(1);
});

test("a link that leads elsewhere is built", () => {
  const { cwd, build, output } = project({ "x/one.next": "const B = 1;", "x/two.next": "const B = 2;" });
  const link = (name: string) => {
    rmSync(join(cwd, "schema/b.next"), { force: true });
    symlinkSync(join(cwd, "x", name), join(cwd, "schema/b.next"));
    build();
    return output();
  };
  expect(link("one.next")).not.toEqual(link("two.next"));
});

test("an output's mode is put right", () => {
  const { cwd, build } = project({ "p.nextproj": `${PROJECT}perm: 0444\n` });
  chmodSync(join(cwd, "gen/txt/a"), 0o600);
  build();
  expect(statSync(join(cwd, "gen/txt/a")).mode & 0o777).toBe(0o444);
});

test.each([
  ["a warning", { "templates/txt.map": "word=one\nunread=1\n" }],
  ["a template that prints", { "templates/a.tpl": '{{debug "hello"}}{{@map.word}}' }],
  ["a template that asks the time", { "templates/b.npl": '{{define "meta/path"}}{{this.Name}}.b{{end}}{{now.Year}}' }],
  ["a helper module", { "h.mjs": "export const h = () => 1;", "p.nextproj": `${PROJECT}helpers: [h.mjs]\n` }],
  ["a formatter", { "p.nextproj": `${PROJECT}formatter: { txt: touch }\n` }],
  [
    "a package of templates",
    {
      "node_modules/t/package.json": '{"name": "t"}',
      "node_modules/t/a.tpl": "{{name}}",
      "p.nextproj": PROJECT.replace("[templates]", '["npm:t"]'),
    },
  ],
])("a build with %s is never skipped", (_, files) => {
  expect(project(files).build()).toMatchObject({ status: 0, isSkipped: false });
});

test("a change to Next's own templates is built", () => {
  const root = workspace();
  for (const name of ["dist", "builtin-maps", "builtin-templates", "package.json"])
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  const { build } = project({}, join(root, "dist/next.js"));
  expect(build().isSkipped).toBe(true);
  writeFiles(root, {
    "builtin-maps/go.map": `${readFileSync(join(root, "builtin-maps/go.map"), "utf8")}\n[]\nint32=rune\n`,
  });
  expect(build().stdout).toContain("wrote 2 files");
});

test("a damaged record is a full build", () => {
  const { env, build } = project();
  const records = Object.keys(readFiles(env.XDG_CACHE_HOME)).filter((path) => path.includes("builds"));
  expect(records).toHaveLength(1);
  writeFiles(env.XDG_CACHE_HOME, { [records[0]]: '{"key":' });
  expect(build()).toMatchObject({ status: 0, isSkipped: false });
});

test("-q leaves out the summary of a success, and nothing else", () => {
  const { build, edit } = project({ "templates/txt.map": "word=one\nunread=1\n" });
  expect(build("-q")).toMatchObject({
    stdout: expect.not.stringContaining("next:"),
    stderr: expect.stringContaining("warning"),
  });
  edit("schema/a.next", "lib.L", "lib.M");
  expect(build("-q")).toMatchObject({ status: 1, stderr: expect.stringContaining("next: 1 error") });
});
