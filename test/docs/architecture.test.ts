import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ORDER } from "../../scripts/source-order.mjs";
import { builtinTargets } from "../../src/generate";
import { readFiles, ROOT } from "../support/workspace";
import { runTool } from "../targets/support/tools";

const sources = Object.entries(readFiles(join(ROOT, "src"))).filter(([path]) => path.endsWith(".ts"));
const page = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
const stages = [...page.matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name);
const stageOf = (path: string) => path.split("/")[0];

test("the page lists the folders of src", () => {
  const folders = sources.filter(([path]) => path.includes("/")).map(([path]) => stageOf(path));
  expect(stages.toSorted()).toEqual([...new Set(folders)].sort());
});

test("its tables are in the order that the lint rule holds", () => {
  const rowsOf = (parent: string) =>
    [...page.matchAll(new RegExp(`^\\| \`${parent}/(\\w+)\` \\|`, "gm"))].map(([, name]) => name);
  const orders = {
    src: stages.join(" "),
    "src/check": rowsOf("check").join(" "),
    "src/project": rowsOf("project").join(" "),
  };
  expect(orders).toEqual(ORDER);
});

test.each([
  [
    "src/check/resolve/types.ts",
    ["../evaluate/expressions", "../../generate", "..", "../../index"],
    ["../state/scope", "../../model"],
  ],
  ["src/project/options/find.ts", ["../build/run", "../init"], ["./options", "../../output"]],
])("the lint rule refuses what comes after %s", (path, refused, allowed) => {
  const forms = (from: string) => [
    `export * from "${from}";`,
    `export type { A } from "${from}";`,
    `void import("${from}");`,
  ];
  const input = [...refused, ...allowed].flatMap(forms).join("\n");
  const { stdout } = runTool("eslint", ["--stdin", "--stdin-filename", path, "--format", "json"], { cwd: ROOT, input });
  const lines = JSON.parse(stdout)[0].messages.filter(({ ruleId }) => ruleId === "import-x/no-restricted-paths");
  expect(lines.map(({ line }) => input.split("\n")[line - 1])).toEqual(refused.flatMap(forms));
});

test("only the code of encode and decode names a target", () => {
  const named = new RegExp(
    `"(${builtinTargets()
      .filter((lang) => lang.length > 1)
      .join("|")})"`,
  );
  expect(sources.filter(([, text]) => named.test(text)).map(([path]) => path)).toEqual(["project/transcode.ts"]);
});
