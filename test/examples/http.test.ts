import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { next, ROOT, workspace, writeFiles } from "../support/workspace";
import { complaintsOf, outputOf, testWith } from "../targets/support";

function copy() {
  const cwd = workspace();
  cpSync(join(ROOT, "examples/http"), cwd, { recursive: true, filter: (path) => !/\/(gen|dist)$/.test(path) });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  return cwd;
}

testWith(["tsc"], "the client calls the server, which refuses what is no call", () => {
  const cwd = copy();
  expect(next(["build"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(complaintsOf("tsc", [], { cwd })).toBe("");
  expect(outputOf("node", ["dist/main.js"], { cwd })).toBe(
    "added 1n\nfound Buy tea\nrefused: a note needs a text\nleft 0\n",
  );

  const program = `import { serveNotebook } from "./dist/gen/notes-notebook.http.js";
    for (const [path, method, body] of [["add", "POST", '{"text": 1}'], ["none", "POST", ""], ["add", "GET", null]])
      console.log((await serveNotebook({})(new Request("http://localhost/notes.Notebook/" + path, { method, body }))).status);`;
  expect(outputOf("node", ["--input-type=module", "-e", program], { cwd })).toBe("400\n404\n405\n");
});

test("a method that cannot travel is refused at its declaration", () => {
  const cwd = copy();
  writeFiles(cwd, { "notes.next": "interface Notebook {\n    count() int32;\n}" });
  expect(next(["build"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/notes.next:2.*`int32` cannot travel/),
  });
});
