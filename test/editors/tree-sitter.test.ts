import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { childrenOf } from "../../src/syntax";
import { fencesOf } from "../support/manual";
import { NEXT, readFiles, ROOT, workspace, writeFiles } from "../support/workspace";
import { EVERY_RULE, withComments } from "../syntax/samples";
import { parsed } from "../syntax/support";
import { filesIn, outputOf, randomSchema, runTool, testWith } from "../targets/support";
import { inTerminal } from "./terminal";

const TOOLS = ["tree-sitter", "cc", "git"];

let folder: string | undefined;

function built(path = "") {
  if (!folder) outputOf("node", [join(ROOT, "editors/tree-sitter/build.mjs"), (folder = workspace())]);
  return join(folder, path);
}

const treeSitter = (command: string, ...args: string[]) =>
  runTool("tree-sitter", [command, "--lib-path", built("next.so"), "--lang-name", "next", ...args], { cwd: built() });

/** Where each declaration and member starts, and where its name does: as `LINE,BYTE`, in order. */
function placesByCompiler(text: string) {
  const placeOf = (offset: number) => {
    const lines = text.slice(0, offset).split("\n");
    return `${lines.length - 1},${Buffer.byteLength(lines.at(-1)!)}`;
  };
  const placesIn = (node) =>
    "nameStart" in node
      ? [`item ${placeOf(node.start)}`, `name ${placeOf(node.nameStart)}`, ...childrenOf(node).flatMap(placesIn)]
      : [];
  return parsed(text).tree.items.flatMap(placesIn);
}

/** Zed's outline finds the compiler's declarations in each text, and the tree has no error. */
function expectSameDeclarations(texts: string[]) {
  const cwd = workspace({ ...texts });
  const paths = texts.map((_, index) => join(cwd, String(index)));
  const outline = readFileSync(built("zed/languages/next/outline.scm"), "utf8");
  writeFiles(cwd, { paths: paths.join("\n"), "query.scm": `${outline}[(ERROR) (MISSING)] @error` });
  const { stdout, status } = treeSitter("query", "--captures", join(cwd, "query.scm"), "--paths", join(cwd, "paths"));
  const reports = stdout.split(new RegExp(`^${cwd}/\\d+\\n`, "m")).slice(1);
  expect([status, reports.length]).toEqual([0, texts.length]);
  texts.forEach((text, index) => {
    const captures = reports[index].matchAll(/^ +pattern: .*? - (item|name|error), start: \((\d+), (\d+)\)/gm);
    const places = [...captures].map(([, capture, line, byte]) => `${capture} ${line},${byte}`);
    expect({ text, places: places.sort() }).toEqual({ text, places: placesByCompiler(text).sort() });
  });
}

const isValid = (text: string) => parsed(text).errors.length === 0;

testWith(TOOLS, "the grammar finds the compiler's declarations in every valid schema of the project", () => {
  const files = ["builtin-schemas", "examples", "test/fixtures"].flatMap((name) =>
    filesIn(join(ROOT, name), ".next").map((path) => readFileSync(join(ROOT, name, path), "utf8")),
  );
  const pages = ["README.md", ...filesIn(join(ROOT, "docs"), ".md").map((page) => `docs/${page}`)];
  const fences = pages.flatMap(fencesOf).flatMap(({ lang, body }) => (lang === "next" ? body : []));
  const texts = [...files, ...fences].filter(isValid);
  expect(texts.length).toBeGreaterThan(100);
  expectSameDeclarations(texts);
});

testWith(TOOLS, "and in 1,000 random ones", () => {
  const schemas = Array.from({ length: 1000 }, (_, seed) => randomSchema(seed + 1, { unicodeNames: seed % 4 === 0 }));
  expectSameDeclarations(schemas.flatMap(({ files }) => Object.values(files)));
});

const AWKWARD = String.raw`use use.use as as; import import.as;
const array = 7%2 + 7 % -2 + 7%-2 - 5%; const type type = .5e3s + 0x1.8p1 + 5µs + '\'' + '"' + "//" + len("/*");
type mod = vector<array<array<array, 1 << 2>, (4 >> 1)>>; type array = array.array<union>;
@struct(true=1, array, t=a<b<c>>, u=a<b>>c, v=a.b<c.d>, w=array<int, 2>, x=array<2) @ enum
union union<use> { array; array array @ 1; type; struct_ struct }
enum type { true; const = iota; array }
interface use { struct(array array) array; mod() }
mod mod { mod type { struct array } const as = ${"`\n}`"} };`;

