import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { built, codesOf, HEAD, HOUSE_PROJECT, MANIFEST, project, start } from "../cli/support";
import { NEXT, readFiles, ROOT, run, workspace, writeFiles } from "../support/workspace";

const EDITS = { "schema/a.next": "package a; struct A2 {}", "schema/c.next": "package sub.c; struct C {}" };

/** Kills the process at its nth write, which it leaves half done, or at its nth rename or removal. */
const killAt = (nth: number) => `
  const fs = require("node:fs");
  let calls = 0;
  for (const name of ["writeFileSync", "renameSync", "rmSync"]) {
    const real = fs[name];
    fs[name] = (path, data, ...rest) => {
      if (++calls < ${nth}) return real(path, data, ...rest);
      if (name === "writeFileSync") real(path, data.slice(0, data.length / 2));
      process.kill(process.pid, "SIGKILL");
    };
  }`;

test("a build killed at any step leaves whole files, and the next build mends the rest", () => {
  const original = project();
  built(original);
  const before = readFiles(join(original, "gen"));
  const whole = [...Object.values(before), `${HEAD}struct A2\n`, `${HEAD}struct C\n`];
  let kills = 0;
  for (; ; kills++) {
    const cwd = workspace({ "kill.cjs": killAt(kills + 1) });
    cpSync(original, cwd, { recursive: true });
    writeFiles(cwd, EDITS);
    rmSync(join(cwd, "schema/b.next"));
    if (run(process.execPath, ["-r", "./kill.cjs", NEXT, "build"], { cwd }).status === 0) break;
    const left = readFiles(join(cwd, "gen"));
    for (const name of Object.keys(left).filter((name) => !name.startsWith("."))) expect(whole).toContain(left[name]);
    expect(JSON.parse(left[MANIFEST]).version).toBe(1);

    // The schemas change again, so the manifest must know what the killed build wrote. Ageing the lock spares a wait.
    rmSync(join(cwd, "schema"), { recursive: true });
    writeFiles(cwd, { "schema/b.next": "package b; struct B {}" });
    const lock = join(cwd, "gen", `${MANIFEST}.lock`);
    if (kills > 0 && existsSync(lock)) utimesSync(lock, 0, 0);
    built(cwd);
    expect(Object.keys(readFiles(join(cwd, "gen")))).toEqual([MANIFEST, "b.txt"]);
    expect(readdirSync(join(cwd, "gen")).filter((name) => name.startsWith("."))).toEqual([MANIFEST]);
  }
  expect(kills).toBeGreaterThan(8);
});

test("running out of room changes nothing, and the next build succeeds", () => {
  const cwd = project();
  built(cwd);
  const before = readFiles(join(cwd, "gen"));
  const structs = Array.from({ length: 2000 }, (_, index) => `struct S${index} {}`);
  writeFiles(cwd, { ...EDITS, "schema/z.next": `package z; ${structs.join("\n")}` });
  // A limit on file size fails a write part-way, as a full disk does, and holds for root too.
  const { status, stderr } = run("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, NEXT, "build"], {
    cwd,
  });
  expect([status, codesOf(stderr)]).toEqual([1, ["output-unwritable"]]);
  expect(stderr).toContain("cannot write gen/z.txt: file too large");
  expect(readFiles(join(cwd, "gen"))).toEqual(before);
  expect(readdirSync(join(cwd, "gen")).sort()).toEqual(Object.keys(before));
  expect(built(cwd).stdout).toContain("wrote 3 files");
});

test("a folder that cannot be written changes nothing, and the next build succeeds", () => {
  // Root may write anywhere, so the command runs as nobody, from a copy that nobody can read.
  const cwd = project({
    "schema/c.next": "package sub.c;",
    "drop.cjs": "if (process.getuid() === 0) process.setuid(65534);",
  });
  for (const part of ["dist", "builtin-maps", "builtin-templates"]) {
    cpSync(join(ROOT, part), join(cwd, "tool", part), { recursive: true });
  }
  built(cwd);
  const before = readFiles(join(cwd, "gen"));
  writeFiles(cwd, EDITS);
  const buildWith = (mode: number) => {
    Object.entries({ ".": 0o755, gen: 0o777, "gen/sub": mode }).forEach(([path, to]) => chmodSync(join(cwd, path), to));
    return run(process.execPath, ["-r", "./drop.cjs", "tool/dist/next.js", "build"], { cwd });
  };
  expect(buildWith(0o555)).toMatchObject({ status: 1, stderr: expect.stringContaining("gen/sub: permission denied") });
  expect(readFiles(join(cwd, "gen"))).toEqual(before);
  expect(buildWith(0o777)).toMatchObject({ status: 0, stdout: expect.stringContaining("wrote 2 files") });
});

test("builds at once all get into the manifest", async () => {
  const names = ["p", "q", "r", "s"];
  // Each waits for the others before it writes, so that all have read the manifest before any changes it.
  const meet = `
    const fs = require("node:fs"), { mkdirSync } = fs;
    fs.mkdirSync = (...args) => {
      fs.writeFileSync("meeting/" + process.pid, "");
      while (fs.readdirSync("meeting").length <= ${names.length}) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      return mkdirSync(...args);
    };`;
  const cwd = project({ "meet.cjs": meet, "meeting/start": "" });
  for (const name of names) {
    writeFiles(cwd, { [`${name}.nextproj`]: HOUSE_PROJECT.replace("schema", `${name}.next`), [`${name}.next`]: "" });
  }
  const builds = names.map((name) => start(cwd, ["build", `${name}.nextproj`], ["-r", "./meet.cjs"]));
  expect(await Promise.all(builds.map(({ ended }) => ended))).toEqual([0, 0, 0, 0]);
  const { projects } = JSON.parse(readFileSync(join(cwd, "gen", MANIFEST), "utf8"));
  expect(Object.keys(projects)).toEqual(names.map((name) => `../${name}.nextproj`));
  expect(readdirSync(join(cwd, "gen")).sort()).toEqual([MANIFEST, ...names.map((name) => `${name}.txt`)]);
});
