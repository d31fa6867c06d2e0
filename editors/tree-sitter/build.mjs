// node editors/tree-sitter/build.mjs [FOLDER]: generates the parser, and makes in FOLDER (by default `gen` here) what
// each editor loads. It needs the programs tree-sitter and git, and a C compiler.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const HELIX_CAPTURES = {
  number: "constant.numeric",
  boolean: "constant.builtin.boolean",
  module: "namespace",
  property: "variable.other.member",
  "string.escape": "constant.character.escape",
};

const own = (path) => fileURLToPath(new URL(path, import.meta.url));
const output = resolve(process.argv[2] ?? own("gen"));
const grammar = join(output, "grammar");

function write(path, content) {
  mkdirSync(dirname(join(output, path)), { recursive: true });
  writeFileSync(join(output, path), content);
}

function run(program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: grammar, encoding: "utf8" });
  if (status === 0) return stdout.trim();
  console.error(error ? `Cannot run ${program} (${error.code}).` : stderr);
  process.exit(1);
}

write("grammar/grammar.js", readFileSync(own("grammar.js")));
write("grammar/package.json", '{"type": "commonjs"}\n');
// Older editors take no later version.
run("tree-sitter", "generate", "--abi", "14");
run("tree-sitter", "build", "--output", "../next.so");

const parser = readFileSync(join(output, "next.so"));
const highlights = readFileSync(own("queries/highlights.scm"), "utf8");

write("neovim/parser/next.so", parser);
cpSync(own("queries"), join(output, "neovim/queries/next"), { recursive: true });

const forHelix = highlights.replace(/(?<=@)[\w.]+/g, (capture) => HELIX_CAPTURES[capture] ?? capture);
write("helix/grammars/next.so", parser);
write("helix/queries/next/highlights.scm", forHelix);
write("helix/queries/next/indents.scm", readFileSync(own("../helix/indents.scm")));

// Zed takes a generated parser, and only from a git repository.
const author = ["-c", "user.name=Next", "-c", "user.email=next@example.com", "-c", "commit.gpgsign=false"];
run("git", "init", "--quiet");
run("git", "add", "--force", "src");
run("git", ...author, "commit", "--quiet", "--no-verify", "--allow-empty", "--message", "Generate the parser");
const source = `repository = "${pathToFileURL(grammar)}"\nrev = "${run("git", "rev-parse", "HEAD")}"`;
for (const part of ["Cargo.toml", "Cargo.lock", "src", "languages"])
  cpSync(own(`../zed/${part}`), join(output, "zed", part), { recursive: true });
write("zed/languages/next/highlights.scm", highlights);
write("zed/extension.toml", `${readFileSync(own("../zed/extension.toml"), "utf8")}\n[grammars.next]\n${source}\n`);
