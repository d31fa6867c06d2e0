import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Transaction } from "../../src/output";
import { readFiles, workspace, writeFiles } from "../support/workspace";

function stage(cwd: string, files: Record<string, string>) {
  const transaction = new Transaction(cwd);
  for (const [path, content] of Object.entries(files))
    transaction.write(join(cwd, "gen"), join(cwd, "gen", path), content);
  return transaction;
}

function finish(transaction: Transaction) {
  try {
    transaction.commit();
  } finally {
    transaction.close();
  }
}

const FILES = { "a/b/c.txt": "c", "a/d.txt": "d", "e.txt": "e" };

test("new folders appear at the commit, with their files", () => {
  const cwd = workspace();
  const transaction = stage(cwd, FILES);
  expect(readdirSync(join(cwd, "gen"))).toEqual([expect.stringMatching(/^\.next-tmp-/)]);
  finish(transaction);
  expect(readFiles(join(cwd, "gen"))).toEqual(FILES);
});

test("without a commit, no folder is left", () => {
  const cwd = workspace();
  stage(cwd, FILES).close();
  expect(readdirSync(cwd)).toEqual([]);
});

test("a folder that someone has made meanwhile keeps their files and gains ours", () => {
  const cwd = workspace();
  const transaction = stage(cwd, FILES);
  const theirs = { "a/b/theirs.txt": "1", "a/theirs.txt": "2" };
  writeFiles(join(cwd, "gen"), theirs);
  finish(transaction);
  expect(readFiles(join(cwd, "gen"))).toEqual({ ...FILES, ...theirs });
});

test("one output folder can lie in a new folder of another", () => {
  const cwd = workspace();
  const transaction = stage(cwd, FILES);
  transaction.write(join(cwd, "gen/a/b"), join(cwd, "gen/a/b/inner.txt"), "inner");
  finish(transaction);
  expect(readFiles(join(cwd, "gen"))).toEqual({ ...FILES, "a/b/inner.txt": "inner" });
});

test("a file that someone has put in a new folder's place is kept", () => {
  const cwd = workspace();
  const transaction = stage(cwd, FILES);
  writeFiles(join(cwd, "gen"), { a: "theirs" });
  expect(() => finish(transaction)).toThrow("cannot write gen/a");
  expect(readFiles(join(cwd, "gen"))).toEqual({ a: "theirs" });
});
