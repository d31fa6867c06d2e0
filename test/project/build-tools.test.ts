import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fencesOf } from "../support/manual";
import { NEXT, workspace, writeFiles } from "../support/workspace";
import { outputOf, runTool, testWith } from "../targets/support";

const RECIPES = Object.fromEntries(fencesOf("docs/build-tools.md").map(({ marks, body }) => [marks.file, body]));
const MAIN = '#include "a.h"\nint main(void) { return A_STATUS; }\n';
const AWKWARD = ["a=b", "c;d", "e|f", "g%h", "i(j)", "k)", "l #1 $x é", "m:n", "o&'p*"];

const cmake = (generator: string, tool: string) => ({
  tools: ["cmake", tool],
  configure: `cmake -G '${generator}' -B out`,
  build: "cmake --build out",
  folder: "out",
});
const BUILDS = {
  Make: { tools: ["make"], configure: "", build: "make", folder: "." },
  Ninja: { tools: ["ninja"], configure: "", build: "ninja", folder: "." },
  "CMake with Ninja": cmake("Ninja", "ninja"),
  "CMake with Make": cmake("Unix Makefiles", "make"),
};

/** A project with the manual's recipes, and a step that makes a change, builds, and says whether `next` ran. */
function start({ configure, build, folder }, home: string, files: Record<string, string>) {
  const bin = workspace({ next: `#!/bin/sh\necho "next ran" >&2\nexec "${process.execPath}" "${NEXT}" "$@"\n` });
  chmodSync(join(bin, "next"), 0o755);
  const cwd = join(workspace(), home);
  writeFiles(cwd, { ...RECIPES, "main.c": MAIN, "schema/a.next": "package a; const Status = 1;", ...files });
  const shell = (command: string) => ["-ec", `PATH="${bin}${delimiter}$PATH"; exec 2>&1; ${command}`];
  outputOf("sh", shell(configure), { cwd });

  function step(changes: Record<string, string | null> = {}) {
    // File times are coarser than these steps.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    for (const [path, text] of Object.entries(changes)) {
      if (text === null) rmSync(join(cwd, path), { recursive: true });
      else writeFiles(cwd, { [path]: text });
    }
    const { status, stdout } = runTool("sh", shell(build), { cwd });
    if (status !== 0) return stdout.includes("error[unknown-type]") ? "refused the schema" : stdout;
    return /warning|circular/i.test(stdout) ? stdout : stdout.includes("next ran") ? "ran" : "idle";
  }
  const output = (path: string) => join(cwd, folder, path);
  return { step, output, status: () => runTool(output("app"), []).status };
}

describe.each(Object.entries(BUILDS))("the manual's recipe for %s", (_, recipe) => {
  const tools = [...recipe.tools, "cc"];

  testWith(tools, "follows every kind of change", () => {
    const { step, output, status } = start(recipe, "my app", {});
    expect([step(), status(), step(), step()]).toEqual(["ran", 1, "idle", "idle"]);
    expect([step({ "schema/a.next": "package a; const Status = 2;" }), status(), step()]).toEqual(["ran", 2, "idle"]);
    expect([step({ "schema/b.next": "package b;" }), existsSync(output("gen/b.h"))]).toEqual(["ran", true]);
    expect(step()).toBe("idle");
    expect([step({ "schema/b.next": null }), existsSync(output("gen/b.h")), step()]).toEqual(["ran", false, "idle"]);
    const broken = { "schema/a.next": "package a; struct S { strng s; }" };
    expect([step(broken), step()]).toEqual(["refused the schema", "refused the schema"]);
    expect([step({ "schema/a.next": "package a; const Status = 3;" }), status()]).toEqual(["ran", 3]);
    for (const path of ["gen/a.h", "gen"]) {
      const gone = { [join(recipe.folder, path)]: null };
      expect([step(gone), existsSync(output("gen/a.h")), step()]).toEqual(["ran", true, "idle"]);
    }
  });

  testWith(tools, "follows schemas with awkward paths", () => {
    const schema = (index: number, value: number) => `package p${index}; const Value = ${value};`;
    const pathOf = (name: string) => `schema/${name}/${name}.next`;
    const files = Object.fromEntries(AWKWARD.map((name, index) => [pathOf(name), schema(index, 1)]));
    const { step, output } = start(recipe, "app=1 (50%)", files);
    expect([step(), step()]).toEqual(["ran", "idle"]);
    for (const [index, name] of AWKWARD.entries()) {
      expect([name, step({ [pathOf(name)]: schema(index, 77) })]).toEqual([name, "ran"]);
      expect(readFileSync(output(`gen/p${index}.h`), "utf8")).toContain("77");
    }
    expect([step({ "schema/c;d/new.next": "package added;" }), step()]).toEqual(["ran", "idle"]);
    expect([step({ "schema/a=b": null }), existsSync(output("gen/p0.h")), step()]).toEqual(["ran", false, "idle"]);
  });
});

const edited = (file: string, from: string | RegExp, to: string) => ({ [file]: RECIPES[file].replace(from, to) });

describe.each([
  ["Make", edited("Makefile", "main.c gen.stamp", "main.c gen/a.h"), "gen/%.h: gen.stamp ;\n"],
  ["Ninja", edited("build.ninja", /gen.stamp: next(.*)gen.stamp/s, "gen.stamp | gen/a.h: next$1gen/a.h"), ""],
  ["CMake with Ninja", edited("CMakeLists.txt", /VERBATIM(.*)gen.stamp/s, "BYPRODUCTS gen/a.h$1gen/a.h"), ""],
])("%s", (name, files, addition) => {
  testWith([...BUILDS[name].tools, "cc"], "can depend on one output", () => {
    const [[file, text]] = Object.entries(files);
    const { step, output, status } = start(BUILDS[name], "app", { [file]: text + addition });
    const builtAt = () => outputOf("stat", ["-c", "%y", output("app")]);
    expect([step(), step()]).toEqual(["ran", "idle"]);
    const before = builtAt();
    expect([step({ "schema/b.next": "package b;" }), builtAt()]).toEqual(["ran", before]);
    expect([step({ "schema/a.next": "package a; const Status = 2;" }), status(), step()]).toEqual(["ran", 2, "idle"]);
  });
});
