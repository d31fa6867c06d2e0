import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deadLinksIn, firstFence } from "./support/manual";
import { fixture, next, readFiles, ROOT, workspace, writeFiles } from "./support/workspace";
import { complaintsOf, filesIn, outputOf, runTool, testWith } from "./targets/support";

const ARGS = ["-T", `cpp=${fixture("file.cpp.tpl")}`, "-O", "cpp=gen/cpp", "demo.next"];
const DEMO = { "demo.next": "package demo;\n@message(type=101)\nstruct Login { string user; }\n" };

/** The checkout as a fresh clone would have it, with the edits that are not committed yet. */
function freshCopy() {
  const copy = workspace();
  const listed = outputOf("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const path of listed.split("\0").filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, path), join(copy, path));
  }
  return copy;
}

/** Installs into a new project, removes what it came from, and holds both commands against the checkout's. */
function install(spec: string, origin: string) {
  const cwd = workspace({ ...DEMO, "package.json": '{ "private": true }' });
  const { status, stderr } = runTool("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", spec], { cwd });
  // Of a git URL, npm always says that it checks no integrity.
  expect([status, stderr.match(/^npm (warn|error) (?!skipping integrity).*/gm)]).toEqual([0, null]);
  rmSync(origin, { recursive: true });
  const expected = workspace(DEMO);
  next(ARGS, { cwd: expected });
  for (const name of ["next", "next-idl"]) {
    rmSync(join(cwd, "gen"), { recursive: true, force: true });
    outputOf(join(cwd, "node_modules/.bin", name), ARGS, { cwd });
    expect(readFiles(join(cwd, "gen"))).toEqual(readFiles(join(expected, "gen")));
  }
  expect(readFileSync(join(cwd, "gen/cpp/demo.h"), "utf8")).toContain("message_type() { return 101; }");
  return cwd;
}

testWith(["npm", "git", "tsc"], "installed from npm pack, the command, the library and its types work", () => {
  const copy = freshCopy();
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  const tarball = outputOf("npm", ["pack", "--silent"], { cwd: copy }).trim().split("\n").at(-1);
  const cwd = install(join(copy, tarball), copy);
  const home = join(cwd, "node_modules/next-idl");
  expect(filesIn(home, ".md").flatMap((page) => deadLinksIn(join(home, page)))).toEqual([]);

  const program = `import { check, type Struct } from "next-idl";
    const { model } = await check({ sources: ["demo.next"] });
    const struct: Struct | undefined = model?.packages[0]?.decls.structs[0];
    // @ts-expect-error: the types are real
    void (() => check({ sorces: [] }));
    console.log(struct?.fullName);`;
  writeFiles(cwd, { "use.mts": program });
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022"];
  expect(complaintsOf("tsc", [...flags, "use.mts"], { cwd })).toBe("");
  expect(outputOf(process.execPath, ["use.mjs"], { cwd })).toBe("demo.Login\n");
  const required = 'typeof require("next-idl").build + " " + require("next-idl/nextproj.schema.json").type';
  expect(outputOf(process.execPath, ["-p", required], { cwd })).toBe("function object\n");
});

testWith(["npm", "git"], "the README's first commands generate the demo and install the command", () => {
  const [cwd, prefix] = [freshCopy(), workspace()];
  const commands = firstFence("README.md", "sh").replace(/^npm test\b.*/m, "");
  outputOf("bash", ["-ec", commands], { cwd, env: { npm_config_prefix: prefix, npm_config_prefer_offline: "true" } });
  expect(Object.keys(readFiles(join(cwd, "examples/demo/gen")))).toContainEqual(expect.stringMatching(/shop\.h$/));
  rmSync(cwd, { recursive: true });
  expect(outputOf(join(prefix, "bin/next"), ["version"])).toBe(next(["version"]).stdout);
});

testWith(["npm", "git"], "installed from a git URL, the command works", () => {
  const cwd = freshCopy();
  const git = (...args: string[]) => outputOf("git", ["-c", "user.name=test", "-c", "user.email=", ...args], { cwd });
  git("init", "-q");
  git("add", ".");
  git("-c", "commit.gpgsign=false", "commit", "-qm", "Copy");
  install(`git+${pathToFileURL(cwd)}`, cwd);
});
