import { existsSync } from "node:fs";
import { join } from "node:path";
import { wordsOf } from "../../src/extern/program";
import { build, built, codesOf, fingerprint, HEAD, MANIFEST, project } from "../cli/support";
import { readFiles, workspace, writeFiles } from "../support/workspace";

const READ = 'const fs = require("fs"), text = fs.readFileSync(0, "utf8"), input = text && JSON.parse(text);';
const script = (body: string) => ({ "tool.cjs": `${READ}\n${body}` });
const replying = (reply: unknown) => `console.log(${JSON.stringify(JSON.stringify(reply))})`;
const ANNOTATED = { "schema/a.next": "package a; @id struct A {}" };
const [SOLVER, PLUGIN, FORMATTER] = [
  ["-X", "id=node tool.cjs"],
  ["-O", "md=docs", "-P", "md=node tool.cjs"],
  ["-F", "txt=node tool.cjs"],
];

test("a command is split as a shell would, but expands nothing", () => {
  const root = workspace({ "tools/a.py": "" });
  expect(wordsOf(`run "a b" 'c d' $HOME *.x tools\\a.py \\d+ --k="v w"`, root)).toEqual([
    ...["run", "a b", "c d", "$HOME", "*.x", "tools/a.py", "\\d+", "--k=v w"],
  ]);
  expect(() => wordsOf("a | b", root)).toThrow("`|` needs a shell");
  expect(wordsOf(`a "it's" '"'`, root)).toEqual(["a", "it's", '"']);
  expect(() => wordsOf("node it's.js", root)).toThrow("a ' is never closed");
  expect(() => wordsOf(`a 'b' "c`, root)).toThrow('a " is never closed');
});

describe("a solver", () => {
  test("gets the annotated objects in source order, with exact values", () => {
    const cwd = project({
      ...script(`fs.writeFileSync("seen", text); ${replying({ annotations: {} })}`),
      "schema/a.next": `@id package a;
        struct S { @id(big=18446744073709551615, t=vector<int>, list=[1, 2]) int f; }
        enum E { @id(on, text="x") M; }
        interface I { m(@id int p); }`,
    });
    built(join(cwd, "schema"), ...SOLVER);
    const { seen } = readFiles(cwd);
    const { objects, annotations } = JSON.parse(seen);
    expect(Object.values(objects)).toMatchObject([
      { id: 1, name: "a", type: "package", pkg: "a", file: "schema/a.next" },
      { name: "f", type: "struct.field", fullName: "a.S.f" },
      { name: "M", type: "enum.member" },
      { name: "p", type: "interface.method.parameter", fullName: "a.I.m.p" },
    ]);
    expect(annotations[4]).toMatchObject({
      object: 3,
      params: { t: { value: "vector<int>" }, list: { value: [1, 2] } },
    });
    expect(annotations[6].params).toEqual({ on: { name: "on", value: true }, text: { name: "text", value: "x" } });
    expect(seen).toContain('"value":18446744073709551615}');
  });

  test("sets and removes parameters, and its echo changes none", () => {
    const cwd = project({
      ...script(`
        Object.assign(input.annotations[2].params, { gone: { value: null }, zero: { value: 0 }, huge: { value: "HUGE" }, list: { value: [1, 2.5] } });
        console.log(JSON.stringify(input).replace('"HUGE"', "9007199254740993"));`),
      "schema/a.next": "package a; @id(gone=1, big=18446744073709551615, t=vector<int>) struct A {}",
      "house/file.tpl":
        "{{#each decls.structs}}{{#with annotations.id}}[{{gone}}] {{#if zero}}{{zero}}{{/if}} {{huge}} {{list}} {{big}} {{t.kind}}{{/with}}{{/each}}\n",
    });
    built(cwd, ...SOLVER);
    expect(readFiles(cwd)["gen/a.txt"]).toBe("[] 0 9007199254740993 [1, 2.5] 18446744073709551615 vector\n");
  });
});

describe("a plugin", () => {
  test("gets its options and the model, and its files are kept as any others", () => {
    const cwd = project(
      script(`
        const { model, ...rest } = input;
        console.log(JSON.stringify({ files: model.packages.map(({ name }) => ({ path: "p/" + name, content: JSON.stringify(rest) })) }));`),
    );
    built(cwd, ...PLUGIN, "-M", "md.style=plain");
    const files = readFiles(join(cwd, "docs"));
    expect(Object.keys(files)).toEqual([MANIFEST, "p/a", "p/b"]);
    expect(JSON.parse(files["p/a"])).toMatchObject({ version: 1, outputPath: "docs", options: { style: "plain" } });
  });

  test.each([["schema/b.next:2:8"], [{ path: "schema/b.next", line: 2, column: 8 }]])("reports at %j", (pos) => {
    const { status, stderr } = build(project(script(replying({ errors: [{ message: "no B", pos }] }))), ...PLUGIN);
    expect(stderr).toContain("schema/b.next:2:8: error[plugin-error]: md plugin: no B\n  2 | struct B {}");
    expect(status).toBe(1);
  });
});