testWith(TOOLS, "and with keywords as names, and comments between any tokens", () => {
  const commented = [EVERY_RULE, AWKWARD].flatMap((text) => fc.sample(withComments(text), { numRuns: 50, seed: 1 }));
  expect([EVERY_RULE, AWKWARD].flatMap((text) => parsed(text).errors)).toEqual([]);
  expectSameDeclarations([EVERY_RULE, AWKWARD, ...commented.filter(isValid)]);
});

testWith(TOOLS, "a broken schema has an error node, and each editor's queries fit the grammar", () => {
  const broken = join(workspace({ "a.next": "struct S { int; }" }), "a.next");
  expect(treeSitter("parse", "--quiet", broken).stdout).toMatch(/ERROR|MISSING/);
  const queries = filesIn(built(), ".scm");
  expect(queries.filter((query) => treeSitter("query", "--quiet", built(query), broken).status !== 0)).toEqual([]);
  expect(queries).toHaveLength(8);
});

const SAMPLE = "@open struct Book {\n    vector<uint8> pages @1;\n    Nothing other @2; // why\n}\n";

testWith([...TOOLS, "nvim"], "Neovim loads the parser and the highlights", () => {
  const script = `local query = (vim.treesitter.query.get or vim.treesitter.query.get_query)("next", "highlights")
    local words = {}
    for id, node in query:iter_captures(vim.treesitter.get_parser(0, "next"):parse()[1]:root(), 0) do
      local line, from, _, to = node:range()
      words[vim.fn.getline(line + 1):sub(from + 1, to)] = query.captures[id]
    end
    vim.fn.writefile({ vim.fn.json_encode(words) }, "out.json")`;
  const cwd = workspace({ "a.next": SAMPLE, "script.lua": script });
  const args = ["--headless", "--clean", "-n", "--cmd", `set runtimepath^=${built("neovim")}`, "a.next"];
  runTool("nvim", [...args, "-c", "luafile script.lua", "-c", "qall!"], { cwd, env: { XDG_CACHE_HOME: workspace() } });
  expect(JSON.parse(readFiles(cwd)["out.json"])).toMatchObject({
    ...{ open: "attribute", struct: "keyword", Book: "type", vector: "type.builtin", uint8: "type.builtin" },
    ...{ pages: "property", 1: "number", Nothing: "type", "// why": "comment" },
  });
});

testWith([...TOOLS, "hx", "tmux"], "Helix highlights, indents, and shows the server's error", async () => {
  const languages = readFileSync(join(ROOT, "editors/helix/languages.toml"), "utf8");
  const cwd = workspace({
    "a.next": SAMPLE,
    "helix/languages.toml": languages
      .replace('"next-idl"', `"${process.execPath}"`)
      .replace('["lsp"]', `["${NEXT}", "lsp"]`),
    "helix/config.toml": 'theme = "own"\n[editor]\nend-of-line-diagnostics = "error"\n',
    "helix/themes/own.toml":
      '"ui.selection" = "gray"\n"variable.other.member" = "green"\n"type.builtin" = "blue"\n"type" = "red"\n',
  });
  outputOf("cp", ["-r", built("helix"), join(cwd, "helix/runtime")]);
  await inTerminal(cwd, `XDG_CONFIG_HOME=${cwd} XDG_CACHE_HOME=${cwd} hx a.next`, async ({ press, shows }) => {
    await shows(/Nothing.*other.*`Nothing`/);
    // eslint-disable-next-line no-control-regex -- the terminal's colours
    await shows(/\x1b\[(34|38;5;4)muint8.*\x1b\[(32|38;5;2)mpages/);
    press("o", "bool new @3", "Escape");
    await shows(/bool.*new/);
    press(":write", "Enter");
    await shows(/written/);
  });
  expect(readFileSync(join(cwd, "a.next"), "utf8")).toContain("{\n    bool new @3\n");
});
