import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { builtinTargets } from "../../src/generate";
import { readFiles, ROOT } from "../support/workspace";

const sources = Object.entries(readFiles(join(ROOT, "src"))).filter(([path]) => path.endsWith(".ts"));
const page = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
const stages = [...page.matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name);
const stageOf = (path: string) => path.split("/")[0];

test("the page lists the folders of src", () => {
  const folders = sources.filter(([path]) => path.includes("/")).map(([path]) => stageOf(path));
  expect(stages.toSorted()).toEqual([...new Set(folders)].sort());
});

test("a stage imports only from those above it", () => {
  const upward = sources.flatMap(([path, text]) =>
    [...text.matchAll(/(?:from |import\()"(\.\.[^"]*)"/g)]
      .map(([, target]) => posix.join(posix.dirname(path), target))
      .filter((target) => stages.indexOf(stageOf(target)) > stages.indexOf(stageOf(path)))
      .map((target) => `${path} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test("only the code of encode and decode names a target", () => {
  const named = new RegExp(
    `"(${builtinTargets()
      .filter((lang) => lang.length > 1)
      .join("|")})"`,
  );
  expect(sources.filter(([, text]) => named.test(text)).map(([path]) => path)).toEqual(["project/transcode.ts"]);
});
