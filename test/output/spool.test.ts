import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NEXT, next, run, workspace, writeFiles } from "../support/workspace";

const LINE = "naïve 😀 text, far more of it than a run keeps in memory\n";
const LINES = 10_000;

/** Each struct's file is over half a megabyte. */
function largeProject(structs: number, last = "") {
  const names = Array.from({ length: structs }, (_, index) => `S${index}`);
  const cwd = workspace({
    "a.next": `package a;\n${names.map((name) => `struct ${name} {}\n`).join("")}`,
    "big.tpl":
      `{{#define "meta/this"}}struct{{/define}}{{#define "meta/path"}}{{name}}.txt{{/define}}` +
      `{{repeat ${LINES} "${LINE}"}}{{name}}{{#if isLast}}${last}{{/if}}`,
    "a.nextproj": "sources: [a.next]\noutput: { big: gen }\ntemplates: { big: [big.tpl] }\n",
    "temporary/keep": "",
  });
  const wrongFiles = () =>
    names.filter((name) => readFileSync(join(cwd, "gen", `${name}.txt`), "utf8") !== LINE.repeat(LINES) + name);
  return { cwd, env: { TMPDIR: join(cwd, "temporary") }, wrongFiles };
}

test("output that is several times the heap is written whole, and leaves no temporary file", () => {
  const { cwd, env, wrongFiles } = largeProject(200);
  const { status, stderr } = run(process.execPath, ["--max-old-space-size=48", NEXT, "build"], { cwd, env });
  expect([status, stderr]).toEqual([0, ""]);
  expect(wrongFiles()).toEqual([]);
  expect(readdirSync(env.TMPDIR)).toEqual(["keep"]);
});

test("large output is compared and pruned like any other", () => {
  const { cwd, env } = largeProject(20);
  next(["build"], { cwd, env });
  expect(next(["build", "--check"], { cwd, env }).status).toBe(0);
  writeFiles(cwd, { "gen/S18.txt": "changed" });
  expect(next(["build", "--check"], { cwd, env }).stderr.match(/S\d+\.txt/g)).toEqual(["S18.txt"]);
  writeFiles(cwd, { "a.next": "package a;\nstruct S18 {}\n" });
  expect(next(["build", "--force"], { cwd, env }).status).toBe(0);
  expect(readdirSync(join(cwd, "gen")).sort()).toEqual([".next-manifest.json", "S18.txt"]);
});

test("an error in the last file leaves nothing of the earlier ones", () => {
  const { cwd, env } = largeProject(20, '{{error "too late"}}');
  expect(next(["build"], { cwd, env }).stderr).toContain("too late");
  expect(readdirSync(cwd).sort()).toEqual(["a.next", "a.nextproj", "big.tpl", "temporary"]);
  expect(readdirSync(env.TMPDIR)).toEqual(["keep"]);
});

test("without a temporary folder the output stays in memory", () => {
  const { cwd, wrongFiles } = largeProject(20);
  expect(next(["build"], { cwd, env: { TMPDIR: join(cwd, "missing") } }).status).toBe(0);
  expect(wrongFiles()).toEqual([]);
});

test("so does the rest of it, when the temporary file can grow no more", () => {
  const { cwd, env, wrongFiles } = largeProject(20);
  // In blocks of 512 bytes or more: room for each output, but not for all in one file.
  const limited = ["-c", 'ulimit -f 2000 && exec "$@"', "sh", process.execPath, NEXT, "build"];
  expect(run("sh", limited, { cwd, env })).toMatchObject({ status: 0, stderr: "" });
  expect(wrongFiles()).toEqual([]);
});
