import { cpSync, existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { built, eventually, HOUSE_FLAGS, HOUSE_PROJECT, project, start } from "../cli/support";
import { readFiles, workspace, writeFiles } from "../support/workspace";

let running: ReturnType<typeof start>;
let cwd: string;

afterEach(async () => {
  running.child.kill();
  await running.ended;
});

async function watch(files: Record<string, string>, args = ["build"]) {
  cwd = project(files);
  running = start(cwd, [...args, "--watch"]);
  await eventually(() => expect(running.output).toContain("watching"));
}

const edit = (files: Record<string, string>) => writeFiles(cwd, files);
const move = (from: string, to: string) => renameSync(join(cwd, from), join(cwd, to));
const generates = (name: string, text: string) =>
  eventually(() => expect(readFiles(join(cwd, "gen"))[name]).toContain(text));

async function says(text: string) {
  await eventually(() => expect(running.output).toContain(text));
  running.output = "";
}

test("it outlives errors and changes of every kind, and ends as a fresh build does", async () => {
  await watch({
    "schema/a.next": 'package a; import "../lib/c.next"; const N = c.N; struct A {}',
    "lib/c.next": "package c; const N = 1;",
    "house/file.tpl": "{{head}}\n{{#each decls.list}}{{name}} {{/each}}{{#each decls.consts}}={{value}}{{/each}}\n",
  });

  edit({ "schema/b.next": "package b; struct {" });
  await says("schema/b.next:1:");
  edit({ "schema/b.next": "package b; struct Mended {}" });
  await generates("b.txt", "Mended");

  rmSync(join(cwd, "lib"), { recursive: true });
  await says("import-not-found");
  edit({ "lib/c.next": "package c; const N = 2;" });
  await generates("a.txt", "=2");
  edit({ "lib/c.next": "package c; const N = 3;" });
  await generates("a.txt", "=3");

  for (const name of ["First", "Second"]) {
    edit({ "schema/.b.next.swap": `package b; struct ${name} {}` });
    move("schema/.b.next.swap", "schema/b.next");
    await generates("b.txt", name);
  }

  edit({ "house/file.tpl": "{{#if}}" });
  await says("house/file.tpl:1:");
  edit({ "house/file.tpl": "{{head}}\nnew {{@env.V}} {{#each decls.list}}{{name}}{{/each}}\n" });
  await generates("b.txt", "new");
  edit({ "house/txt.map": "ext=.txt\ncomment=-- %T%\n" });
  await generates("b.txt", "-- Code");

  edit({ "p.nextproj": `${HOUSE_PROJECT}evn: {}\n` });
  await says("did you mean `env`?");
  edit({ "p.nextproj": `${HOUSE_PROJECT}env: {V: 7}\n` });
  await generates("b.txt", "new 7");

  edit({ "schema/new/deep/d.next": "struct D {}" });
  await generates("new/deep/d.txt", "D");
  move("schema", "away");
  await says("source-not-found");
  move("away", "schema");
  move("schema/new", "schema/renamed");
  await generates("renamed/deep/d.txt", "D");
  rmSync(join(cwd, "gen/a.txt"));
  edit({ "schema/renamed/deep/d.next": "struct Last {}" });
  await generates("renamed/deep/d.txt", "Last");

  const fresh = workspace();
  for (const part of ["p.nextproj", "schema", "lib", "house"]) {
    cpSync(join(cwd, part), join(fresh, part), { recursive: true });
  }
  built(fresh);
  await eventually(() => expect(readFiles(join(cwd, "gen"))).toEqual(readFiles(join(fresh, "gen"))));
});

test("it starts on a broken project file, and sees an import that never existed appear", async () => {
  await watch({ "p.nextproj": "sources: [", "schema/a.next": 'package a; import "../far/off/c.next";' });
  edit({ "p.nextproj": HOUSE_PROJECT });
  await says("import-not-found");
  edit({ "far/off/c.next": "package c; struct C {}" });
  await generates("c.txt", "struct C");
});

test("it follows helpers and new templates without a project file", async () => {
  const files = { "h.mjs": 'export const tag = () => "one";', "house/file.tpl": "{{tag 0}}\n" };
  await watch(files, [...HOUSE_FLAGS, "--helpers", "h.mjs", "schema"]);
  edit({ "h.mjs": 'export const tag = () => "two";' });
  await generates("a.txt", "two");
  edit({ "house/more.tpl": '{{#define "meta/path"}}{{name}}.more{{/define}}\nmore\n' });
  await generates("a.more", "more");
});

test("a program's own state is no input, so it starts no build", async () => {
  const files = { "tidy.cjs": 'require("fs").appendFileSync("runs", "x");', runs: "" };
  await watch(files, ["build", "-F", "txt=node tidy.cjs runs", "--depfile", "gen.d"]);
  expect(readFiles(cwd)["gen.d"].match(/^(runs|tidy\.cjs):/gm)).toEqual(["tidy.cjs:"]);
});

test("a solver sees the schema's annotations each time, not its own last answer", async () => {
  const solver = `
    import { json } from "node:stream/consumers";
    const { annotations } = await json(process.stdin);
    for (const { params } of Object.values(annotations)) params.n.value++;
    console.log(JSON.stringify({ annotations }));`;
  const files = {
    "solver.mjs": solver,
    "schema/a.next": "package a; @id(n=1) struct A {}",
    "house/file.tpl": "{{#each decls.structs}}{{name}} {{annotations.id.n}}{{/each}}\n",
  };
  await watch(files, ["build", "-X", "id=node solver.mjs"]);
  rmSync(join(cwd, "schema/b.next"));
  await eventually(() => expect(existsSync(join(cwd, "gen/b.txt"))).toBe(false));
  expect(readFiles(join(cwd, "gen"))["a.txt"]).toBe("A 2\n");
  edit({ "solver.mjs": solver.replace("++", " += 5") });
  await generates("a.txt", "A 6");
});