test("a formatter's result is what is compared and written", () => {
  const cwd = project(script('for (const path of process.argv.slice(2)) fs.appendFileSync(path, "tidy\\n");'));
  built(cwd, ...FORMATTER);
  expect(readFiles(cwd)["gen/a.txt"]).toBe(`${HEAD}struct A\ntidy\n`);
  expect(built(cwd, ...FORMATTER).stdout).toContain("2 files up to date");
  built(cwd, ...FORMATTER, "--check");
  expect(Object.keys(readFiles(join(cwd, "gen")))).toEqual([MANIFEST, "a.txt", "b.txt"]);
});

describe("a fault gives a clear error and changes nothing", () => {
  function expectFault(flags: string[], body: string, code: string, words: string) {
    const cwd = project({ ...ANNOTATED, ...script(body) });
    built(cwd);
    writeFiles(cwd, { "schema/b.next": "package b; struct Changed {}" });
    const before = readFiles(cwd);
    const { status, stderr } = build(cwd, ...flags, "--timeout", code === "program-timeout" ? "1" : "60");
    expect([status, codesOf(stderr)]).toEqual([1, [code]]);
    expect(stderr).toContain(words);
    expect([readFiles(cwd), existsSync(join(cwd, "docs"))]).toEqual([before, false]);
  }

  describe.each([
    ["solver", SOLVER],
    ["plugin", PLUGIN],
    ["formatter", FORMATTER],
  ])("of a %s", (_, flags) => {
    test("that crashes", () =>
      expectFault(
        flags,
        'console.error("oops"); process.exit(3)',
        "program-failed",
        "3; its standard error:\n    oops",
      ));
    test("that hangs", () =>
      expectFault(
        flags,
        'process.on("SIGTERM", () => {}); setInterval(() => {}, 99)',
        "program-timeout",
        "within 1 s",
      ));
    test("that is missing", () =>
      expectFault(
        flags.map((flag) => flag.replace("node ", "./no-")),
        "",
        "program-not-started",
        "no such file",
      ));
  });

  test.each([
    [SOLVER, 'console.log("hello"); console.error("why")', 'starts with "hello"; its standard error:\n    why'],
    [SOLVER, "", "printed nothing"],
    [SOLVER, replying({}), "`annotations` is not an object"],
    [SOLVER, replying({ annotations: { 9: {} } }), 'no annotation with the id "9"'],
    [SOLVER, replying({ annotations: { 2: { params: { n: 1 } } } }), "`n` is not an object"],
    [SOLVER, replying({ annotations: { 2: { params: { n: { value: [1, "a"] } } } } }), "none that a schema can hold"],
    [PLUGIN, "fs.writeSync(1, Buffer.from([255, 0]))", "not UTF-8"],
    [PLUGIN, replying([]), "not an object"],
    [PLUGIN, replying({ file: [] }), "neither `files` nor `errors`"],
    [PLUGIN, replying({ files: [{ path: "a" }] }), '`content` of "a" is not a string'],
  ])("%j with the rubbish of %j", (flags, body, words) => expectFault(flags, body, "program-bad-reply", words));

  test.each([
    ["fs.writeFileSync(path, Buffer.from([255]))", "no UTF-8 text"],
    ['fs.writeFileSync(path, "")', "emptied a.txt"],
    ['fs.rmSync(path); fs.symlinkSync(process.cwd() + "/p.nextproj", path)', "no plain file"],
    ['console.log(fs.readFileSync(path, "utf8"))', "printed the code and changed no file"],
  ])("a formatter that does %j", (body, words) =>
    expectFault(FORMATTER, `const path = process.argv[2]; ${body}`, "formatter-fault", words),
  );

  test("a plugin that names a path outside its folder", () => {
    const files = ["fine.md", "../escaped.md"].map((path) => ({ path, content: "" }));
    expectFault(PLUGIN, replying({ files }), "output-outside-folder", '"../escaped.md"');
  });
});

describe("helpers", () => {
  test("come from ES and CommonJS modules", () => {
    const cwd = project({
      "a.mjs": "export const shout = (text) => `${text}!`;",
      "b.cjs": "module.exports = Object.fromEntries([['twice', (text) => text + text]]);",
      "house/file.tpl": "{{shout (twice name)}}\n",
    });
    built(cwd, "--helpers", "a.mjs", "--helpers", "b.cjs");
    expect(readFiles(cwd)["gen/a.txt"]).toBe("aa!\n");
  });

  test.each(["export const = ;", 'throw new Error("no");', "export const n = 1;"])("%j is a short error", (text) => {
    const cwd = project({ "h.mjs": text });
    const before = fingerprint(cwd);
    const { status, stderr } = build(cwd, "--helpers", "h.mjs");
    expect(stderr).toMatch(/^next: error\[helpers-not-loaded\]: .*h\.mjs.*\n.*\nnext: 1 error\n$/);
    expect([status, fingerprint(cwd)]).toEqual([1, before]);
  });
});
