import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { plainRelativePath } from "../../src/output";
import { build, built, codesOf, fingerprint, HEAD, HOUSE_FLAGS, project } from "../cli/support";
import { next, readFiles, writeFiles } from "../support/workspace";

const entry = (meta: Record<string, string>, body = "{{head}}\n{{name}}\n") => ({
  "house/file.tpl":
    Object.entries(meta)
      .map(([key, value]) => `{{#define "meta/${key}"}}${value}{{/define}}\n`)
      .join("") + body,
});

function expectRefusal(cwd: string, code: string, ...args: string[]) {
  const before = fingerprint(cwd);
  const { status, stderr } = build(cwd, ...args);
  expect([status, ...new Set(codesOf(stderr))]).toEqual([1, code]);
  expect(fingerprint(cwd)).toEqual(before);
}

test.each(["../a", "a/../../b", "/a", "\\a", "C:a", "a\\..\\..\\b", "", ".", "a/", "a/..", "a\0b", "a\nb"])(
  "%j names no file in a folder",
  (path) => expect(plainRelativePath(path)).toBeUndefined(),
);

test("a path that stays inside is made plain", () => {
  expect(["./a//b", "a/../b", "a\\b", "..a"].map(plainRelativePath)).toEqual(["a/b", "b", "a/b", "..a"]);
});

test("a path that leaves its folder is refused", () => {
  expectRefusal(project(entry({ path: "../{{name}}.txt" })), "output-outside-folder");
});

test("so is one that leaves by a link, though the folder itself may be a link", () => {
  const cwd = project({ ...entry({ path: "sub/{{name}}.txt" }), "elsewhere/keep": "" });
  mkdirSync(join(cwd, "gen"));
  symlinkSync("../elsewhere", join(cwd, "gen/sub"));
  expectRefusal(cwd, "output-outside-folder");
  built(cwd, "-O", "txt=gen/sub");
  expect(existsSync(join(cwd, "elsewhere/sub/a.txt"))).toBe(true);
});

test.each([
  ["the same path", "same.txt"],
  ["paths that differ in case", '{{#if (eq name "a")}}Same{{else}}same{{/if}}.txt'],
  ["a file where the other needs a folder", '{{#if (eq name "a")}}x{{else}}x/y{{/if}}'],
])("two outputs with %s are refused", (_, path) => expectRefusal(project(entry({ path })), "output-collision"));

test("two targets cannot write one file", () => {
  expectRefusal(project(), "output-collision", "-O", "two=gen", "-T", "two=house/file.tpl", "-M", "two.ext=.txt");
});

test.each(["schema/a.next", "house/txt.map", "p.nextproj"])("the input %s is not replaced, even by force", (path) => {
  expectRefusal(project(entry({ this: "project", path }, "text")), "output-is-input", "-O", "txt=.", "--force");
});

test("the manifest's name is no output's", () => {
  expectRefusal(project(entry({ this: "project", path: ".next-manifest.json" }, "text")), "output-reserved");
});

test("a file without the header is replaced only by force", () => {
  const cwd = project({ "gen/b.txt": "mine\n" });
  expectRefusal(cwd, "output-not-generated");
  built(cwd, "--force");
  expect(readFileSync(join(cwd, "gen/b.txt"), "utf8")).toBe(`${HEAD}struct B\n`);
});

test("the header counts in the first five lines, as the current text or DO NOT EDIT", () => {
  const statusOver = (old: string) =>
    next([...HOUSE_FLAGS, "--head", "Made by us", "schema"], { cwd: project({ "gen/a.txt": old }) }).status;
  expect(["\n\n\n\n// DO NOT EDIT\n", "# Made by us\nold", "\n\n\n\n\nDO NOT EDIT"].map(statusOver)).toEqual([0, 0, 1]);
});

describe("under a long head", () => {
  const licence = (year: string, lines = 7) => `Copyright ${year} Acme\n\n${"Some terms.\n".repeat(lines)}`;
  const generate = (cwd: string, head: string) => next([...HOUSE_FLAGS, "--head", head, "schema"], { cwd }).status;

  test.each([
    ["another year", `${licence("2024")}DO NOT EDIT`, `${licence("2025")}DO NOT EDIT`],
    ["a shorter one", `${licence("2024", 30)}DO NOT EDIT`, "DO NOT EDIT"],
    ["another year, with no mark", licence("2024"), licence("2024-2025")],
  ])("a file is still ours with %s", (_, before, after) => {
    const cwd = project();
    expect([generate(cwd, before), generate(cwd, after)]).toEqual([0, 0]);
  });

  test.each(["2024", "2025"])("a file with only the licence of %s is not ours", (year) => {
    const cwd = project({ "gen/a.txt": `${licence(year).replace(/^/gm, "# ")}\nmine\n` });
    expect(generate(cwd, `${licence("2025")}DO NOT EDIT`)).toBe(1);
  });
});

test("a file that the manifest lists needs no header", () => {
  const cwd = project();
  built(cwd, "--head", "Made by us");
  expect(built(cwd).stdout).toContain("wrote 2 files");
});

test("a meta/once file is written if missing, and then left alone for good", () => {
  const cwd = project(entry({ once: "true" }));
  built(cwd);
  writeFiles(cwd, { "gen/a.txt": "filled in\n" });
  built(cwd, "--check");
  writeFiles(cwd, entry({ once: "true", skip: '{{eq name "b"}}' }));
  built(cwd, "--force");
  expect(readFiles(join(cwd, "gen"))).toMatchObject({ "a.txt": "filled in\n", "b.txt": `${HEAD}b\n` });
});

test("meta/perm wins over the project's perm, and without either a file keeps its mode", () => {
  const cwd = project();
  const mode = () => statSync(join(cwd, "gen/a.txt")).mode & 0o777;
  built(cwd);
  chmodSync(join(cwd, "gen/a.txt"), 0o640);
  built(cwd, "--head", "DO NOT EDIT");
  expect(mode()).toBe(0o640);
  writeFiles(cwd, { "p.nextproj": `${readFileSync(join(cwd, "p.nextproj"), "utf8")}perm: 0444\n` });
  built(cwd, "--head", "DO NOT EDIT");
  expect(mode()).toBe(0o444);
  writeFiles(cwd, entry({ perm: "0755" }));
  built(cwd);
  expect(mode()).toBe(0o755);
});

test("a folder in a file's place, or a file in a folder's, is an error", () => {
  expectRefusal(project({ "gen/b.txt/keep": "" }), "output-unwritable");
  expectRefusal(project({ gen: "a file" }), "output-unwritable");
});
