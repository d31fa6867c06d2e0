import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { next, ROOT, run, workspace } from "../support/workspace";

const { bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const NEXT_JS = {
  "node_modules/next/package.json": '{"name": "next", "bin": {"next": "./dist/bin/next"}}',
  "node_modules/next/dist/bin/next": `
    const input = require("fs").readFileSync(0, "utf8");
    console.log(JSON.stringify([require.main === module, process.argv[1] === __filename, input, ...process.argv.slice(2)]));
    process.exitCode = 7;`,
};

/** A project in which the package manager has linked both names to this package. */
function installed(files: Record<string, string>) {
  const cwd = workspace(files);
  for (const name of ["dist", "builtin-maps"]) {
    cpSync(join(ROOT, name), join(cwd, "node_modules/next-idl", name), { recursive: true });
  }
  mkdirSync(join(cwd, "node_modules/.bin"));
  for (const name in bin) symlinkSync(`../next-idl/${bin[name]}`, join(cwd, "node_modules/.bin", name));
  return (path: string, ...args: string[]) =>
    run(process.execPath, [`node_modules/${path}`, ...args], { cwd, input: "in" });
}

test("beside Next.js, `next` is Next.js and `next-idl` is this program", () => {
  const start = installed(NEXT_JS);
  const handedOn = { status: 7, stdout: '[true,true,"in","build","a b","--help"]\n', stderr: "" };
  // pnpm, and npm on Windows, write scripts that name the file.
  for (const path of [".bin/next", `next-idl/${bin.next}`])
    expect(start(path, "build", "a b", "--help")).toEqual(handedOn);
  for (const path of [".bin/next-idl", "next-idl/dist/next.js"])
    expect(start(path, "version")).toEqual(next(["version"]));
});

test.each([
  ["no Next.js", {}],
  [
    "this package under an alias",
    { ...NEXT_JS, "node_modules/next/package.json": '{"name": "next-idl", "bin": {"next": "x"}}' },
  ],
])("with %s, `next` is this program", (_, files) => {
  expect(installed(files)(".bin/next", "version")).toEqual(next(["version"]));
});
