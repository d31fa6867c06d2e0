import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, built } from "../cli/support";
import { readFiles, ROOT, workspace, writeFiles } from "../support/workspace";
import { outputOf, testWith } from "../targets/support";

function copyOf(example: string) {
  const cwd = workspace();
  cpSync(join(ROOT, "examples", example), cwd, { recursive: true, filter: (path) => basename(path) !== "gen" });
  return cwd;
}

testWith(["g++"], "the solver's numbers outlive reordering, adding and removing messages", () => {
  const cwd = copyOf("solver");
  const numbers = () => readFileSync(join(cwd, "message-numbers.json"), "utf8");
  const committed = numbers();
  built(cwd);
  expect(numbers()).toBe(committed);

  writeFiles(cwd, {
    "chat.next": "package chat; @message struct Leave {} @message struct Ping {} @message struct Say {}",
  });
  expect([build(cwd, "--check").status, numbers()]).toEqual([1, committed]);
  built(cwd);
  const program = `#include "gen/chat.h"
    #include <cstdio>
    int main() { std::printf("%d %d %d", chat::Leave::message_type, chat::Ping::message_type, chat::Say::message_type); }`;
  outputOf("g++", ["-std=c++17", "-xc++", "-", "-o", "main"], { cwd, input: program });
  expect(outputOf(join(cwd, "main"), [])).toBe("3 100 2");

  appendFileSync(join(cwd, "chat.next"), "@message(type=1) struct Thief {}");
  expect(build(cwd).stderr).toContain("chat.Thief asks for the number 1, which belongs to chat.Join");
});

testWith(["python3"], "the Python plugin writes a page, and reports at the schema's line", () => {
  const cwd = copyOf("plugin");
  built(cwd);
  const page = readFiles(cwd)["gen/shop.md"];
  expect(page).toContain("# Shop reference: shop\n\n## MaxLines\n\nThe most lines that an order may have.\n\n`100`");
  expect(page).toContain("| Open | `1` | Not paid yet. |");
  expect(page).toContain("| quantities | `map<string, int>` | How many of each product. |");
  writeFiles(cwd, { "shop.next": "package shop;\nstruct Bare {}" });
  expect(build(cwd).stderr).toMatch(/^shop\.next:2:8: error\[plugin-error\]: markdown plugin: Bare has no doc comment/);
});
