import { join } from "node:path";
import { load } from "js-yaml";
import { builtinTargets } from "../../src/generate";
import { firstFence } from "../support/manual";
import { fixture, next, readFiles, workspace } from "../support/workspace";
import { codecFlags } from "../targets/support/vocabulary";

test.each(builtinTargets())("the licence header is on every file of %s", (lang) => {
  const { head } = load(firstFence("docs/recipes.md", "yaml")) as { head: string };
  const cwd = workspace({ "go.mod": "module example.com/m\n" });
  const codecs = codecFlags(lang);
  expect(next(["-O", `${lang}=gen`, "--head", head, ...codecs, fixture("tour")], { cwd }).status).toBe(0);
  const files = Object.entries(readFiles(join(cwd, "gen")));
  expect(files.length).toBeGreaterThan(3);
  const tops = files.map(([path, text]) => [path, text.split("\n", 5).join("\n")]);
  expect(tops.filter(([, top]) => !top.includes("SPDX-License-Identifier: Apache-2.0"))).toEqual([]);
});
