import { join } from "node:path";
import { workspace, writeFiles } from "../support/workspace";
import { TARGETS, testWith, toolchainOf } from "./support";
import { together, withoutClashes } from "./support/toolchain";

type Files = Record<string, string>;

/** The bad sample is one that only the strictest part of the check finds. */
const SAMPLES: Record<string, { good: Files; bad: Files }> = {
  c: {
    good: { "a.h": "#pragma once\ntypedef int a;\n", "n/b.h": '#pragma once\n#include "../a.h"\nextern a b;\n' },
    bad: { "a.h": "#pragma once\ntypedef int a;\n", "b.h": "#pragma once\nextern a not_alone;\n" },
  },
  cpp: {
    good: { "a.h": "#pragma once\nstruct A {};\n" },
    bad: { "a.h": "#pragma once\ninline void f(int unused) {}\n" },
  },
  csharp: {
    good: { "a.cs": "namespace A { public class S {} }\n" },
    bad: { "b.cs": "namespace B { public class S { private int unused; } }\n" },
  },
  go: {
    good: { "a/a.go": "package a\n\nconst A = 1\n" },
    bad: { "b/b.go": "package b\n\nconst  B = 1\n" },
  },
  java: {
    good: { "a/S.java": "package a;\npublic class S {}\n" },
    bad: { "b/S.java": "package b;\npublic class S { java.util.List raw; }\n" },
  },
  js: {
    good: { "a.js": "export const a = 1;\n", "index.js": 'export * as a from "./a.js";\n' },
    bad: { "b.js": "export const b = missing;\n" },
  },
  kotlin: {
    good: { "a.kt": "package a\ndata class S(val n: UInt, val d: kotlin.time.Duration)\n" },
    bad: { "b.kt": 'package b\n@Deprecated("old") class Old\nval old = Old()\n' },
  },
  lua: {
    good: { "n/a.lua": "return {}\n", "b.lua": 'return { a = require("n.a") }\n' },
    bad: { "b.lua": "return { b = missing.field }\n" },
  },
  php: {
    good: { "N/A.php": "<?php\nnamespace N;\nclass A extends B {}\n", "N/B.php": "<?php\nnamespace N;\nclass B {}\n" },
    bad: { "B.php": "<?php\nclass B { function f(int $a = 1, int $b) {} }\n" },
  },
  protobuf: {
    good: {
      "a.proto": `syntax = "proto3";\nimport "google/protobuf/any.proto";\nmessage A { google.protobuf.Any a = 1; }\n`,
    },
    bad: { "b.proto": 'syntax = "proto3";\nimport "google/protobuf/any.proto";\n' },
  },
  python: {
    good: { "__init__.py": "", "a.py": "A = 1\n", "n/__init__.py": "from ..a import A\n\nB: int = A\n" },
    bad: { "__init__.py": "def untyped(a):\n    return a\n" },
  },
  rust: {
    good: { "mod.rs": "pub mod a;\n", "a.rs": "pub struct A;\n" },
    bad: { "mod.rs": "pub fn f() -> i32 {\n    return 1;\n}\n" },
  },
  ts: {
    good: { "a.ts": "export const a = 1n;\n", "index.ts": 'export * as a from "./a.js";\n' },
    bad: { "a.ts": "export type A = 1;\n", "b.ts": 'import { A } from "./a.js";\nexport type B = A;\n' },
  },
};

for (const target of TARGETS) {
  const toolchain = toolchainOf(target);
  testWith(toolchain.tools, `the ${target} check fails the bad folder of a batch, and only that`, () => {
    const root = workspace();
    const [good, bad] = [join(root, "good/gen"), join(root, "bad/gen")];
    toolchain.prepare?.(root);
    writeFiles(good, SAMPLES[target].good);
    writeFiles(bad, SAMPLES[target].bad);
    const failures = toolchain.check([good, bad]);
    expect(failures).toEqual([{ folder: bad, output: expect.stringMatching(/\S/) }]);
  });
}

test("a failure that an earlier one hides is still found", () => {
  const complain = (folders: string[]) =>
    folders.includes("/a") ? "/a/x: 1" : folders.includes("/c") ? "/c/x: 2" : "";
  expect(together(["/a", "/b", "/c"], complain).map(({ folder }) => folder)).toEqual(["/a", "/c"]);
});

test("a failure that names no folder is found by halving", () => {
  const complain = (folders: string[]) => (folders.includes("/c") ? "crash" : "");
  expect(together(["/a", "/b", "/c", "/d"], complain)).toEqual([{ folder: "/c", output: "crash" }]);
});

test("folders with the same package are compiled apart", () => {
  const [a, again, b] = ["a/S.java", "a/T.java", "b/S.java"].map((path) => workspace({ [path]: "" }));
  expect(withoutClashes([a, again, b], ".java")).toEqual([[a, b], [again]]);
});

testWith(["gcc"], "a header that lacks an include fails, though another brings it", () => {
  const folder = workspace({
    "a.h": "#pragma once\ntypedef int a;\n",
    "b.h": "#pragma once\ntypedef a b;\n",
    "c.h": '#pragma once\n#include "a.h"\n#include "b.h"\ntypedef b c;\n',
  });
  expect(toolchainOf("c").check([folder])).toMatchObject([{ output: expect.stringContaining("b.h:2") }]);
});
