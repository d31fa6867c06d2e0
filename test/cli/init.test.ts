import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { Source } from "../../src/diagnostics";
import { builtinTargets, targetOptions } from "../../src/generate";
import { parseMap } from "../../src/target/map-file";
import { NEXT, next, readFiles, ROOT, workspace } from "../support/workspace";
import { initFlags, outputOf, runTool, testWith, toolchainOf } from "../targets/support";
import { built, codesOf, eventually, HOUSE_PROJECT, MANIFEST, project } from "./support";

const projectIn = (cwd: string) => load(readFileSync(join(cwd, "project.nextproj"), "utf8"));

testWith(["tsc"], "init and build in an empty folder give code that compiles", () => {
  const cwd = workspace();
  expect(next(["init", "--yes", "-O", "ts=gen/ts"], { cwd }).status).toBe(0);
  built(cwd);
  expect(readFiles(cwd)["gen/ts/hello.ts"]).toContain("Greeting");
  toolchainOf("ts").prepare(cwd);
  expect(toolchainOf("ts").check([join(cwd, "gen/ts")])).toEqual([]);
});

test("every target's options are listed, at the values for a new project", () => {
  const cwd = workspace();
  const flags = (folder: string) => builtinTargets().flatMap((lang) => ["-O", `${lang}=${folder}/${lang}`]);
  next(["init", "-y", ...flags("gen")], { cwd });
  const options = builtinTargets().flatMap((lang) =>
    targetOptions(lang).map((each) => [`${lang}.${each.key}`, each.initial]),
  );
  expect(options).not.toEqual([]);
  expect(projectIn(cwd).mapping).toEqual(Object.fromEntries(options));
  built(cwd);
  expect(next([...flags("gen"), ...builtinTargets().flatMap(initFlags), "--check", "schema"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("a map names an option's value for new projects in its comment", () => {
  const [{ value, option }] = parseMap(
    new Source("x.map", "# Waits.\n# new projects: true\n# one of: false true\nasync=false"),
  );
  expect([value, option]).toMatchObject(["false", { description: "Waits.", forNewProjects: "true" }]);
});

test("it overwrites nothing, and adds no schema beside others", () => {
  const cwd = workspace({ "idl/deep/mine.next": "" });
  expect(next(["init", "idl", "--yes"], { cwd }).status).toBe(0);
  const files = readFiles(cwd);
  expect(Object.keys(files)).toEqual(["idl/deep/mine.next", "project.nextproj"]);
  expect(codesOf(next(["init", "--yes", "-O", "cpp=gen"], { cwd }).stderr)).toEqual(["project-exists"]);
  expect(readFiles(cwd)).toEqual(files);
});

test("schemas that lie in the folder become the project's", () => {
  const cwd = workspace({ "shop.next": "struct Book {}" });
  expect(next(["init", "--yes", "-O", "cpp=gen"], { cwd }).status).toBe(0);
  built(cwd);
  expect(Object.keys(readFiles(cwd))).toEqual([`gen/${MANIFEST}`, "gen/shop.h", "project.nextproj", "shop.next"]);
});

test("the .next folder of Next.js is no schema", () => {
  const cwd = workspace({ ".next/trace": "" });
  next(["init", "--yes"], { cwd });
  expect(projectIn(cwd).sources).toEqual(["schema"]);
});

test.each([
  [["--yes", "-O", "py=gen"], "did you mean `python`?"],
  [["--yes", "-O", "cppp=gen"], "did you mean `cpp`?"],
  [[], "next init --yes"],
])("init %j is wrong usage and writes nothing", (args, advice) => {
  const cwd = workspace();
  expect(next(["init", ...args], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  expect(readFiles(cwd)).toEqual({});
});

testWith(["oldest-node"], "the oldest Node that the package names runs init and build", () => {
  const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(outputOf("oldest-node", ["-v"]).replace(/^v(.*)\.\d+\n/, ">=$1")).toBe(engines.node);
  const cwd = workspace();
  outputOf("oldest-node", [NEXT, "init", "-y", ...builtinTargets().flatMap((lang) => ["-O", `${lang}=${lang}`])], {
    cwd,
  });
  outputOf("oldest-node", [NEXT, "build", "--depfile", "gen.d", "--stamp", "gen.stamp"], { cwd });
  built(cwd, "--check");
});

describe("in a terminal", () => {
  let socket: string;
  const tmux = (...args: string[]) => outputOf("tmux", ["-S", socket, "-f", "/dev/null", ...args]);
  const screen = () => tmux("capture-pane", "-p", "-e");
  const shows = (text: string) => eventually(() => expect(tmux("capture-pane", "-p")).toContain(text));
  const answer = async (question: string, ...keys: string[]) => {
    await shows(question);
    for (const key of keys) tmux("send-keys", key);
  };

  function open(cwd: string, args: string, env = "", node = process.execPath) {
    socket = join(workspace(), "tmux");
    const command = `env -u NO_COLOR -u CI ${env} "${node}" "${NEXT}" ${args}; echo "status $?"; sleep 60`;
    tmux("new-session", "-d", "-x", "120", "-y", "60", "-c", cwd, "sh", "-c", command);
  }

  afterEach(() => void runTool("tmux", ["-S", socket, "kill-server"]));

  testWith(["tmux"], "the wizard asks for the source folder, targets, outputs and plugins", async () => {
    const cwd = workspace();
    const [first] = builtinTargets();
    open(cwd, "init");
    await answer("Where do the schemas go?", "my idl", "Enter");
    await answer("Which targets?", "Space", "Enter");
    await answer(`Where does the ${first} code go?`, "Enter");
    await answer("Add a plugin", "y");
    await answer("What is its target called?", "md", "Enter");
    await answer("Which command runs it?", "python3 md.py", "Enter");
    await answer("Where does the md code go?", "site", "Enter");
    await eventually(() => expect(screen().match(/Add a plugin/g)).toHaveLength(2));
    tmux("send-keys", "Enter");
    await shows("status 0");
    expect(projectIn(cwd)).toMatchObject({
      sources: ["my idl"],
      output: { [first]: `gen/${first}`, md: "site" },
      plugins: { md: "python3 md.py" },
    });
    expect(Object.keys(readFiles(cwd))).toEqual(["my idl/hello.next", "project.nextproj"]);
  });

  testWith(["tmux", "oldest-node"], "Ctrl-C in the wizard writes nothing, also in the oldest Node", async () => {
    const cwd = workspace();
    open(cwd, "init", "", outputOf("oldest-node", ["-p", "process.execPath"]).trim());
    await answer("Where do the schemas go?", "Enter");
    await answer("Which targets?", "Space", "C-c");
    await shows("Nothing was written.");
    await shows("status 1");
    expect(readFiles(cwd)).toEqual({});
  });

  testWith(["tmux"], "a long run shows its step, and then only the summary", async () => {
    const cwd = project({
      "p.nextproj": `${HOUSE_PROJECT}formatter: {txt: node wait.cjs}\n`,
      "wait.cjs": 'setInterval(() => require("fs").existsSync("go-on") && process.exit(), 20);',
    });
    open(cwd, "build");
    await shows("formatting txt");
    outputOf("touch", ["go-on"], { cwd });
    await shows("status 0");
    expect(screen()).toMatch(/^next: wrote 2 files/);
  });

  for (const [env, isColoured] of [
    ["", true],
    ["NO_COLOR=1", false],
  ] as const) {
    testWith(["tmux"], `errors are ${isColoured ? "coloured" : "plain with NO_COLOR"}`, async () => {
      open(workspace({ "a.next": "const A = B;" }), "check a.next", env);
      await shows("status 1");
      expect(screen().includes("\x1b[")).toBe(isColoured);
    });
  }
});
