import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, workspace } from "../support/workspace";
import { outputOf, testWith } from "../targets/support";

testWith(["c++"], "the old C++ program and the new JavaScript one keep each other's fields", () => {
  const cwd = workspace();
  const home = join(cwd, "examples/upgrade");
  cpSync(join(ROOT, "examples/upgrade"), home, { recursive: true, filter: (path) => !path.endsWith("/gen") });
  symlinkSync(join(ROOT, "dist"), join(cwd, "dist"));
  const answers = outputOf("node", [join(home, "start.mjs")]).match(/(?<=^JavaScript, v2: ).*/gm)!;
  expect(answers.map((answer) => JSON.parse(answer).outcome)).toEqual([
    { ok: { title: "Nils Holgersson", copies: 0, language: "sv", authors: ["Selma Lagerlöf"] } },
    { err: "no copy is left" },
    { ok: { title: "Emma", copies: 2, language: "en", $unknown: [{ number: 3, data: "AkE0" }] } },
  ]);
});
