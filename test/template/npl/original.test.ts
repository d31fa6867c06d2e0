import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fixture, next, readFiles, reference, testWithReference, workspace, writeFiles } from "../../support/workspace";
import { hasTool, outputOf, testWith, toolchainOf } from "../../targets/support";

const LANGS = "c cpp csharp go java js lua php protobuf python rust ts".split(" ");

function succeeds(args: string[], cwd: string) {
  const { status, stderr } = next(args, { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
}

function expectCompiles(lang: string, folder: string) {
  const toolchain = toolchainOf(lang);
  if (toolchain.tools.every(hasTool)) expect(toolchain.check([folder])).toEqual([]);
}

describe("a project in the original's style", () => {
  const root = workspace();
  const read = (path: string) => readFileSync(join(root, "gen", path), "utf8");
  beforeAll(() => {
    cpSync(fixture("original-project"), root, { recursive: true });
    for (const lang of LANGS) toolchainOf(lang).prepare?.(root);
    succeeds(["build"], root);
    // The original leaves the crate's root to the user.
    writeFiles(root, { "gen/rust/mod.rs": "pub mod catalog;\npub mod loans;\n" });
  });

  for (const lang of LANGS) {
    testWith(toolchainOf(lang).tools, `compiles in ${lang}`, () => {
      expect(Object.values(readFiles(join(root, "gen", lang))).join()).toMatch(/Renew\b/);
      expect(toolchainOf(lang).check([join(root, "gen", lang)])).toEqual([]);
    });
  }

  test("has what its templates add", () => {
    expect(read("c/loans/renewals.gen.h")).toContain('#include "../loans/loans.gen.h"');
    expect(read("cpp/library/loans/loans.h")).toContain(";\n\n    static constexpr int kId = 11;\n");
    expect(read("java/org/library/loans/Borrow.java")).toContain("loans;\n\nimport java");
    expect(read("java/org/library/catalog/Limits.java")).toContain("    int SHELF_LENGTH = 90; // in centimetres\n");
    expect(read("rust/loans/renewals.rs")).toContain("pub const ID: i32 = 13;");
  });

  test("keeps its scaffolds, edited or not, over later builds", () => {
    writeFiles(root, { "gen/go/loans/serve_renew.go": "package loans\n" });
    const before = readFiles(join(root, "gen/go"));
    expect(Object.keys(before).filter((path) => path.includes("serve_"))).toHaveLength(2);
    succeeds(["build"], root);
    expect(readFiles(join(root, "gen/go"))).toEqual(before);
  });
});

testWithReference("the guide's commands work as printed", () => {
  const cwd = workspace({
    "demo.next": readFileSync(reference("demo.next")),
    "file.cpp.npl": readFileSync(reference("file.cpp.npl")),
    "java/constants.java.npl": readFileSync(reference("constants.java.npl")),
  });
  succeeds("-T cpp=file.cpp.npl -O cpp=gen/cpp/ demo.next".split(" "), cwd);
  succeeds("-T cpp=file.cpp.npl -O cpp=gen/cpp/ -T java=java/ -O java=gen/java/ demo.next".split(" "), cwd);
  const files = readFiles(join(cwd, "gen"));
  expect(Object.keys(files)).toEqual(["cpp/demo.h", "java/com/example/demo/Constants.java"]);
  expect(files["cpp/demo.h"]).toContain("User user;\n\n    static inline int message_type() { return 102; }\n};");

  const guide = readFileSync(reference("next-getting-started.txt"), "utf8");
  const shown = /^package com\.example\.demo;[^]*?^\}\n/m.exec(guide)![0];
  expect(files["java/com/example/demo/Constants.java"].replace(/^ {4}/gm, "")).toContain(`\n\n${shown}`);
  expectCompiles("cpp", join(cwd, "gen/cpp"));
  expectCompiles("java", join(cwd, "gen/java"));
});

testWithReference("the language guide's snippets work as libraries", () => {
  const guide = readFileSync(reference("next-language-guide.txt"), "utf8");
  const snippets = guide.match(/^\{\{- define[^]*?\{\{- end\}\}\n(?!\{\{)/gm)!;
  expect(snippets).toHaveLength(3);
  const expected = [
    /type Ping struct \{\nID\s+int64\n\}/,
    /class Ping \{\npublic:\n+int64_t id = 0;\n\};/,
    /\}\nfunc \(Ping\) MessageType\(\) int \{ return 7 \}\n$/,
  ];
  snippets.forEach((snippet, index) => {
    const lang = /"(\w+)\//.exec(snippet)![1];
    const cwd = workspace({ "t.npl": snippet, "p.next": "package p; @message(type=7) struct Ping { int64 ID; }" });
    toolchainOf(lang).prepare?.(cwd);
    // The snippets do not indent, so a Go user formats their output.
    const formatter = lang === "go" && hasTool("gofmt");
    succeeds(["-T", `${lang}=t.npl`, "-O", `${lang}=gen`, "p.next"], cwd);
    expect(Object.values(readFiles(join(cwd, "gen"))).join()).toMatch(expected[index]);
    if (formatter) outputOf("gofmt", ["-w", "gen"], { cwd });
    expectCompiles(lang, join(cwd, "gen"));
  });
});
